// C's memory. An address is an Int64, and the memory around it is seen through a DataView.
import { Fault } from '../../errors/faults.ts';
import { isSafe, wrapInt64, type Int64 } from '../../numbers/integers.ts';
import { cKoffi } from './koffi.ts';
import { cSystemLibrary } from './libraries.ts';

// Making a view takes microseconds, so each covers many addresses. Only those that are used need be mapped.
const WINDOW_SIZE = 16777216;
const FIRST_PAGE = 4096;

interface MemoryWindow {
  start: Int64;
  view: DataView;
}

const memoryWindows = new Map<number, MemoryWindow>();
let recentWindow: MemoryWindow | undefined;
let heapFunctions: Record<'malloc' | 'free' | 'strlen', (argument: Int64) => Int64> | undefined;

function heapOfC(): NonNullable<typeof heapFunctions> {
  return (heapFunctions ??= {
    malloc: cSystemLibrary().func('malloc', 'int64', ['int64']),
    free: cSystemLibrary().func('free', 'void', ['int64']),
    strlen: cSystemLibrary().func('strlen', 'int64', ['int64']),
  });
}

function openWindow(start: Int64, size: number): MemoryWindow {
  return { start, view: new DataView(cKoffi().view(BigInt.asUintN(64, BigInt(start)), size)) };
}

/** Leaves a window on these bytes in `recentWindow`, and gives their offset in it. */
function focusOn(address: Int64, size: number): number {
  if (typeof address === 'number' && typeof recentWindow?.start === 'number') {
    const offset = address - recentWindow.start;
    if (offset >= 0 && offset + size <= recentWindow.view.byteLength) return offset;
  }
  if (address >= 0 && address < FIRST_PAGE) throw new Fault('SegmentationFault', 'a null pointer is read or written');
  if (typeof address === 'bigint' || address < 0 || size > FIRST_PAGE) {
    recentWindow = openWindow(address, size);
    return 0;
  }
  const start = Math.max(FIRST_PAGE, address - (address % WINDOW_SIZE));
  if (!memoryWindows.has(start)) memoryWindows.set(start, openWindow(start, WINDOW_SIZE + FIRST_PAGE));
  recentWindow = memoryWindows.get(start);
  return address - start;
}

export function cAdvance(address: Int64, count: Int64, size: number): Int64 {
  if (typeof address === 'number' && typeof count === 'number') {
    const distance = count * size;
    if (isSafe(distance) && isSafe(address + distance)) return address + distance;
  }
  return wrapInt64(BigInt(address) + BigInt(count) * BigInt(size));
}

/** Makes no bigint for a value that is not one. */
function readWord(view: DataView, at: number, high: number): Int64 {
  const low = view.getUint32(at, true);
  const value = high * 4294967296 + low;
  return isSafe(value) ? value : (BigInt(high) << 32n) + BigInt(low);
}

export function cRead(type: string, address: Int64): Int64 | boolean {
  const at = focusOn(address, 8);
  const { view } = recentWindow!;
  switch (type) {
    case 'bool':
      return view.getUint8(at) !== 0;
    case 'int8':
      return view.getInt8(at);
    case 'uint8':
      return view.getUint8(at);
    case 'int16':
      return view.getInt16(at, true);
    case 'uint16':
      return view.getUint16(at, true);
    case 'int32':
      return view.getInt32(at, true);
    case 'uint32':
      return view.getUint32(at, true);
    case 'int64':
      return readWord(view, at, view.getInt32(at + 4, true));
    case 'uint64':
      return readWord(view, at, view.getUint32(at + 4, true));
    case 'float':
      return view.getFloat32(at, true);
    default:
      return view.getFloat64(at, true);
  }
}

export function cWrite(type: string, address: Int64, value: Int64 | boolean): void {
  const at = focusOn(address, 8);
  const { view } = recentWindow!;
  switch (type) {
    case 'bool':
    case 'int8':
    case 'uint8':
      return view.setUint8(at, Number(value));
    case 'int16':
    case 'uint16':
      return view.setUint16(at, Number(value), true);
    case 'int32':
    case 'uint32':
      return view.setUint32(at, Number(value), true);
    case 'int64':
    case 'uint64':
      if (typeof value !== 'number') return view.setBigUint64(at, BigInt(value), true);
      view.setUint32(at, value, true);
      return view.setUint32(at + 4, Math.floor(value / 4294967296), true);
    case 'float':
      return view.setFloat32(at, Number(value), true);
    default:
      return view.setFloat64(at, Number(value), true);
  }
}

export function cAllocate(size: Int64): Int64 {
  return heapOfC().malloc(size);
}

export function cFree(address: Int64): void {
  heapOfC().free(address);
}

export function bytesOfC(address: Int64, size: number): Buffer {
  const at = focusOn(address, size);
  return Buffer.from(recentWindow!.view.buffer, at, size);
}

export function cTextSize(address: Int64): number {
  return address === 0 ? 0 : Number(heapOfC().strlen(address));
}

export function cReadText(address: Int64): string {
  return address === 0 ? '' : bytesOfC(address, cTextSize(address)).toString('latin1');
}

export function cWriteText(address: Int64, text: string): void {
  bytesOfC(address, text.length + 1).write(`${text}\0`, 'latin1');
}
