// Finds the outermost calls of a program's own macros in a tree. Those inside them are found among their tokens.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Annotation, Head, Name } from '../../syntax/ast.ts';
import { between } from '../../syntax/edits.ts';
import type { ParsedFile } from '../../syntax/parse.ts';
import { argumentsIn, inputOf } from '../macro-input.ts';
import type { Place } from './parts.ts';

export interface Site extends Span {
  name: Name;
  place: Place;
  /** The annotations before the call, which apply to what it gives. */
  before: Annotation[];
  /** The declarations around it. */
  users: Head[];
}

type Node = Span & { kind?: string; name?: Name; input?: string } & Partial<Pick<Head, 'annotations' | 'modifiers'>>;

/** Where no macro may stand. */
type Forbidden = 'assignee' | 'other';

const placesByKey: Record<string, Place | Forbidden> = {
  declarations: 'file',
  members: 'members',
  statements: 'statements',
  params: 'parameters',
  cases: 'case',
  accessors: 'other',
  imports: 'other',
  package: 'other',
};

function placeOf({ kind }: Node, key: string, outer: Place | Forbidden): Place | Forbidden {
  if (key === 'target' && kind === 'annotated') return outer;
  if (key === 'target' && (kind === 'assign' || kind === 'increment')) return 'assignee';
  return placesByKey[key] ?? 'expression';
}

/** In source order. */
export function findSites(file: ParsedFile, isMacro: (name: string) => boolean, findings: Finding[]): Site[] {
  const { source, tree } = file;
  const sites: Site[] = [];
  const pending: [unknown, Place | Forbidden, Head[]][] = [[tree, 'other', []]];
  for (let next; (next = pending.pop());) {
    const [part, place, users] = next;
    if (Array.isArray(part)) for (const each of part) pending.push([each, place, users]);
    if (typeof part !== 'object' || part === null || Array.isArray(part)) continue;

    const node = part as Node;
    const isCall = node.kind === 'macroCall' || node.kind === 'macroDecl';
    const annotations = node.annotations ?? [];
    const names = [...annotations.map(({ name }) => name), ...(isCall ? [node.name!] : [])];
    const index = names.findIndex(({ text, start }) => isMacro(text) && source.text[start - 1] === '@');
    if (index < 0) {
      const inside = node.modifiers ? [...users, node as Head] : users;
      for (const [key, child] of Object.entries(node)) pending.push([child, placeOf(node, key, place), inside]);
      // The library's macros are expanded later, and their arguments are expressions.
      if (node.input?.includes('@'))
        pending.push([argumentsIn(file, inputOf(file, node as Span & { name: Name })), place, users]);
      continue;
    }
    const name = names[index];
    if (place === 'assignee' || place === 'other' || node.kind === 'lambda') {
      const problem = problems.misplacedMacro(
        name.text,
        'a declaration, a parameter or an enum case, or gives a value',
      );
      findings.push({ source, span: between(name.start - 1, name.end), problem });
    } else
      sites.push({ start: name.start - 1, end: node.end, name, place, before: annotations.slice(0, index), users });
  }
  return sites.sort((a, b) => a.start - b.start);
}
