// Finds a value that no pattern matches, after Maranget, "Warnings for pattern matching" (2007). Rows of patterns are
// matched against a row of types; the first column is split by each form that its type can take.
//
//   case (Some(_), true)      For `Some`, the rows that are left are `(true)` and `(false)`, which cover Bool.
//   case (_, false)           For `None`, only `(false)` is left, so `(None, true)` is missing.
import { ANY_PATTERN } from '../ir/build.ts';
import type { Arm, Pattern } from '../ir/nodes.ts';
import type { Program } from '../model/program.ts';
import type { EnumCase } from '../model/symbols.ts';
import { hasInvalid, isNothing, isUnit, type Type } from '../model/types.ts';
import { payloadIn } from '../resolve/signatures.ts';
import { isSubtype } from '../resolve/subtyping.ts';

/** One of the shapes that the values of a type can have. */
interface Form {
  parts: Type[];
  show(parts: string[]): string;
  /** The pattern's patterns for the parts, if it matches this form. */
  open(pattern: Pattern): Pattern[] | undefined;
}

function constantForm(value: boolean | undefined): Form {
  const show = (): string => `${value ?? '()'}`;
  return {
    parts: [],
    show,
    open: (pattern) => (pattern.kind === 'constant' && pattern.value.value === value ? [] : undefined),
  };
}

/** Nothing if the type has values that no finite set of patterns names; for cjc, a sealed type has. */
function formsOf(type: Type): Form[] | undefined {
  if (type.key === 'Bool') return [constantForm(true), constantForm(false)];
  if (isUnit(type)) return [constantForm(undefined)];
  if (type.kind === 'tuple') {
    return [
      {
        parts: type.elements,
        show: (parts) => `(${parts.join(', ')})`,
        open: (pattern) => (pattern.kind === 'tuple' ? pattern.elements : undefined),
      },
    ];
  }
  if (type.kind !== 'named') return undefined;
  if (type.symbol.form !== 'enum' || type.symbol.node.nonExhaustive) return undefined;
  return type.symbol.cases.map((symbol) => ({
    parts: payloadIn(symbol, type),
    show: (parts) => (parts.length > 0 ? `${symbol.name}(${parts.join(', ')})` : symbol.name),
    open: (pattern) => (pattern.kind === 'case' && pattern.symbol === symbol ? pattern.payload : undefined),
  }));
}

/** Splits alternatives into rows of their own, and turns a first pattern that cannot fail into `any`. */
function normalize(program: Program, [head, ...rest]: Pattern[], type: Type): Pattern[][] {
  if (head.kind === 'or') return head.options.flatMap((option) => normalize(program, [option, ...rest], type));
  const isTotal = head.kind === 'bind' || (head.kind === 'type' && isSubtype(program, type, head.target));
  return [[isTotal ? ANY_PATTERN : head, ...rest]];
}

/** The rows that can match a value of this form, with patterns for its parts in place of the first. */
function openRows(rows: Pattern[][], { parts, open }: Form): Pattern[][] {
  return rows.flatMap(([head, ...rest]) => {
    const inner = head.kind === 'any' ? parts.map(() => ANY_PATTERN) : open(head);
    return inner ? [[...inner, ...rest]] : [];
  });
}

const MAX_WITNESSES = 5;

function unmatched(program: Program, rows: Pattern[][], types: Type[]): string[][] {
  if (rows.length === 0) return [types.map(() => '_')];
  if (types.length === 0 || hasInvalid(types[0]) || isNothing(types[0])) return [];
  const [type, ...others] = types;
  const normal = rows.flatMap((row) => normalize(program, row, type));
  if (normal.some((row) => row.every((pattern) => pattern.kind === 'any'))) return [];
  const forms = normal.some(([head]) => head.kind !== 'any') ? formsOf(type) : undefined;
  if (!forms) {
    const defaults = normal.filter(([head]) => head.kind === 'any').map((row) => row.slice(1));
    return unmatched(program, defaults, others).map((witness) => ['_', ...witness]);
  }
  const found: string[][] = [];
  for (const form of forms) {
    const { parts, show } = form;
    for (const witness of unmatched(program, openRows(normal, form), [...parts, ...others])) {
      found.push([show(witness.slice(0, parts.length)), ...witness.slice(parts.length)]);
    }
    if (found.length >= MAX_WITNESSES) break;
  }
  return found;
}

/** The usual match has an arm for each of some cases, which takes any payload. Gives those cases, if it is such. */
function wholeCasesOf(patterns: Pattern[]): Set<EnumCase> | undefined {
  const cases = new Set<EnumCase>();
  for (const pattern of patterns) {
    if (pattern.kind !== 'case' || pattern.payload.some(({ kind }) => kind !== 'any' && kind !== 'bind'))
      return undefined;
    cases.add(pattern.symbol);
  }
  return cases;
}

/** Patterns, as a program would write them, for values that none of `patterns` matches. */
export function missingPatterns(program: Program, patterns: Pattern[], subject: Type): string[] {
  const isClosed = subject.kind === 'named' && subject.symbol.form === 'enum' && !subject.symbol.node.nonExhaustive;
  if (isClosed && wholeCasesOf(patterns)?.size === subject.symbol.cases.length) return [];
  return unmatched(
    program,
    patterns.map((pattern) => [pattern]),
    [subject],
  ).map(([witness]) => witness);
}

/** Whether `earlier` matches all that `later` does, as far as that shows without looking inside. */
function covers(program: Program, earlier: Pattern, later: Pattern): boolean {
  if (earlier.kind === 'constant') return later.kind === 'constant' && earlier.value.value === later.value.value;
  if (earlier.kind === 'type') return later.kind === 'type' && isSubtype(program, later.target, earlier.target);
  return earlier.kind === 'any';
}

/** Whether some values match `row` and none of `rows`. */
function isUseful(program: Program, rows: Pattern[][], row: Pattern[], types: Type[]): boolean {
  if (rows.length === 0 || types.length === 0) return rows.length === 0;
  const [type, ...others] = types;
  const normal = rows.flatMap((each) => normalize(program, each, type));
  if (normal.some((each) => each.every((pattern) => pattern.kind === 'any'))) return false;
  const forms = formsOf(type) ?? [];
  const isNamed = (form: Form): boolean => normal.some(([head]) => head.kind !== 'any' && form.open(head));
  return normalize(program, row, type).some((option) => {
    const [head, ...rest] = option;
    const splits = head.kind === 'any' ? forms.every(isNamed) : head.kind === 'case' || head.kind === 'tuple';
    if (!splits || forms.length === 0) {
      const rivals = normal.filter(([earlier]) => covers(program, earlier, head)).map((each) => each.slice(1));
      return isUseful(program, rivals, rest, others);
    }
    return forms.some((form) =>
      openRows([option], form).some((opened) =>
        isUseful(program, openRows(normal, form), opened, [...form.parts, ...others]),
      ),
    );
  });
}

/** Each arm is compared with all before it, so a huge table is not worth the time. */
const MAX_COMPARED_ARMS = 200;

/** The arms whose values are all taken by earlier ones. */
export function unreachableArms(program: Program, arms: Arm[], subject: Type): Arm[] {
  if (wholeCasesOf(arms.map(({ pattern }) => pattern))?.size === arms.length) return [];
  const earlier: Pattern[][] = [];
  return arms.slice(0, MAX_COMPARED_ARMS).filter(({ pattern, guard }) => {
    const isReached = isUseful(program, earlier, [pattern], [subject]);
    if (!guard) earlier.push([pattern]);
    return !isReached;
  });
}
