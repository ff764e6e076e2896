// Finds the outermost calls of a program's own macros in a tree. Those inside them are found among their tokens.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Annotation, Declaration, Head, Name } from '../../syntax/ast.ts';
import { between, textOf } from '../../syntax/edits.ts';
import type { ParsedFile } from '../../syntax/parse.ts';
import { argumentsIn, inputOf, tokensIn } from '../macro-input.ts';
import type { Place } from './parts.ts';

export interface Site extends Span {
  name: Name;
  place: Place;
  /** All that stand with the call. Those before it apply to what it gives. */
  annotations: Annotation[];
  /** The declarations around it. */
  users: Head[];
  /** The names after the `@`s that it is in the input of. None is one of the program's own macros. */
  enclosing: string[];
}

type Node = Span & { kind?: string; name?: Name; target?: unknown; args?: unknown } & Partial<
    Pick<Head, 'annotations' | 'modifiers'>
  >;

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

/** The grammar is more lenient with declarations than the checker, which will never see this one. */
function flawOf(node: Declaration, place: Place, owner?: Declaration): string | undefined {
  const isForeign = owner?.kind === 'foreignBlock' || node.modifiers?.some(({ text }) => text === 'foreign');
  if (node.kind === 'function')
    return node.body || place === 'members' || isForeign ? undefined : 'this function has no body';
  if (node.kind !== 'variable') return undefined;
  if (place === 'members' && owner?.kind === 'typeDecl' && owner.form === 'interface')
    return 'an interface cannot have variables';
  return node.type || node.value ? undefined : 'this variable has neither a type nor a value';
}

function misuseOf(name: string, node: Node, place: Place | Forbidden, owner?: Head): Problem | undefined {
  if (place === 'assignee' || place === 'other' || node.kind === 'lambda')
    return problems.misplacedMacro(name, 'a declaration, a parameter or an enum case, or where a value is read');
  const flaw = flawOf((node.kind === 'annotated' ? node.target : node) as Declaration, place, owner as Declaration);
  return flaw ? problems.macroInput(name, flaw) : undefined;
}

/** A macro of the library is expanded after those in its input, and the grammar has left what is in its brackets as text. */
function callsInBrackets(file: ParsedFile, call: Span & { name: Name }): unknown[] {
  const brackets = between(call.name.end, call.end);
  const text = textOf(file.source, brackets);
  if (!text.includes('@')) return [];
  const whole = text.startsWith('(') && argumentsIn(file, inputOf(file, call));
  if (whole) return whole;
  // Among other tokens, a call is known by its parentheses.
  const tokens = tokensIn(file, brackets);
  let done = 0;
  return tokens.flatMap(({ text, start, enclosing }, i) => {
    if (text !== '@' || start < done) return [];
    const closer = tokens.slice(i).find((token) => token.text === '(' && token.enclosing === enclosing)?.closer;
    const found = closer && argumentsIn(file, between(start, closer.end));
    if (found) done = closer.end;
    return found ?? [];
  });
}

/** In source order. */
export function findSites(file: ParsedFile, isMacro: (name: string) => boolean, findings: Finding[]): Site[] {
  const { source, tree } = file;
  const sites: Site[] = [];
  const pending: [unknown, Place | Forbidden, Head[], string[]][] = [[tree, 'other', [], []]];
  for (let next; (next = pending.pop());) {
    const [part, place, users, outer] = next;
    if (Array.isArray(part)) for (const each of part) pending.push([each, place, users, outer]);
    if (typeof part !== 'object' || part === null || Array.isArray(part)) continue;

    const node = part as Node;
    const isCall = node.kind === 'macroCall' || node.kind === 'macroDecl';
    const annotations = node.annotations ?? [];
    const names = [...annotations.map(({ name }) => name), ...(isCall ? [node.name!] : [])];
    const index = names.findIndex(({ text, start }) => isMacro(text) && source.text[start - 1] === '@');
    const before = index < 0 ? names : names.slice(0, index);
    const enclosing = before.length > 0 ? [...outer, ...before.map(({ text }) => text)] : outer;
    if (index < 0) {
      const inside = node.modifiers ? [...users, node as Head] : users;
      for (const [key, child] of Object.entries(node))
        pending.push([child, placeOf(node, key, place), inside, enclosing]);
      if (isCall || node.args === null)
        pending.push([callsInBrackets(file, node as Span & { name: Name }), place, users, enclosing]);
      continue;
    }
    const name = names[index];
    const problem = misuseOf(name.text, node, place, users.at(-1));
    if (problem) findings.push({ source, span: between(name.start - 1, name.end), problem });
    else
      sites.push({ start: name.start - 1, end: node.end, name, place: place as Place, annotations, users, enclosing });
  }
  return sites.sort((a, b) => a.start - b.start);
}
