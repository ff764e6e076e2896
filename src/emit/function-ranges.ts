import type { Linked } from '../link/linked.ts';
import { isConstructor, type FunctionSymbol } from '../model/symbols.ts';
import { showType } from '../model/types.ts';
import { ownerType, parametersOf } from '../resolve/signatures.ts';
import { isThrowable } from '../resolve/subtyping.ts';

/** The lines of a function, with the name that a stack trace gives it. */
export interface FunctionRange {
  file: string;
  firstLine: number;
  lastLine: number;
  /** The package, and the type if it is a member. */
  owner: string;
  /** With its parameter types. */
  name: string;
  /** Frames that only construct an exception are left out of its trace. */
  isHidden: boolean;
}

function rangeOf(symbol: FunctionSymbol): FunctionRange {
  const { file, node, owner } = symbol;
  const type = owner && ownerType(owner);
  const name = isConstructor(symbol)
    ? 'init'
    : symbol.property
      ? `${symbol.name}.${node.form.slice(0, 3)}`
      : symbol.name;
  const { start, end } = (symbol.property && node.body) || node;
  return {
    file: file.source.path,
    firstLine: file.source.positionOf(start).line,
    lastLine: file.source.positionOf(end).line,
    owner: type
      ? `${file.package.name}.${type.kind === 'named' ? type.symbol.name : showType(type)}`
      : file.package.name,
    name: `${name}(${parametersOf(symbol)
      .map((param) => showType(param.type))
      .join(', ')})`,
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
  return [...symbols.map(rangeOf), ...symbols.filter(isConstructor).map(rangeOfFields)];
}
