// Versions, and cjpm's requirements on them: `1.0.0`, `[1.0.0, 2.0.0)`, `(, 1.0.0), 4.0.0`.

const VERSION = String.raw`(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){2}`;
const PART = String.raw`(${VERSION})|([[(])(${VERSION})?,(${VERSION})?([\])])`;

export const isVersion = (text: string): boolean => new RegExp(`^${VERSION}$`).test(text);

export function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => version.split('.').map((part) => parseInt(part, 10)));
  return left[0] - right[0] || left[1] - right[1] || left[2] - right[2];
}

export interface VersionRange {
  text: string;
  includes(version: string): boolean;
}

/** Nothing if the text is not a requirement. */
export function parseRange(text: string): VersionRange | undefined {
  const compact = text.trim().replace(/\s*([,[\]()])\s*/g, '$1');
  if (!new RegExp(`^(?:${PART})(?:,(?:${PART}))*$`).test(compact)) return undefined;
  const parts = [...compact.matchAll(new RegExp(PART, 'g'))];
  const isBefore = (a: string | undefined, b: string | undefined, mayEqual: boolean): boolean =>
    !a || !b || compareVersions(a, b) < (mayEqual ? 1 : 0);
  return {
    text,
    includes: (version) =>
      parts.some(([, exact, opening, low, high, closing]) =>
        exact ? exact === version : isBefore(low, version, opening === '[') && isBefore(version, high, closing === ']'),
      ),
  };
}
