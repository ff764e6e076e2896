// One build after another of the same program, as a watcher makes them.
import { PrintMemory } from '../emit/memory.ts';
import { LinkMemory } from '../link/memory.ts';
import type { ParseCache } from '../syntax/ast.ts';
import { compileWith, type Memory } from './compile.ts';
import type { Host } from './host.ts';
import type { SharedCompiler, SharedOptions, SharedResult } from './options.ts';
import { CheckMemory } from './reanalyse.ts';

export const settingsKeyOf = (options: SharedOptions): string =>
  JSON.stringify(options, (key, value) => (key === 'text' || key === 'cache' ? undefined : value));

/** What it keeps serves for as long as the settings stay the same. */
export function createCompilerWith(host: Host, cache: ParseCache = new Map()): SharedCompiler {
  let kept: { settings: string; memory: Memory } | undefined;
  let previous: Promise<unknown> = Promise.resolve();
  function rebuild(options: SharedOptions): Promise<SharedResult> {
    const settings = settingsKeyOf(options);
    if (kept?.settings !== settings) {
      const backEnd = { link: new LinkMemory(), print: new PrintMemory() };
      kept = { settings, memory: { check: new CheckMemory(), backEnd } };
    }
    return compileWith(host, { cache, ...options }, kept.memory);
  }
  return (options) => {
    // Each changes the checked program that the one before it works on.
    const result = previous.then(() => rebuild(options));
    previous = result.catch(() => {});
    return result;
  };
}
