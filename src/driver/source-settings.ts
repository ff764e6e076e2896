import type { SourceSettings } from './options.ts';

/** Finds a source's settings by its path, which a rewritten source keeps. Its own override the compilation's. */
export function settingsByPath(
  options: SourceSettings & { sources?: ({ path: string } & SourceSettings)[] },
): (path: string) => SourceSettings {
  const own = new Map(options.sources?.map((source) => [source.path, source]));
  return (path) => {
    const source = own.get(path);
    return {
      cfg: { ...options.cfg, ...source?.cfg },
      debug: source?.debug ?? options.debug,
      test: source?.test ?? options.test,
      intOverflow: source?.intOverflow ?? options.intOverflow,
      warnings: [...(options.warnings ?? []), ...(source?.warnings ?? [])],
      debugMacro: source?.debugMacro ?? options.debugMacro,
      mayImport: source?.mayImport ?? options.mayImport,
    };
  };
}
