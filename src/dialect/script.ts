// Statements at the top level become the body of `main`.
import type { Source, Span } from '../diagnostics/source.ts';
import { between, INDENT, textOf, type Edit, type Part } from '../syntax/edits.ts';
import { indented, withoutTrailingSpace } from './edits.ts';
import type { ScriptItem } from './marks.ts';

const wordsOf = (text: string): string[] => text.match(/[\p{XID_Continue}]+/gu) ?? [];

/** The item with the comments above it and the one that ends its line. */
function regionOf(source: Source, items: ScriptItem[], index: number): Span {
  const endOf = ({ end }: ScriptItem): number =>
    end + /^[ \t;]*(\/\/[^\r\n]*)?/.exec(source.text.slice(end, end + 400))![0].length;
  const start = index > 0 ? endOf(items[index - 1]) : items[0].start;
  return withoutTrailingSpace(source, between(start, endOf(items[index])));
}

/** A variable that a function or a type mentions must stay global. */
function lastSharedVariable(source: Source, items: ScriptItem[]): number {
  const others = items.filter((item) => !item.isScript && item.kind !== 'variable');
  const mentioned = new Set(others.flatMap((item) => wordsOf(textOf(source, item))));
  const isShared = (item: ScriptItem & { pattern?: Span; modifiers?: unknown[] }): boolean =>
    item.kind === 'variable' &&
    (item.modifiers!.length > 0 || wordsOf(textOf(source, item.pattern!)).some((name) => mentioned.has(name)));
  return items.findLastIndex(isShared);
}

/**
 * From the first statement on, statements and variables move into `main`. Those statements that must run before some
 * global's value, or in a file that cannot have a `main` added, run as initialisers of their own.
 */
export function scriptEdits(source: Source, items: ScriptItem[], isEntry: boolean): Edit[] {
  const takesMain = isEntry && !items.some((item) => 'form' in item && item.form === 'main');
  const boundary = takesMain ? lastSharedVariable(source, items) : items.length;
  const edits: Edit[] = items
    .slice(0, boundary + 1)
    .filter((item) => item.isScript)
    .map((span) => ({
      source,
      span,
      parts: [`let _ = {=>\n${INDENT}`, indented(span), `\n${INDENT}()\n}()`],
    }));
  const first = items.findIndex((item, i) => i > boundary && item.isScript);
  if (first < 0) return edits;

  const regions = items.flatMap((item, i) =>
    i >= first && (item.isScript || item.kind === 'variable') ? regionOf(source, items, i) : [],
  );
  const [head, ...rest] = regions;
  const space = /^\s*/.exec(textOf(source, head))![0];
  const opening = `${first > 0 ? '\n\n' : ''}main(): Unit {\n${INDENT}`;
  const body: Part[] = [
    opening,
    indented(between(head.start + space.length, head.end)),
    ...rest.map((region) => indented(region)),
    '\n}',
  ];
  // `main` goes where the last statement was, below every global that it uses.
  return [...edits, ...regions.map((span, i) => ({ source, span, parts: i === regions.length - 1 ? body : [] }))];
}
