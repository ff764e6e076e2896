// The files of dist/data: the parsed library and the runtime, which are too large to load with the compiler's code.

export interface DataFiles {
  /** It is asked for a file only when a program needs it, and once. A browser may fetch it then. */
  readData(name: string): Promise<Uint8Array>;
}

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export const textOfData = (bytes: Uint8Array): string => utf8.decode(bytes);

/** Gives a function that reads and decodes each file once. The result is shared by compilations, so nothing may change it. */
export function dataLoader<Decoded>(
  decode: (bytes: Uint8Array) => Decoded,
): (data: DataFiles, name: string) => Promise<Decoded> {
  const loaded = new WeakMap<DataFiles, Map<string, Promise<Decoded>>>();
  return (data, name) => {
    const files = loaded.get(data) ?? new Map<string, Promise<Decoded>>();
    loaded.set(data, files);
    const known = files.get(name);
    if (known) return known;
    const loading = data.readData(name).then(decode);
    files.set(name, loading);
    // A download that failed may work the next time.
    loading.catch(() => files.delete(name));
    return loading;
  };
}
