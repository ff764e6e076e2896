// The Time Zone Information Format of RFC 8536.
import { posixRule, type ZonePeriod, type ZoneRules } from './posix-rule.ts';

interface TzifBlock {
  readonly transitions: readonly { readonly second: number; readonly period: ZonePeriod }[];
  readonly initial: ZonePeriod;
  readonly end: number;
}

const TZIF_HEADER_SIZE = 44;

function malformedTzif(): never {
  throw new RangeError('malformed TZif data');
}

function tzifText(bytes: Uint8Array, start: number, end: number): string {
  return Array.from(bytes.subarray(start, end), (byte) => String.fromCharCode(byte)).join('');
}

/** Reading past the end throws a RangeError too. */
function readTzifBlock(bytes: Uint8Array, start: number, timeSize: 4 | 8): TzifBlock {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (tzifText(bytes, start, start + 4) !== 'TZif') malformedTzif();
  const count = (index: number): number => view.getUint32(start + 20 + 4 * index);
  const times = start + TZIF_HEADER_SIZE;
  const indices = times + count(3) * timeSize;
  const types = indices + count(3);
  const names = types + count(4) * 6;
  const leaps = names + count(5);
  const end = leaps + count(2) * (timeSize + 4) + count(1) + count(0);
  if (end > bytes.length) malformedTzif();

  const periods = Array.from({ length: count(4) }, (_, index): ZonePeriod => {
    const name = names + view.getUint8(types + index * 6 + 5);
    if (name >= leaps) malformedTzif();
    return { offset: view.getInt32(types + index * 6), name: tzifText(bytes, name, leaps).replace(/\0[^]*/, '') };
  });
  const transitions = Array.from({ length: count(3) }, (_, index) => ({
    second: timeSize === 4 ? view.getInt32(times + index * 4) : Number(view.getBigInt64(times + index * 8)),
    period: periods[view.getUint8(indices + index)] ?? malformedTzif(),
  }));
  return { transitions, initial: periods[0] ?? malformedTzif(), end };
}

function tzifRules({ transitions, initial }: TzifBlock, future: ZoneRules | undefined): ZoneRules {
  return (second) => {
    let passed = 0;
    for (let limit = transitions.length; passed < limit;) {
      const middle = (passed + limit) >> 1;
      if ((transitions[middle]?.second ?? Infinity) <= second) passed = middle + 1;
      else limit = middle;
    }
    if (future && passed === transitions.length) return future(second);
    return transitions[passed - 1]?.period ?? initial;
  };
}

export function zoneFromTzif(bytes: Uint8Array): ZoneRules | undefined {
  try {
    const narrow = readTzifBlock(bytes, 0, 4);
    if (bytes[4] === 0) return tzifRules(narrow, undefined);
    const wide = readTzifBlock(bytes, narrow.end, 8);
    return tzifRules(wide, posixRule(tzifText(bytes, wide.end, bytes.length).trim()));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
