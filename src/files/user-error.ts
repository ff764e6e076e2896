/** A failure that one line explains, such as a missing file. */
export class UserError extends Error {}

const reasons: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EROFS: 'the file system is read-only',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ERR_FS_FILE_TOO_LARGE: 'it is too large',
  ENOSPC: 'the disk is full',
};

/** Runs a file operation, and words its failure. */
export function onFile<Result>(verb: string, path: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UserError(`cannot ${verb} ${path}: ${reasons[code ?? ''] ?? message}`, { cause: error });
  }
}
