// Calls into the operating system report failure as C does: by their result, with the cause kept for whoever asks next.
import { stringFromBytes } from '../text/strings.ts';

type SystemFailure = Pick<NodeJS.ErrnoException, 'code' | 'errno'>;

let latestFailure: SystemFailure | undefined;

export function recordSystemFailure(failure: SystemFailure): undefined {
  latestFailure = failure;
}

export function systemCall<Result>(call: (fs: typeof import('node:fs')) => Result): Result | undefined {
  try {
    return call(process.getBuiltinModule('node:fs'));
  } catch (error) {
    // A stack overflow, for one, has no code.
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    return recordSystemFailure(error as NodeJS.ErrnoException);
  }
}

export function systemCallSucceeds(call: (fs: typeof import('node:fs')) => unknown): boolean {
  return systemCall((fs) => [call(fs)]) !== undefined;
}

/** Such as `ENOENT`. */
export function systemFailureCode(): string {
  return latestFailure?.code ?? '';
}

/** Such as `No such file or directory`. */
export function systemFailureReason(): string {
  const errno = latestFailure?.errno;
  const known = errno && process.getBuiltinModule('node:util').getSystemErrorMap().get(errno);
  const reason = known ? known[1] : systemFailureCode();
  return reason.charAt(0).toUpperCase() + reason.slice(1);
}

/** Such as `return -2: "No such file or directory"`. */
export function systemFailureText(): string {
  return `return ${latestFailure?.errno ?? -1}: "${systemFailureReason()}"`;
}

/** A file's name need not be UTF-8, so it reaches Node as bytes. */
export function systemPath(path: string): Buffer {
  return Buffer.from(path, 'latin1');
}

export function fromSystemPath(path: Buffer): string {
  return stringFromBytes(path);
}
