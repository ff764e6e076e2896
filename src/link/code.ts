// Every function of a linked program, for the analyses that must see them all.
import type { ExprOf, FunctionBody } from '../ir/nodes.ts';
import { addTo } from '../model/program.ts';
import type { FunctionSymbol } from '../model/symbols.ts';
import { UNIT } from '../model/types.ts';
import type { Linked, Slot } from './linked.ts';

export interface Code {
  func: FunctionBody;
  /** The declaration that calls of it name: for an override, the method that it overrides. None if the program never calls it. */
  family?: FunctionSymbol;
  slot?: Slot;
  /** Whether it gives a global or static variable its first value. */
  isInitializer?: boolean;
  /** Written by the user, not in the library or by the linker. */
  isOwn: boolean;
}

export function codeOf({ instances, initializers, slots, border }: Linked): Code[] {
  const all: Code[] = initializers.map(({ code, symbol }) => ({
    func: { params: [], result: UNIT, body: code },
    isInitializer: true,
    isOwn: !symbol.file.package.isBundled,
  }));
  for (const { func } of border.bridges) all.push({ func, isOwn: false });
  for (const { func, symbol, home } of instances.values())
    all.push({ func, family: home?.slot.origin ?? symbol, slot: home?.slot, isOwn: !symbol.file.package.isBundled });
  for (const slot of slots.values()) {
    for (const entry of slot.entries.values())
      if (entry.kind === 'forward') all.push({ func: entry.func, family: slot.origin, slot, isOwn: false });
  }
  return all;
}

export type Call = ExprOf<'call' | 'construct' | 'delegate'>;

/** Gives what tells the functions that a call may run. */
export function calleeFinder(linked: Linked, code: Code[]): (call: Call) => FunctionBody[] {
  const implementations = new Map<Slot, FunctionBody[]>();
  for (const { slot, func } of code) if (slot) addTo(implementations, slot, func);
  return ({ callee }) => {
    const target = linked.targets.get(callee)!;
    return target.kind === 'direct' ? [target.instance.func] : (implementations.get(target.slot) ?? []);
  };
}
