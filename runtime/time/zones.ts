// A zone comes from the system's TZif files, as under cjc, and from Intl on a host without them.
import { nodeFs } from '../process/host.ts';
import type { Int64 } from '../numbers/integers.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';
import type { ZonePeriod, ZoneRules } from './posix-rule.ts';
import { zoneFromTzif } from './tzif.ts';

const SECONDS_IN_400_YEARS = 12_622_780_800n;
const YEAR_10000 = 253_402_300_800;
const YEAR_200 = -55_855_785_600;

/** Rules repeat every 400 years and nothing changed in antiquity, so any moment has a stand-in that `Date` can hold. */
function zonePeriodAt(rules: ZoneRules, second: Int64): ZonePeriod {
  if (second <= YEAR_10000) return rules(Math.max(Number(second), YEAR_200));
  return rules(YEAR_10000 + Number((BigInt(second) - BigInt(YEAR_10000)) % SECONDS_IN_400_YEARS));
}

export function zoneOffsetAt(rules: ZoneRules, second: Int64): number {
  return zonePeriodAt(rules, second).offset;
}

export function zoneNameAt(rules: ZoneRules, second: Int64): string {
  return zonePeriodAt(rules, second).name;
}

export function fixedZone(name: string, offset: number): ZoneRules {
  return () => ({ name, offset });
}

export function zoneFromFile(path: string): ZoneRules | undefined {
  try {
    const bytes = nodeFs()?.readFileSync(decodeUtf8(path));
    return bytes && zoneFromTzif(bytes);
  } catch {
    return undefined;
  }
}

export function zoneFromIntl(id: string): ZoneRules | undefined {
  const namer = (timeZoneName: 'longOffset' | 'short'): ((second: number) => string) => {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName });
    return (second) => format.formatToParts(second * 1000).find(({ type }) => type === 'timeZoneName')?.value ?? '';
  };
  try {
    const [offsetText, name] = [namer('longOffset'), namer('short')];
    return (second) => {
      const text = offsetText(second);
      const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d+/g)?.map(Number) ?? [];
      const size = hours * 3600 + minutes * 60 + seconds;
      return { offset: text.includes('+') ? size : 0 - size, name: encodeUtf8(name(second)) };
    };
  } catch {
    return undefined;
  }
}

export function zoneSearchPath(): string | undefined {
  const path = globalThis.process?.env?.['CJ_TZPATH'];
  return path ? encodeUtf8(path) : undefined;
}

export function localZoneId(): string {
  return encodeUtf8(
    globalThis.process?.env?.['TZ'] || linkedZoneId() || Intl.DateTimeFormat().resolvedOptions().timeZone,
  );
}

function linkedZoneId(): string | undefined {
  try {
    return nodeFs()?.readlinkSync('/etc/localtime').split('zoneinfo/')[1];
  } catch {
    return undefined;
  }
}
