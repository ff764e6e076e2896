// The rule in the form of POSIX's TZ variable that ends a TZif file, such as `CET-1CEST,M3.5.0,M10.5.0/3`.

export interface ZonePeriod {
  /** Seconds east of UTC. */
  readonly offset: number;
  readonly name: string;
}

export type ZoneRules = (second: number) => ZonePeriod;

function posixSeconds(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.split(':').map((part) => Math.abs(Number(part)));
  return (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** The start of the day that `Jn`, `n` or `Mm.w.d` names, in milliseconds. */
function posixDay(day: string, year: number): number {
  const [first = 0, week = 0, weekday = 0] = day.match(/\d+/g)?.map(Number) ?? [];
  // The J form never counts 29 February.
  if (day.startsWith('J')) return first < 60 ? Date.UTC(year, 0, first) : Date.UTC(year, 2, first - 59);
  if (!day.startsWith('M')) return Date.UTC(year, 0, first + 1);
  const weekStart = new Date(week === 5 ? Date.UTC(year, first, -6) : Date.UTC(year, first - 1, week * 7 - 6));
  return weekStart.getTime() + ((weekday - weekStart.getUTCDay() + 7) % 7) * 86_400_000;
}

export function posixRule(text: string): ZoneRules | undefined {
  const name = '([A-Za-z]{3,}|<[^>]*>)';
  const minutes = '(?::[0-5]?\\d){0,2}';
  const offset = `([+-]?(?:[01]?\\d|2[0-4])${minutes})`;
  const day = 'J?(?:[0-2]?\\d?\\d|3[0-5]\\d|36[0-5])|M(?:1[0-2]|0?[1-9])\\.[1-5]\\.[0-6]';
  const change = `,(${day})(?:/([+-]?\\d{1,3}${minutes}))?`;
  const parts = new RegExp(`^${name}${offset}(?:${name}${offset}?(?:${change}${change})?)?$`).exec(text);
  if (!parts) return undefined;
  const [, standardName = '', west = '', summerName, summerWest] = parts;
  const [startDay = 'M3.2.0', startTime = '2', endDay = 'M11.1.0', endTime = '2'] = parts.slice(5);
  const period = (quoted: string, offset: number): ZonePeriod => ({ name: quoted.replace(/[<>]/g, ''), offset });
  const standard = period(standardName, 0 - posixSeconds(west));
  if (!summerName) return () => standard;
  const summer = period(summerName, summerWest ? 0 - posixSeconds(summerWest) : standard.offset + 3600);
  return (second) => {
    const year = new Date((second + standard.offset) * 1000).getUTCFullYear();
    const start = posixDay(startDay, year) / 1000 + posixSeconds(startTime) - standard.offset;
    const end = posixDay(endDay, year) / 1000 + posixSeconds(endTime) - summer.offset;
    const isSummer = start < end ? start <= second && second < end : second < end || start <= second;
    return isSummer ? summer : standard;
  };
}
