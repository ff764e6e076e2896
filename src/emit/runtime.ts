// Chooses the declarations of the runtime that a program needs.
import { readData } from '#generated/data';
import { memoized } from '../model/program.ts';

type Target = 'node' | 'browser';

interface Declaration {
  name: string;
  code: string;
  /** The other declarations that it mentions. */
  uses: string[];
}

const decoded = new Map<Target, Map<string, Declaration>>();

/** A word that is not a property. No name of the program is also the runtime's; a word in a string may cost a few lines. */
const FREE_WORD = /(?<![.\w$])[A-Za-z_$][\w$]*/g;

function declarationsFor(target: Target): Map<string, Declaration> {
  return memoized(decoded, target, () => {
    const all: Declaration[] = JSON.parse(readData(`runtime-${target}`).toString());
    return new Map(all.map((each) => [each.name, each]));
  });
}

export function helpersIn(code: string, target: Target): string[] {
  const declarations = declarationsFor(target);
  return [...new Set(code.match(FREE_WORD)?.filter((word) => declarations.has(word)))];
}

export function runtimeFor(helpers: string[], target: Target): string {
  const declarations = declarationsFor(target);
  const used = new Set(helpers);
  // The set grows while it is walked.
  for (const name of used) for (const other of declarations.get(name)!.uses) used.add(other);
  return Array.from(declarations.values(), ({ name, code }) => (used.has(name) ? code : '')).join('');
}
