// Runs a script of dist with the bytecode that V8 made of it last time. Only speed depends on it, so every failure is silent.

// An `import` of one of Node's modules would also load all that it otherwise loads on demand.
const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');
const { createRequire } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');
const { crc32 } = process.getBuiltinModule('node:zlib');

const CHECKSUM_BYTES = 4;
const WRITABLE_BY_OTHERS = 0o022;
const DAYS_KEPT = 30;

function cacheFolder(): string | undefined {
  const { CJTS_CODE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (CJTS_CODE_CACHE !== undefined) return CJTS_CODE_CACHE || undefined;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, '.cache'));
  return base && path.isAbsolute(base) ? path.join(base, 'cjts') : undefined;
}

/** V8 trusts what it is given, so the file must be the user's own, whole, and made from this very script. */
function readCode(file: string, identity: number): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const { uid, mode } = fs.fstatSync(descriptor);
    if (process.getuid && (uid !== process.getuid() || mode & WRITABLE_BY_OTHERS)) return undefined;
    const stored = fs.readFileSync(descriptor);
    const code = stored.subarray(CHECKSUM_BYTES);
    return stored.readUInt32LE() === crc32(code, identity) ? code : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function removeOldCode(folder: string): void {
  for (const name of fs.readdirSync(folder).filter((each) => /^[a-z]+-[\da-f]+\.v8code(\.\d+)?$/.test(each))) {
    const file = path.join(folder, name);
    if (Date.now() - fs.statSync(file).mtimeMs > DAYS_KEPT * 86_400_000) fs.rmSync(file);
  }
}

function writeCode(file: string, identity: number, makeCode: () => Buffer): void {
  const draft = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(draft, '', { flag: 'wx', mode: 0o600 });
    const code = makeCode();
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(crc32(code, identity));
    fs.writeFileSync(draft, Buffer.concat([checksum, code]));
    fs.renameSync(draft, file);
    removeOldCode(path.dirname(file));
  } catch {
    fs.unlink(draft, () => {});
  }
}

/** The script, in ASCII, is a function of `module`, `require` and its own URL. `saveCode` keeps all that has run by then. */
export function loadScript<Exports>(url: URL, purpose: string): { exports: Exports; saveCode(): void } {
  const filename = fileURLToPath(url);
  const text = fs.readFileSync(filename);
  const identity = crc32(text);
  const folder = cacheFolder();
  const installation = crc32(`${filename} ${process.version} ${process.arch}`).toString(16);
  const file = folder && path.join(folder, `${purpose}-${installation}.v8code`);
  const cachedData = file ? readCode(file, identity) : undefined;
  const script = new Script(text.toString('latin1'), { filename, cachedData });
  const module = { exports: {} as Exports };
  script.runInThisContext()(module, createRequire(url), url.href);
  return {
    exports: module.exports,
    saveCode() {
      if (file && (!cachedData || script.cachedDataRejected))
        writeCode(file, identity, () => script.createCachedData());
    },
  };
}
