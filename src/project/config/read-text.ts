import type { Finding } from '../../diagnostics/diagnostic.ts';
import { Source } from '../../diagnostics/source.ts';
import { readBytes, shown } from '../../files/paths.ts';
import { decodeSource } from '../../syntax/encoding.ts';
import { failWith } from '../reporter.ts';

/** A configuration file, decoded as a source is, and a copy of it that is safe to quote. */
export function readText(file: string, isSecret = false): { text: string; quotable: Source } {
  const findings: Finding[] = [];
  const { text } = decodeSource(shown(file), readBytes(file), findings);
  const stars = (part: string): string => part.replace(/\S/g, '*');
  // Places stay where they are. Of a secret file only the headers and the keys that cjpm knows are left.
  const masked = isSecret
    ? text.replace(
        /^(\s*(?:\[[\w. ]*\]|(?:token|registry|path|strict-tls)\s*=))?(.*)/gm,
        (_, head = '', rest) => head + stars(rest),
      )
    : text.replace(/(?<=:\/\/)[^/\s]*(?=@)/g, stars);
  const quotable = new Source(shown(file), masked);
  if (findings.length > 0) failWith({ ...findings[0], source: quotable });
  return { text, quotable };
}
