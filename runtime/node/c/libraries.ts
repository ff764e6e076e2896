// Loads the program's shared libraries, and finds functions in them.
import type { LibraryHandle } from 'koffi';
import { cKoffi, cLinkFailure, cOutputFile } from './koffi.ts';

let wantedLibraries: { names: string[]; folders: string[] } | undefined;
let openLibraries: LibraryHandle[] | undefined;
let systemLibrary: LibraryHandle | undefined;

/** The program's `-l` and `-L`. */
export function cUseLibraries(names: string[], folders: string[]): void {
  wantedLibraries = { names, folders };
}

/** libc and libm, as Node itself has them. */
export function cSystemLibrary(): LibraryHandle {
  return (systemLibrary ??= cKoffi().load(process.platform === 'win32' ? 'ucrtbase.dll' : null));
}

function libraryFileNames(name: string): string[] {
  if (name.startsWith(':')) return [name.slice(1)];
  if (process.platform === 'win32') return [`lib${name}.dll`, `${name}.dll`];
  return process.platform === 'darwin' ? [`lib${name}.dylib`, `lib${name}.so`] : [`lib${name}.so`];
}

function openLibrary(name: string, given: string[]): LibraryHandle {
  const { dirname, join } = process.getBuiltinModule('node:path');
  const { existsSync } = process.getBuiltinModule('node:fs');
  const [koffi, output, files] = [cKoffi(), cOutputFile(), libraryFileNames(name)];
  const folders = output ? [...given, dirname(output)] : given;
  const found = folders.flatMap((folder) => files.map((file) => join(folder, file))).find((file) => existsSync(file));
  // Node exports its own copies of these, to which the library's calls of itself would otherwise go.
  const deep = /^(z|ssl|crypto|uv|cares|nghttp2|sqlite3|zstd|brotli\w+)$/.test(name);
  let reason = '';
  for (const file of found ? [found] : files) {
    try {
      return koffi.load(file, { lazy: true, global: true, deep });
    } catch (error) {
      reason ||= (error as Error).message;
    }
  }
  const places = [...folders, "the system's folders"].join(', ');
  throw cLinkFailure(
    `cannot load the C library '${name}' (${found ?? `looked for ${files.join(' or ')} in ${places}`}): ${reason}`,
  );
}

/** The first library that has the function. */
export function cLibraryWith(symbol: string): LibraryHandle {
  const { names = [], folders = [] } = wantedLibraries ?? {};
  // These are parts of what Node has loaded, and often no shared library at all.
  const own = names.filter((name) => !/^(c|m|dl|rt|pthread|util|gcc(_s)?|stdc\+\+)$/.test(name));
  openLibraries ??= [...own.map((name) => openLibrary(name, folders)), cSystemLibrary()];
  for (const library of openLibraries) {
    try {
      library.symbol(symbol);
      return library;
    } catch {
      // A later one may have it.
    }
  }
  const searched = ['libc', 'libm', ...own.map((name) => `'${name}'`)].join(', ');
  throw cLinkFailure(
    `cannot find the C function '${symbol}' in ${searched}; name its library with -l, or under [ffi.c] in cjpm.toml`,
  );
}
