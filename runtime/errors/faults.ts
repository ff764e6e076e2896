/**
 * An exception of std.core raised by JavaScript code. It becomes a Cangjie object only when a `catch` meets it, so a
 * program that catches nothing carries no exception classes.
 */
export class Fault extends Error {
  constructor(className: string, message: string) {
    super(message);
    this.name = className;
  }
}

let adoptError: ((error: Error) => Fault) | undefined;

/** Has `asFault` turn every JavaScript error into a fault by this function. Gives the one before. */
export function adoptErrorsBy(adopt: typeof adoptError): typeof adoptError {
  const before = adoptError;
  adoptError = adopt;
  return before;
}

/** JavaScript's own limits are errors of Cangjie too. Any other JavaScript error is thrown on, unless a test is running. */
export function asFault(error: Error): Error {
  if (error instanceof Fault) return error;
  const isStack = /call stack|recursion/.test(error.message);
  if (!isStack && !(error instanceof RangeError && /length|allocation|size exceeded/.test(error.message))) {
    if (adoptError) return adoptError(error);
    throw error;
  }
  return Object.assign(new Fault(isStack ? 'StackOverflowError' : 'OutOfMemoryError', ''), { stack: error.stack });
}

/** The Cangjie object for whatever a `catch` meets. */
export function caughtException(
  thrown: unknown,
  create: (name: string, message: string, trace: Error) => unknown,
): unknown {
  if (!(thrown instanceof Error)) return thrown;
  const fault = asFault(thrown);
  return create(fault.name, fault.message, fault);
}
