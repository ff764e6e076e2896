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

const loadDeclarations = dataLoader((bytes): Runtime => {
  const all: Declaration[] = JSON.parse(textOfData(bytes));
  return new Map(all.map((each) => [each.name, each]));
});

/** The code is indented if it will be enclosed in a function. */
export const loadRuntime = (data: DataFiles, target: Target, isEnclosed: boolean): Promise<Runtime> =>
  loadDeclarations(data, `runtime-${target}${isEnclosed ? '' : '-module'}`);

export function runtimeFor(helpers: Set<string>, declarations: Runtime): string {
  const used = new Set([...helpers].filter((name) => declarations.has(name)));
  // The set grows while it is walked.
  for (const name of used) for (const other of declarations.get(name)!.uses) used.add(other);
  return Array.from(declarations.values(), ({ name, code }) => (used.has(name) ? code : '')).join('');
}
