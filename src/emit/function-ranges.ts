import type { FunctionRange } from '../../common/stack-frames.ts';
import type { Linked } from '../link/linked.ts';
import { isAddress } from '../model/c-types.ts';
import { isConstructor, type FunctionSymbol } from '../model/symbols.ts';
import { showType, type Type } from '../model/types.ts';
import { ownerType, parametersOf } from '../resolve/signatures.ts';
import { isThrowable } from '../resolve/subtyping.ts';
import { isAsWritten } from '../syntax/edits.ts';

const elided = (count: number): string => (count > 0 ? '<...>' : '');

/** As cjc writes a type in a stack trace. */
function tracedType(type: Type): string {
  if (type.kind === 'named') {
    const { name, program } = type.symbol.file.package;
    // To cjc, C's pointers are built in.
    return `${isAddress(program, type) ? '' : `${name}::`}${type.symbol.name}${elided(type.args.length)}`;
  }
  if (type.kind === 'function') return `(${type.params.map(tracedType).join(', ')}) -> ${tracedType(type.result)}`;
  return type.kind === 'tuple' ? 'Tuple<...>' : showType(type);
}

function rangeOf(symbol: FunctionSymbol): FunctionRange {
  const { file, node, owner } = symbol;
  const type = owner && ownerType(owner);
  const holder = type && (type.kind === 'named' ? type.symbol.name + elided(type.args.length) : showType(type));
  const path = [holder, isConstructor(symbol) ? 'init' : symbol.name, symbol.property && node.form.slice(0, 3)];
  const params = parametersOf(symbol).map((param) => tracedType(param.type));
  const { start, end } = (symbol.property && node.body) || node;
  return {
    file: file.source.path,
    firstLine: file.source.positionOf(start).line,
    lastLine: file.source.positionOf(end - 1).line,
    owner: file.package.name,
    name: `${path.filter(Boolean).join('::')}${elided(symbol.typeParams.length)}(${params.join(', ')})`,
    isHidden: isConstructor(symbol) && !!type && isThrowable(file.package.program, type),
  };
}

/** The initial values of fields, anywhere in the type, run as part of a constructor. */
function rangeOfFields(constructor: FunctionSymbol): FunctionRange {
  const { source } = constructor.file;
  const { start, end } = constructor.owner!.node;
  return { ...rangeOf(constructor), firstLine: source.positionOf(start).line, lastLine: source.positionOf(end).line };
}

/** The first range that holds a line is the one that it belongs to. */
export function describeFunctions(linked: Linked): FunctionRange[] {
  const symbols = [...new Set([...linked.instances.values()].map(({ symbol }) => symbol))];
  // A function that a macro wrote claims the line of that macro, on which one of the user's may be too.
  // Of several that it wrote, a constructor is the least likely to be running.
  const rank = (symbol: FunctionSymbol): number =>
    isAsWritten(symbol.file.source, symbol.span) ? 0 : isConstructor(symbol) ? 2 : 1;
  return [
    ...symbols.toSorted((a, b) => rank(a) - rank(b)).map(rangeOf),
    ...symbols.filter(isConstructor).map(rangeOfFields),
  ];
}
