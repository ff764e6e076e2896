// Chooses the declarations of the runtime that a program needs.
import { dataLoader, textOfData, type DataFiles } from '../model/data-files.ts';

type Target = 'node' | 'browser';

export interface Declaration {
  name: string;
  code: string;
  /** The other declarations that it mentions. */
  uses: string[];
}

/** By name, in the order in which they must stand. */
export type Runtime = ReadonlyMap<string, Declaration>;

/** A word that is not a property. No name of the program is also the runtime's; a word in a string may cost a few lines. */
const FREE_WORD = /(?<![.\w$])[A-Za-z_$][\w$]*/g;

const loadDeclarations = dataLoader((bytes): Runtime => {
  const all: Declaration[] = JSON.parse(textOfData(bytes));
  return new Map(all.map((each) => [each.name, each]));
});

export const loadRuntime = (data: DataFiles, target: Target): Promise<Runtime> =>
  loadDeclarations(data, `runtime-${target}`);

export function helpersIn(code: string, declarations: Runtime): string[] {
  return [...new Set(code.match(FREE_WORD)?.filter((word) => declarations.has(word)))];
}

export function runtimeFor(helpers: string[], declarations: Runtime): string {
  const used = new Set(helpers);
  // The set grows while it is walked.
  for (const name of used) for (const other of declarations.get(name)!.uses) used.add(other);
  return Array.from(declarations.values(), ({ name, code }) => (used.has(name) ? code : '')).join('');
}
