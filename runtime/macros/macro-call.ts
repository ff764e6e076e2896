// The call that a macro is expanding. Outside the compiler there is none, and these do nothing.
import type { ChildMessage, Items, MacroGlobals } from '../../common/macro-protocol.ts';
import type { TokenRecord } from '../../common/token-records.ts';
import { flushOut } from '../process/output.ts';
import { decodeUtf8 } from '../text/utf8.ts';

function currentMacroCall(): MacroGlobals['cjtsMacroCall'] {
  return (globalThis as MacroGlobals).cjtsMacroCall;
}

export function isMacroRunning(): boolean {
  return currentMacroCall() !== undefined;
}

export function macroInput(): TokenRecord[] {
  return currentMacroCall()?.input ?? [];
}

export function macroAttribute(): TokenRecord[] {
  return currentMacroCall()?.attribute ?? [];
}

export function finishMacro(output: TokenRecord[], thrown: string | undefined): void {
  flushOut();
  Object.assign(currentMacroCall()?.reply ?? {}, { output, thrown: thrown && decodeUtf8(thrown) });
}

export function hasMacroParent(name: string): boolean {
  return currentMacroCall()?.parents.includes(decodeUtf8(name)) ?? false;
}

export function missMacroParent(name: string): void {
  currentMacroCall()?.reply.missingParents.push(decodeUtf8(name));
}

export function reportFromMacro(isError: boolean, tokens: TokenRecord[], message: string, hint: string): void {
  const [first, last] = [tokens[0], tokens[tokens.length - 1]];
  currentMacroCall()?.reply.reports.push({
    isError,
    first,
    last,
    message: decodeUtf8(message),
    hint: decodeUtf8(hint),
  });
}

export function setMacroItem(key: string, value: unknown): void {
  currentMacroCall()?.reply.items.set(key, value);
}

export function macroChildItems(name: string): Items[] {
  const isNamed = ({ names }: ChildMessage): boolean => names.includes(decodeUtf8(name));
  return (currentMacroCall()?.children ?? []).filter(isNamed).map(({ items }) => items);
}

export function noMacroItems(): Items {
  return new Map();
}

export function hasMacroItem(items: Items, key: string): boolean {
  return items.has(key);
}

export function macroItem(items: Items, key: string): unknown {
  return items.get(key);
}
