// The operations of `js.JsValue`. Names arrive as Cangjie strings.
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';
import { leaveCangjie } from './errors.ts';
import { refuseValue } from './values.ts';

type Key = string | number;
type Indexable = Record<Key, unknown>;
type Callable = (...args: unknown[]) => unknown;

const propertyKey = (key: Key): Key => (typeof key === 'string' ? decodeUtf8(key) : key);

function callable(value: unknown, place: string): Callable {
  return typeof value === 'function' ? (value as Callable) : refuseValue(value, place, 'a function');
}

export const jsGlobal = (): unknown => globalThis;
export const jsUndefined = (): unknown => undefined;
export const jsNull = (): unknown => null;
export const jsNewObject = (): unknown => ({});
export const jsTypeOf = (value: unknown): string => typeof value;
export const jsSame = (a: unknown, b: unknown): boolean => a === b;
export const jsCause = (fault: Error): unknown => fault.cause;
export const jsText = (value: unknown): string => encodeUtf8(leaveCangjie(() => String(value)));

export function jsGet(target: Indexable, key: Key): unknown {
  return leaveCangjie(() => target[propertyKey(key)]);
}

export function jsSet(target: Indexable, key: Key, value: unknown): void {
  leaveCangjie(() => (target[propertyKey(key)] = value));
}

export function jsCall(target: Indexable, method: string, args: unknown[]): unknown {
  const name = decodeUtf8(method);
  return leaveCangjie(() => callable(target[name], `the property '${name}'`).apply(target, args));
}

export function jsInvoke(target: unknown, args: unknown[]): unknown {
  return leaveCangjie(() => callable(target, 'what is called')(...args));
}

export function jsConstruct(target: unknown, args: unknown[]): unknown {
  return leaveCangjie(() => Reflect.construct(callable(target, 'what is constructed'), args));
}

export function jsInstanceOf(value: unknown, type: Callable): boolean {
  return leaveCangjie(() => value instanceof type);
}
