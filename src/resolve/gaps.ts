// What a program lacks because a declaration did not parse, or an import failed. The checker asks here before it calls
// anything unknown, so that one mistake gives one message. For a program with no gap, each answer takes one test.
import { packagesUsedBy, type FileScope, type Gaps, type Package, type Program } from '../model/program.ts';
import type { Container } from '../model/symbols.ts';
import type { Type } from '../model/types.ts';
import type * as ast from '../syntax/ast.ts';

function gapsOf(program: Program): Gaps {
  return (program.gaps ??= { words: new Set(), declarations: [], imports: [] });
}

export function addBrokenDeclaration(file: FileScope, owner: Container | undefined, node: ast.ErrorNode): void {
  const gaps = gapsOf(file.package.program);
  for (const word of node.words) gaps.words.add(word);
  for (const name of node.declares) gaps.declarations.push({ name, within: owner ?? file.package });
  if (node.words.includes('import')) addFailedImport(file, undefined, node.words[0] !== 'import');
}

/** Without a name, it may have brought any. */
export function addFailedImport(file: FileScope, name: string | undefined, isPassedOn: boolean): void {
  gapsOf(file.package.program).imports.push({ file, name, isPassedOn });
}

function failedImportsIn(file: FileScope): Gaps['imports'] {
  const { imports = [] } = file.package.program.gaps ?? {};
  return imports.filter(
    (each) => each.file === file || (each.isPassedOn && packagesUsedBy(file.package).has(each.file.package)),
  );
}

export const hasFailedImport = (file: FileScope): boolean => failedImportsIn(file).length > 0;

const isCapitalized = (name: string): boolean => /^\p{Lu}/u.test(name);

/** Whether a name or a member that the file does not find may be declared in a gap. */
export function mayBeInGap(file: FileScope, name: string): boolean {
  const { gaps } = file.package.program;
  if (!gaps) return false;
  return gaps.words.has(name) || failedImportsIn(file).some((each) => each.name === undefined || each.name === name);
}

/** An imported enum brings its cases too. */
export function mayBeCaseInGap(file: FileScope, name: string): boolean {
  return isCapitalized(name) && failedImportsIn(file).some((each) => isCapitalized(each.name ?? name));
}

/** Whether a declaration of this name is lost there, which may hide or overload those that are found. */
export function hasLost(program: Program, within: Package | Container, name: string): boolean {
  return program.gaps?.declarations.some((each) => each.within === within && each.name === name) ?? false;
}

/** The same for what the file finds outside its package's declarations. */
export function isHiddenByGap(file: FileScope, name: string): boolean {
  const { program } = file.package;
  if (!program.gaps) return false;
  return hasLost(program, file.package, name) || failedImportsIn(file).some((each) => each.name === name);
}

export const hasBrokenMember = ({ node }: Container): boolean => node.members.some(({ kind }) => kind === 'error');

/** A member that declares no other name may be one. */
export const hasLostConstructor = ({ node }: Container): boolean =>
  node.members.some((each) => each.kind === 'error' && each.declares.every((name) => name === 'init'));

/** The declaration, and those that it is known to inherit. */
function lineageOf(owner: Container): Container[] {
  const lineage = new Set([owner]);
  for (const each of lineage) for (const { symbol } of each.supertypes ?? []) lineage.add(symbol);
  return [...lineage];
}

/** Whether members may be missing from it, its own or inherited. Its supertypes must have been resolved. */
export const isIncomplete = (owner: Container): boolean =>
  lineageOf(owner).some((each) => each.hasUnknownSupertype || hasBrokenMember(each));

/** Such a type may have any member, and any supertype. Its supertypes must have been resolved. */
export function hasUnknownAncestor(program: Program, type: Type): boolean {
  const { gaps } = program;
  if (!gaps) return false;
  if (type.kind === 'param')
    return (type.symbol.bounds ?? []).some(
      (bound) => bound.kind === 'invalid' || (bound.kind === 'named' && hasUnknownAncestor(program, bound)),
    );
  const name = type.kind === 'named' ? type.symbol.name : type.kind === 'primitive' ? type.name : undefined;
  if (name === undefined) return false;
  if (gaps.words.has('extend') && gaps.words.has(name)) return true;
  const extensions = program.extensions.get(type.kind === 'named' ? type.symbol : name) ?? [];
  const owners = type.kind === 'named' ? [type.symbol, ...extensions] : extensions;
  return owners.flatMap(lineageOf).some((each) => each.hasUnknownSupertype);
}
