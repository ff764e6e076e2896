// Lets instances of a generic declaration share their code where it came out the same. All that read alike start in one
// group, and groups are split until the members of each refer to the same groups: `ArrayList<A>` and `ArrayList<B>` stay
// together although each mentions its own iterator class, because those stay together too.
import type * as js from './js.ts';
import type { Declaration } from './layout.ts';

/** A top-level function or class. */
export interface Unit extends Declaration {
  /** Units may be shared only within a family: the instances of one declaration. */
  family?: object;
}

interface Reading {
  unit: Unit;
  references: js.Identifier[];
  group: number;
}

/** The unit's code as text, with a blank for each of the `open` names, which are collected in order. */
function read(node: unknown, open: Set<unknown>, references: js.Identifier[]): string {
  if (typeof node !== 'object' || node === null) return JSON.stringify(node) ?? '';
  if (open.has(node)) {
    references.push(node as js.Identifier);
    return '#';
  }
  let text = '(';
  for (const [key, child] of Object.entries(node)) if (key !== 'loc') text += `${read(child, open, references)},`;
  return `${text})`;
}

function regroup(readings: Reading[], keyOf: (reading: Reading) => string): number {
  const groups = new Map<string, number>();
  const keys = readings.map(keyOf);
  readings.forEach((reading, i) => {
    if (!groups.has(keys[i])) groups.set(keys[i], groups.size);
    reading.group = groups.get(keys[i])!;
  });
  return groups.size;
}

/** Returns the units that remain. The names of the others are changed to those of their twins. */
export function shareUnits(units: Unit[]): Unit[] {
  const families = new Map<object | undefined, number>();
  for (const { family } of units) families.set(family, (families.get(family) ?? 0) + 1);
  const familyIds = new Map([...families.keys()].map((family, i) => [family, i]));
  const readings: Reading[] = units
    .filter(({ family }) => family && families.get(family)! > 1)
    .map((unit) => ({ unit, references: [], group: 0 }));
  const byName = new Map(readings.map((reading) => [reading.unit.name, reading]));
  const open = new Set(byName.keys());

  let count = regroup(
    readings,
    ({ unit, references }) => `${familyIds.get(unit.family)} ${read(unit.statement, open, references)}`,
  );
  for (let before = 0; count > before;) {
    before = count;
    count = regroup(
      readings,
      ({ group, references }) => `${group} ${references.map((name) => byName.get(name)!.group).join()}`,
    );
  }

  const kept = new Map<number, Unit>();
  for (const { unit, group } of readings) {
    if (!kept.has(group)) kept.set(group, unit);
    unit.name.name = kept.get(group)!.name.name;
  }
  return units.filter((unit) => !byName.has(unit.name) || kept.get(byName.get(unit.name)!.group) === unit);
}
