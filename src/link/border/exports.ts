// What a package gives to JavaScript: its public declarations, and those that it imports publicly.
import { evaluateConstant } from '../../check/constants/propagation.ts';
import { variableType } from '../../check/variables.ts';
import type { Package } from '../../model/program.ts';
import type { TopLevelSymbol, VariableSymbol } from '../../model/symbols.ts';
import { namedType, paramType } from '../../model/types.ts';
import { exportsOf } from '../../resolve/top-level.ts';
import { aliasedType } from '../../resolve/type-annotations.ts';
import type { Linker, Caller } from '../linker.ts';
import type { Export, PackageExports } from './border.ts';
import { variableBridges } from './bridges.ts';
import { obstacleIn } from './crossing.ts';
import { admits, IS_GENERIC, leaveOut, membersOf, overloadsOf } from './members.ts';
import { reachObject } from './types.ts';

function constantExport(from: Caller, name: string, symbol: VariableSymbol): Export[] {
  const { checker, border } = from.linker;
  if (symbol.node.keyword === 'var')
    return leaveOut(symbol, {
      reason: 'a module exports values, and this one can change',
      hint: 'add a function that returns it',
    });
  const type = variableType(checker, symbol);
  const value = evaluateConstant(checker, symbol.file, { kind: 'global', symbol, type, span: symbol.span });
  // Converting it would throw as the module loads.
  if (border.int64 === 'number' && typeof value === 'bigint' && !Number.isSafeInteger(Number(value)))
    return leaveOut(symbol, { reason: `a number cannot hold ${value} exactly`, hint: 'compile with --int64 bigint' });
  return admits(from, symbol, [type])
    ? [{ kind: 'constant', name, symbol, ...variableBridges(from, { symbol, bound: new Map() }) }]
    : [];
}

function exportOf(from: Caller, name: string, symbols: TopLevelSymbol[]): Export[] {
  const { program } = from.linker;
  const [symbol] = symbols;
  switch (symbol.kind) {
    case 'function': {
      const overloads = overloadsOf(
        from,
        symbols.flatMap((each) => (each.kind === 'function' ? { symbol: each, bound: new Map() } : [])),
      );
      return overloads.length > 0 ? [{ kind: 'function', name, symbol, overloads }] : [];
    }
    case 'variable':
      return constantExport(from, name, symbol);
    case 'alias':
      if (symbol.typeParams.length > 0) return leaveOut(symbol, IS_GENERIC);
      return admits(from, symbol, [aliasedType(symbol)])
        ? [{ kind: 'alias', name, symbol, type: aliasedType(symbol) }]
        : [];
    case 'type': {
      const type = namedType(symbol, symbol.typeParams.map(paramType));
      const isGeneric = symbol.typeParams.length > 0;
      if (symbol.form !== 'enum')
        return isGeneric
          ? leaveOut(symbol, IS_GENERIC)
          : [{ kind: 'object', name, symbol, object: reachObject(from, type) }];
      if (!isGeneric)
        return admits(from, symbol, [type])
          ? [{ kind: 'enum', name, symbol, type, members: membersOf(from, type) }]
          : [];
      // The cases of a generic enum are plain data, which is checked where a function takes it. Its members need types.
      const obstacle = obstacleIn(program, [type]);
      if (obstacle) return leaveOut(symbol, obstacle);
      for (const member of [...symbol.members.values()].flat()) leaveOut(member, IS_GENERIC);
      return [{ kind: 'enum', name, symbol, type, members: [] }];
    }
  }
}

export function linkExports(linker: Linker, exporter: Package): PackageExports {
  const from: Caller = { linker, file: exporter.files[0], uses: new Set() };
  const names = new Set([...exporter.declarations.keys(), ...exporter.reexports.keys()]);
  const exports = [...names].flatMap((name) => {
    const entries = exportsOf(exporter, name).filter(
      ({ access, symbol }) => access === 'public' && !symbol.file.package.isBundled && !symbol.file.package.isMacro,
    );
    return entries.length > 0 ? exportOf(from, name, [...new Set(entries.map(({ symbol }) => symbol))]) : [];
  });
  return { package: exporter, exports, uses: from.uses };
}
