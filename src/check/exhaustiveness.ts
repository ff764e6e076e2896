// Finds a value that no pattern matches, after Maranget, "Warnings for pattern matching" (2007). Rows of patterns are
// matched against a row of types; the first column is split by each form that its type can take.
import { ANY_PATTERN } from '../ir/build.ts';
import type { Pattern } from '../ir/nodes.ts';
import type { Program } from '../model/program.ts';
import type { TypeSymbol } from '../model/symbols.ts';
import { hasInvalid, isNothing, isUnit, namedType, showType, type Type } from '../model/types.ts';
import { declaredSupertypes, ownerType, payloadIn } from '../resolve/signatures.ts';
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

/** The types that directly inherit or implement a sealed one, all of which are in its package. */
function heirsOf(sealed: TypeSymbol): Type[] {
  return sealed.file.package.files
    .flatMap((file) => file.symbols)
    .filter((symbol) => symbol.kind === 'type' || symbol.kind === 'extension')
    .filter((symbol) => declaredSupertypes(symbol).some((parent) => parent.symbol === sealed))
    .map(ownerType);
}

/** Nothing if the type has values that no finite set of patterns names. */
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
  if (type.symbol.modifiers.has('sealed')) {
    return heirsOf(type.symbol).map((heir) => ({
      parts: [
        heir.kind === 'named' && heir.args.length === type.args.length ? namedType(heir.symbol, type.args) : heir,
      ],
      show: ([part]) => (part === '_' ? `_: ${showType(heir)}` : part),
      open: (pattern) => [pattern],
    }));
  }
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
  for (const { parts, open, show } of forms) {
    const opened = normal.flatMap(([head, ...rest]) => {
      const inner = head.kind === 'any' ? parts.map(() => ANY_PATTERN) : open(head);
      return inner ? [[...inner, ...rest]] : [];
    });
    for (const witness of unmatched(program, opened, [...parts, ...others])) {
      found.push([show(witness.slice(0, parts.length)), ...witness.slice(parts.length)]);
    }
    if (found.length >= MAX_WITNESSES) break;
  }
  return found;
}

/** Patterns, as a program would write them, for values that none of `patterns` matches. */
export function missingPatterns(program: Program, patterns: Pattern[], subject: Type): string[] {
  return unmatched(
    program,
    patterns.map((pattern) => [pattern]),
    [subject],
  ).map(([witness]) => witness);
}
