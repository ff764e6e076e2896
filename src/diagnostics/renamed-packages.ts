// What the packages of the library were called before Cangjie 1.0.

const toStdx = (names: string): [string, string][] => names.split(' ').map((name) => [name, `stdx.${name}`]);

const renamedPackages: ReadonlyMap<string, string> = new Map([
  ['std.format', 'std.convert'],
  ['std.os', 'std.env'],
  ['std.os.posix', 'std.posix'],
  ['std.os.process', 'std.process'],
  ['std.socket', 'std.net'],
  ['std.ffi.c', 'std.core'],
  ['std.log', 'stdx.log'],
  ...toStdx('compress.zlib fuzz.fuzz log logger net.http net.tls serialization.serialization'),
  ...toStdx('crypto.crypto crypto.digest crypto.keys crypto.x509'),
  ...toStdx('encoding.base64 encoding.hex encoding.json encoding.json.stream encoding.url'),
]);

export const currentPackage = (name: string): string => renamedPackages.get(name) ?? name;

/** For a package that does not exist, if it once did. */
export function renamedPackageHint(name: string): string | undefined {
  const current = renamedPackages.get(name);
  return current && `since Cangjie 1.0 this is '${current}'${current === 'std.core' ? ', which needs no import' : ''}`;
}
