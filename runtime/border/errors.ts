// Exceptions where they cross the border. One that crosses twice arrives as what it was.
import { Fault } from '../errors/faults.ts';
import { flushOut } from '../process/output.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';

/** What Cangjie threw, by the error that JavaScript has for it. */
export const thrownBehind = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Set in a program that has a `throw`. */
let errorOfException: (thrown: unknown) => unknown;

export function convertExceptionsWith(convert: (thrown: unknown) => unknown): void {
  errorOfException = convert;
}

/** Gives an error the name and message of a Cangjie exception, and the frames of the place where that arose. */
export function dressError(error: Error, name: string, bytes: string, trace: Error): Error {
  const message = decodeUtf8(bytes);
  const stack = `${message ? `${name}: ${message}` : name}\n${trace.stack?.replace(/^[^]*?^(?= +at )(.* captureTrace .*\n)?/m, '') ?? ''}`;
  for (const [key, value] of Object.entries({ name, message, stack })) {
    Object.defineProperty(error, key, { value, writable: true, configurable: true });
  }
  return error;
}

export const isFromJs = (trace: Error): boolean => trace.name === 'JsException' && trace instanceof Fault;

function errorForJs(thrown: unknown): unknown {
  if (!(thrown instanceof Error)) return errorOfException(thrown);
  if (!(thrown instanceof Fault)) return thrown;
  if (isFromJs(thrown)) return thrown.cause;
  const message = thrown.name === 'OverflowException' ? `integer overflow in ${thrown.message}` : thrown.message;
  const error = dressError(new Error(), thrown.name, message, thrown);
  thrownBehind.set(error, thrown);
  return error;
}

/** Runs Cangjie code for a JavaScript caller. */
export function enterCangjie<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (thrown) {
    throw errorForJs(thrown);
  } finally {
    flushOut();
  }
}

function describeError(error: unknown): string {
  try {
    return String(error);
  } catch {
    return 'a value that has no text';
  }
}

/** Runs JavaScript code for a Cangjie caller. */
export function leaveCangjie<Result>(run: () => Result): Result {
  // What JavaScript prints must come after what Cangjie has printed.
  flushOut();
  try {
    return run();
  } catch (error) {
    throw (
      thrownBehind.get(error as object) ??
      Object.assign(new Fault('JsException', encodeUtf8(describeError(error))), { cause: error })
    );
  }
}

/** A package is initialised when it is first imported. If that fails, so does every later import. */
export function initializerOnce(run: () => void): () => void {
  let failure: { error: unknown } | undefined;
  let hasRun = false;
  return () => {
    if (failure) throw failure.error;
    if (hasRun) return;
    hasRun = true;
    try {
      enterCangjie(run);
    } catch (error) {
      failure = { error };
      throw error;
    }
  };
}
