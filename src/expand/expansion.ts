// What a macro works with: the file, the uses of macros in it, and the edits that replace them.
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import type { Generic, Head, Name, TypeDecl } from '../syntax/ast.ts';
import { appended, between, textOf, type Edit, type Part } from '../syntax/edits.ts';
import type { ParsedFile } from '../syntax/parse.ts';
import type { MacroScope } from './macro-scope.ts';

/** What an expander is told of each source. */
export interface MacroFileOptions {
  /** Its tests are among those that run, and it needs no import for their macros. */
  isTested(source: Source): boolean;
  /** Parses new text, and applies its conditions. */
  parse(source: Source): ParsedFile | undefined;
}

/** A file in which the program's own macros have been expanded, and those of the library in their inputs. */
export interface PartlyExpanded extends ParsedFile {
  /** What the code that the library's wrote needs, as it is written after `import`. */
  neededImports?: Set<string>;
}

/** One round of expanding one file. */
export interface Expansion extends ParsedFile {
  scope: MacroScope;
  findings: Finding[];
  edits: Edit[];
  /** What the new code needs, as it is written after `import`. */
  imports: Set<string>;
  /** The macros on declarations that have been dealt with. Any other is misplaced. */
  taken: Set<Span>;
  /** The types that the program declares, by name. */
  types: Map<string, TypeDecl[]>;
}

/** A use of a macro. */
export interface MacroUse extends Span {
  name: string;
  /** What is between its square brackets. */
  attribute?: Span;
}

export function refuse({ source, findings }: Expansion, span: Span, problem: Problem): undefined {
  findings.push({ source, span, problem });
}

export function replace({ source, edits }: Expansion, { start, end }: Span, parts: Part[]): void {
  edits.push({ source, span: { start, end }, parts });
}

/** Adds a declaration to the file. Its errors are shown at `place`. */
export function declare({ source, edits }: Expansion, place: Span, parts: Part[]): void {
  edits.push(appended(source, { place, parts }));
}

/** The inside of the square brackets in a span that holds nothing else but space. */
export function attributeIn({ source }: Expansion, span: Span): Span | undefined {
  const text = textOf(source, span);
  return text.includes('[')
    ? between(span.start + text.indexOf('[') + 1, span.start + text.lastIndexOf(']'))
    : undefined;
}

/** Removes these macros from a declaration, and gives their uses. */
export function takeMacros(expansion: Expansion, { annotations }: Head, names: string[]): MacroUse[] {
  return annotations.flatMap((annotation) => {
    const name = expansion.scope.get(annotation.name.text);
    if (!name || !names.includes(name)) return [];
    const { start, end } = annotation;
    expansion.taken.add(annotation);
    replace(expansion, annotation, []);
    return { name, start, end, attribute: attributeIn(expansion, between(annotation.name.end, end)) };
  });
}

export function refuseRepeats(expansion: Expansion, uses: MacroUse[], repeatable: string[]): void {
  for (const use of uses) {
    if (!repeatable.includes(use.name) && uses.find(({ name }) => name === use.name) !== use)
      refuse(expansion, use, problems.repeatedMacro(use.name));
  }
}

export const modifierOf = ({ modifiers }: Head, ...words: string[]): Name | undefined =>
  modifiers.find(({ text }) => words.includes(text));

export type Code = string | Span | Part[];

function partsOf(fragment: Code): Part[] {
  if (Array.isArray(fragment)) return fragment;
  return [typeof fragment === 'string' ? fragment : between(fragment.start, fragment.end)];
}

/** A template of Cangjie. A span in it is a copy of what the user wrote there, and keeps its own place. */
export function code(texts: TemplateStringsArray, ...fragments: Code[]): Part[] {
  return texts.flatMap((text, i) => [text, ...partsOf(fragments[i] ?? [])]);
}

export function joined(fragments: Code[], separator: string): Part[] {
  return fragments.flatMap((fragment, i) => [...(i > 0 ? [separator] : []), ...partsOf(fragment)]);
}

/** Code whose errors and stack lines are shown at `place`. */
export const placed = (place: Span, parts: Part[]): Part[] => [{ place, parts }];

/** `<A, B>`, or nothing for an empty list. */
export const angled = (fragments: Code[]): Part[] => (fragments.length > 0 ? code`<${joined(fragments, ', ')}>` : []);

/** The start of an extension of a declared type. */
export function extending({ name, typeParams }: Generic & { name: Name }): Part[] {
  return code`extend${angled(typeParams)} ${name}${angled(typeParams)}`;
}

export const stringLiteral = (text: string): string =>
  `"${text.replace(/["\\$]/g, '\\$&').replace(/\r?\n|\r/g, '\\n')}"`;

/** What the user wrote, on one line, as a string for a message. */
export function quotation({ source }: Expansion, span: Span): string {
  const limit = 200;
  const characters = [
    ...textOf(source, span)
      .trim()
      .replace(/\s*\n\s*/g, ' '),
  ];
  return stringLiteral(characters.slice(0, limit).join('') + (characters.length > limit ? '…' : ''));
}
