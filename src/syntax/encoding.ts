// Source files are UTF-8, or UTF-16 with a byte-order mark. Any other encoding could only be guessed, so it is refused.
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import { Source } from '../diagnostics/source.ts';

const LINE_FEED = 0x0a;

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);

function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  return startsWith(bytes, 0xff, 0xfe) ? 'utf-16le' : startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : 'utf-8';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Zero bytes among the first four give away a wide encoding, because a program starts with ASCII. */
function unreadableWideEncoding(bytes: Uint8Array): string | undefined {
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? '0' : 'x')).join('');
  if (['x000', '000x', '00xx'].includes(zeros) || startsWith(bytes, 0xff, 0xfe, 0, 0)) return 'UTF-32';
  return zeros === 'x0x0' || zeros === '0x0x' ? 'UTF-16 without a byte-order mark' : undefined;
}

function firstLineNotInUtf8(bytes: Uint8Array): { index: number; line: Uint8Array } {
  for (let index = 0, start = 0; ; index++) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    if (decodeStrictly(line, 'utf-8') === undefined) return { index, line };
    start = end;
  }
}

/** Common Chinese characters take two high bytes in GBK; an accented letter in a Western code page takes one. */
function likelyEncoding(line: Uint8Array): string {
  const pairs = line.filter((byte, i) => byte >= 0x80 && line[i + 1] >= 0x80).length;
  return pairs > 0 ? 'GBK' : 'Windows-1252';
}

function startOfLine(text: string, index: number): number {
  let offset = 0;
  for (let i = 0; i < index; i++) offset = text.indexOf('\n', offset) + 1;
  return offset;
}

/** A file with carriage returns alone ends its lines with them. */
const withLineFeeds = (text: string): string => (text.includes('\n') ? text : text.replaceAll('\r', '\n'));

export function decodeSource(path: string, content: string | Uint8Array, findings: Finding[]): Source {
  if (typeof content === 'string') return new Source(path, withLineFeeds(content.replace(/^\uFEFF/, '')));
  const encoding = encodingOf(content);
  const wide = unreadableWideEncoding(content);
  const text = wide ? undefined : decodeStrictly(content, encoding);
  if (text !== undefined) return new Source(path, withLineFeeds(text));

  const source = new Source(path, wide ? '' : new TextDecoder(encoding).decode(content));
  const bad = !wide && encoding === 'utf-8' ? firstLineNotInUtf8(content) : undefined;
  const start = Math.max(0, source.text.indexOf('\uFFFD', startOfLine(source.text, bad?.index ?? 0)));
  const likely = wide ?? (bad ? likelyEncoding(bad.line) : 'damaged UTF-16');
  findings.push({ source, span: { start, end: start + 1 }, problem: problems.invalidEncoding(likely) });
  return source;
}

/** The inverse of `decodeSource`: a text with the encoding, the byte-order mark and the line ends of `original`. */
export function encodeLike(original: string | Uint8Array, text: string): Uint8Array {
  const encoding = typeof original === 'string' ? 'utf-8' : encodingOf(original);
  const old = typeof original === 'string' ? original : new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const lines = old.includes('\r') && !old.includes('\n') ? text.replaceAll('\n', '\r') : text;
  const whole = old.startsWith('\uFEFF') ? `\uFEFF${lines}` : lines;
  if (encoding === 'utf-8') return new TextEncoder().encode(whole);
  const units = new DataView(new ArrayBuffer(2 * whole.length));
  for (let i = 0; i < whole.length; i++) units.setUint16(2 * i, whole.charCodeAt(i), encoding === 'utf-16le');
  return new Uint8Array(units.buffer);
}
