// Expands a program's own macros: gives the expander what compiles a macro package, remembers the result, and runs it.
import type { Finding } from '../../diagnostics/diagnostic.ts';
import type { MacroFileOptions } from '../../expand/expansion.ts';
import { expandUserMacros, type Expanded, type UserMacroOptions } from '../../expand/user/expand-user-macros.ts';
import { filesNeededBy, macrosOf, type Macro, type Packages } from '../../expand/user/packages.ts';
import type { Host } from '../host.ts';
import type { AnalysisOptions } from '../options.ts';
import { settingsByPath } from '../source-settings.ts';
import type { ParsedFile } from '../../syntax/parse.ts';
import { compilePackage, type PackagePhases } from './compile-package.ts';

const DEFAULT_TIMEOUT_SECONDS = 20;
const REMEMBERED_PACKAGES = 64;

/** The code of macro packages by the digest of all that went into it, with the one last used at the end. */
const remembered = new Map<string, string>();

function remember(digest: string, code: string): void {
  remembered.delete(digest);
  remembered.set(digest, code);
  if (remembered.size > REMEMBERED_PACKAGES) remembered.delete(remembered.keys().next().value!);
}

export async function expandOwnMacros(
  host: Host,
  files: ParsedFile[],
  findings: Finding[],
  options: AnalysisOptions,
  { parse, isTested, ...phases }: MacroFileOptions & PackagePhases,
): Promise<Expanded> {
  const settingsOf = settingsByPath(options);
  const runner = await host.startMacros(options.macroTimeout ?? DEFAULT_TIMEOUT_SECONDS);
  const compiled = new Map<string, { macros: Macro[]; code?: string }>();

  function digestOf(needed: ParsedFile[]): Promise<string> {
    const parts = needed.map(({ source: { path, text } }) => {
      const { cfg, debug, test = options.output === 'test', intOverflow } = settingsOf(path);
      return [path, text, cfg, debug, test, intOverflow];
    });
    return host.digest(JSON.stringify([runner.format, parts]));
  }

  async function codeOf(packages: Packages, name: string, macros: Macro[]): Promise<string | undefined> {
    const needed = filesNeededBy(packages, name);
    const digest = await digestOf(needed);
    const store = options.cache?.macros;
    const stored = store?.get(name, digest);
    const outcome = stored ?? remembered.get(digest) ?? (await compilePackage(needed, macros, runner.format, phases));
    if (typeof outcome !== 'string') return void findings.push(...outcome);
    remember(digest, outcome);
    if (stored === undefined) store?.set(name, digest, outcome);
    return outcome;
  }

  const run: UserMacroOptions['run'] = async (packages, user, { packageName, node, file }, request) => {
    runner.prepare?.();
    if (!compiled.has(packageName)) {
      const macros = macrosOf(packages, packageName);
      compiled.set(packageName, { macros, code: await codeOf(packages, packageName, macros) });
    }
    const { macros, code } = compiled.get(packageName)!;
    if (code === undefined) return { kind: 'uncompiled' };
    const index = macros.findIndex((macro) => macro.node === node);
    // cjc compiles each package in a process of its own.
    return runner.call({
      instance: `${user} ${packageName}`,
      module: { code, path: file.source.path },
      index,
      request,
    });
  };

  try {
    return await expandUserMacros(files, findings, {
      parse,
      isTested,
      run,
      isMarked: ({ path }) => !!settingsOf(path).debugMacro,
    });
  } finally {
    runner.release();
  }
}
