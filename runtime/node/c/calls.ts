// Calls of C, and from it. Node keeps C's standard output unbuffered, so flushing ours on the way to C keeps the order.
import type { TypeObject } from 'koffi';
import { exitProcess } from '../../process/entry.ts';
import { Fault } from '../../errors/faults.ts';
import { normalizeInt64, wrapInt64, type Int64 } from '../../numbers/integers.ts';
import { flushOut } from '../../process/output.ts';
import { cKoffi } from './koffi.ts';
import { cLibraryWith, cSystemLibrary } from './libraries.ts';
import { cAllocate, cFree } from './memory.ts';
import type { WireFunction, WireSignature, WireType } from '../../../common/c-wire.ts';

/** By signature, then by name or address. */
const knownCFunctions = new Map<string, Map<string | Int64, WireFunction>>();
const callbackAddresses = new Map<string, Int64>();

function cFunctionsOf(signature: string): Map<string | Int64, WireFunction> {
  let functions = knownCFunctions.get(signature);
  if (!functions) knownCFunctions.set(signature, (functions = new Map()));
  return functions;
}

function koffiTypeOf(wire: WireType): TypeObject {
  const koffi = cKoffi();
  if (typeof wire === 'string') return koffi.type(wire);
  if ('element' in wire) return koffi.array(koffiTypeOf(wire.element), wire.length, 'Array');
  return koffi.struct(Object.fromEntries(wire.fields.map(([align, type], i) => [`_${i}`, [align, koffiTypeOf(type)]])));
}

const isCRecord = ({ primitive }: TypeObject): boolean => primitive === 'Record';
const asKoffiPointer = (address: unknown): bigint => BigInt.asUintN(64, BigInt(address as Int64));
const fromKoffi = (value: unknown): unknown => (typeof value === 'bigint' ? normalizeInt64(value) : value);

/** C widens what is passed for `...`. */
function promotedInC(wire: WireType): WireType {
  if (wire === 'float') return 'double';
  return typeof wire === 'string' && /bool|8|16/.test(wire) ? 'int32' : wire;
}

/** Node's own ending must run, and glibc has `atexit` only in a static library. */
function standInFor(name: string | Int64): WireFunction | undefined {
  if (name === 'exit') return (code) => exitProcess(code as Int64);
  if (name !== 'atexit') return undefined;
  return (address) => {
    process.prependOnceListener('exit', () => {
      cFunction(address as Int64, '["void",[]]')();
      flushOut();
    });
    return 0;
  };
}

function nativeFunction(callee: string | Int64, result: TypeObject, params: (TypeObject | string)[]): WireFunction {
  if (typeof callee === 'string') return cLibraryWith(callee).func(callee, result, params);
  const koffi = cKoffi();
  return koffi.decode(asKoffiPointer(callee), koffi.proto(result, params));
}

/** On Windows, C's streams are not Node's. */
function withFlushedStreams(call: WireFunction): WireFunction {
  const flush = cSystemLibrary().func('fflush', 'int32', ['int64']);
  return (...args) => {
    try {
      return call(...args);
    } finally {
      flush(0);
    }
  };
}

function bindCFunction(callee: string | Int64, [wireResult, wireParams, wireFurther]: WireSignature): WireFunction {
  if (callee === 0) throw new Fault('SegmentationFault', 'a null CFunc is called');
  const koffi = cKoffi();
  const result = koffiTypeOf(wireResult);
  const fixed = wireParams.map(koffiTypeOf);
  const types = [...fixed, ...(wireFurther ?? []).map(promotedInC).map(koffiTypeOf)];
  const found = nativeFunction(callee, result, wireFurther ? [...fixed, '...'] : fixed);
  const native = process.platform === 'win32' ? withFlushedStreams(found) : found;
  if (!wireFurther && ![result, ...types].some(isCRecord)) {
    return (...args) => {
      flushOut();
      return fromKoffi(native(...args));
    };
  }
  return (...args) => {
    const destination = isCRecord(result) ? args.shift() : undefined;
    const passed = args.flatMap((arg, i) => {
      const value = isCRecord(types[i]) ? koffi.decode(asKoffiPointer(arg), types[i]) : arg;
      return i < fixed.length ? [value] : [types[i], typeof value === 'boolean' ? Number(value) : value];
    });
    flushOut();
    const outcome = native(...passed);
    return destination ? koffi.encode(asKoffiPointer(destination), result, outcome) : fromKoffi(outcome);
  };
}

export function cFunction(callee: string | Int64, signature: string): WireFunction {
  const functions = cFunctionsOf(signature);
  let bound = functions.get(callee);
  if (!bound) functions.set(callee, (bound = standInFor(callee) ?? bindCFunction(callee, JSON.parse(signature))));
  return bound;
}

export function cSymbol(name: string): Int64 {
  return wrapInt64(cLibraryWith(name).symbol(name));
}

function registerCallback(run: WireFunction, [wireResult, wireParams]: WireSignature): Int64 {
  const koffi = cKoffi();
  const result = koffiTypeOf(wireResult);
  const types = wireParams.map(koffiTypeOf);
  const callback = (...args: unknown[]): unknown => {
    const buffers: Int64[] = [];
    const allocate = ({ size }: TypeObject): Int64 => buffers[buffers.push(cAllocate(size)) - 1];
    const passed = args.map((arg, i) => {
      if (!isCRecord(types[i])) return fromKoffi(arg);
      const buffer = allocate(types[i]);
      koffi.encode(asKoffiPointer(buffer), types[i], arg);
      return buffer;
    });
    try {
      if (!isCRecord(result)) return run(...passed);
      const destination = allocate(result);
      run(destination, ...passed);
      return koffi.decode(asKoffiPointer(destination), result);
    } finally {
      buffers.forEach(cFree);
      flushOut();
    }
  };
  return wrapInt64(koffi.register(callback, koffi.pointer(koffi.proto(result, types))));
}

/** The address of a Cangjie function. In a program with threads, `complete` runs one that may wait. */
export function cCallback(
  key: string,
  signature: string,
  func: WireFunction,
  complete?: (outcome: unknown) => unknown,
): Int64 {
  let address = callbackAddresses.get(key);
  if (address !== undefined) return address;
  const run: WireFunction = complete ? (...args) => complete(func(...args)) : func;
  callbackAddresses.set(key, (address = registerCallback(run, JSON.parse(signature))));
  // Cangjie calls it without going through C.
  cFunctionsOf(signature).set(address, run);
  return address;
}
