// The modules that come with cjts. Each is a folder of library/, which the build parses.

/** How the compiler treats a package. A program's own packages have none of these. */
export interface PackageTraits {
  /** It comes with cjts. So it is not exported to JavaScript, stands apart in the output, and is initialised only if reached. */
  isBundled: boolean;
  /** It may use `@Runtime`, `@Intrinsic`, `@Unsupported` and `@Factory`. */
  isPrivileged: boolean;
  /** A test has checked all of it, so a compilation checks only the bodies that it reaches, and only for their types. */
  isCheckedLazily: boolean;
}

export const BUNDLED_MODULES = {
  std: { isBundled: true, isPrivileged: true, isCheckedLazily: true },
} satisfies Record<string, PackageTraits>;

export type BundledModule = keyof typeof BUNDLED_MODULES;

export const OWN_PACKAGE: PackageTraits = { isBundled: false, isPrivileged: false, isCheckedLazily: false };

export const isBundledModule = (name: string): name is BundledModule => Object.hasOwn(BUNDLED_MODULES, name);
