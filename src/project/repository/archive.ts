// A .cjp file: a module's sources as a tar.gz.
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Header, Parser, Pax } from 'tar';
import { UserError } from '../../files/user-error.ts';
import { MANIFEST } from '../config/manifest.ts';
import { printable } from '../reporter.ts';

export interface ArchivedFile {
  /** With slashes. */
  name: string;
  content: Buffer;
  isExecutable: boolean;
}

const BLOCK = 512;
const MAX_UNPACKED_BYTES = 512 * 2 ** 20;
/** The same files give the same bytes, whenever and by whomever they are packed. */
const FIXED_TIME = new Date('2000-01-01T00:00:00Z');

export function pack(topFolder: string, files: ArchivedFile[]): Buffer {
  const blocks = files.flatMap(({ name, content, isExecutable }) => {
    const whole = `${topFolder}/${name}`;
    const mode = isExecutable ? 0o755 : 0o644;
    const header = new Header({
      path: whole,
      type: 'File',
      size: content.length,
      mode,
      mtime: FIXED_TIME,
      uid: 0,
      gid: 0,
    });
    const needsExtension = header.encode();
    const padding = Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK);
    return [
      ...(needsExtension ? [new Pax({ path: whole, mtime: FIXED_TIME }).encode()] : []),
      header.block!,
      content,
      padding,
    ];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]), { level: 9 });
}

/** Only plain files and folders, with names that stay inside on every system. */
function objectionTo(name: string, type: string): string | undefined {
  if (/^\/|[\\:\p{Cc}]/u.test(name) || name.split('/').some((part) => /^\.[. ]+$/.test(part)))
    return 'would lie outside its folder';
  return ['File', 'OldFile', 'ContiguousFile', 'Directory'].includes(type) ? undefined : 'is a link or a device';
}

function entriesOf(tar: Buffer): Promise<ArchivedFile[]> {
  return new Promise((resolve, reject) => {
    const files: ArchivedFile[] = [];
    // The parser would unpack a second layer by itself, and without a bound.
    if (/^(1f8b|28b52ffd)/.test(tar.toString('hex', 0, 4))) throw new Error('it is compressed twice');
    const parser = new Parser({ strict: true });
    parser.on('entry', (entry) => {
      const objection = objectionTo(entry.path, entry.type);
      if (objection) reject(new Error(`'${entry.path}' ${objection}`));
      const chunks: Buffer[] = [];
      entry.on('end', () => {
        const file = {
          name: path.posix.normalize(entry.path),
          content: Buffer.concat(chunks),
          isExecutable: !!(entry.mode & 0o100),
        };
        if (entry.type !== 'Directory') files.push(file);
      });
      entry.on('data', (chunk: Buffer) => chunks.push(chunk));
    });
    parser.on('error', reject).on('end', () => resolve(files));
    parser.end(tar);
  });
}

/** Every entry is looked at before any is written. The module may be at the top, or in one folder there. */
export async function unpack(archive: Buffer, folder: string, label: string): Promise<void> {
  try {
    const files = await entriesOf(gunzipSync(archive, { maxOutputLength: MAX_UNPACKED_BYTES }));
    const manifests = files.map(({ name }) => name).filter((name) => path.posix.basename(name) === MANIFEST);
    const manifest =
      manifests.find((name) => name === MANIFEST) ?? manifests.find((name) => name.split('/').length === 2);
    if (!manifest) throw new Error(`it has no ${MANIFEST}`);
    const prefix = manifest.slice(0, -MANIFEST.length);
    for (const { name, content, isExecutable } of files.filter((file) => file.name.startsWith(prefix))) {
      const file = path.join(folder, name.slice(prefix.length));
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content, { mode: isExecutable ? 0o755 : 0o644 });
    }
  } catch (error) {
    throw new UserError(`cannot unpack ${label}: ${printable((error as Error).message)}`, { cause: error });
  }
}
