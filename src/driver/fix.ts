import { analyse } from './compile.ts';
import type { Host } from './host.ts';
import type { CompileOptions, FixResult } from './options.ts';
import { hasErrors, toDiagnostics, type Finding } from '../diagnostics/diagnostic.ts';
import { decodeSource, encodeLike } from '../syntax/encoding.ts';

/** Rewrites the dialect as standard Cangjie. A rewriting may span files, so an error in any leaves all as they are. */
export async function fixWith(host: Host, { sources: given }: Pick<CompileOptions, 'sources'>): Promise<FixResult> {
  const undecodable: Finding[] = [];
  const originals = given.map(({ path, text }) => decodeSource(path, text, undecodable));
  const { sources, findings } = hasErrors(undecodable)
    ? { sources: originals, findings: undecodable }
    : await analyse(host, originals, { output: 'library' });
  const files = sources.flatMap(({ path, text: after }, i) =>
    sources[i] === originals[i] || hasErrors(findings)
      ? []
      : { path, before: originals[i].text, after, bytes: encodeLike(given[i].text, after) },
  );
  return { diagnostics: toDiagnostics(findings, originals), files };
}
