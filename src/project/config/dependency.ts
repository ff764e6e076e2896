// One entry of [dependencies], or of a table like it.
import { isTable, type Field } from './field.ts';
import { isModuleName } from './module-names.ts';
import { parseRange, type VersionRange } from './versions.ts';

/** With none of the three, the default branch. */
export interface GitOrigin {
  git: string;
  commitId?: string;
  branch?: string;
  tag?: string;
}

export type Origin =
  { kind: 'path'; path: Field } | { kind: 'git'; where: GitOrigin } | { kind: 'repository'; range: VersionRange };

export interface Dependency {
  name: string;
  origin: Origin;
  outputType?: 'static' | 'dynamic';
  /** Beside a path or a git URL, the version that the module there should have. */
  expected?: VersionRange;
  field: Field;
}

/** Keeps the one that counts: a commit before a branch, and a branch before a tag. */
export function gitOrigin({ git, commitId, branch, tag }: GitOrigin): GitOrigin {
  return { git, ...(commitId ? { commitId } : branch ? { branch } : tag ? { tag } : {}) };
}

function rangeIn(field: Field): VersionRange | undefined {
  const text = field.text();
  if (text === undefined) return undefined;
  const hint = 'write one version, "1.2.0", or intervals of them: "[1.2.0, 2.0.0)", "(, 1.0.0), [2.0.0, )"';
  return parseRange(text) ?? field.fail(`'${text}' is not a version requirement`, hint);
}

export function readDependency(field: Field): Dependency {
  const { name } = field;
  if (!isModuleName(name)) field.fail(`'${name}' is not the name of a module`, 'write name, or "organization::name"');
  const hint = `write ${name} = "1.0.0", or { path = "…" }, or { git = "…" }`;
  if (typeof field.value === 'string') return { name, field, origin: { kind: 'repository', range: rangeIn(field)! } };
  if (!isTable(field.value)) field.fail(`'${name}' must be a version or a table`, hint);

  field.expect('path', 'git', 'branch', 'tag', 'commitId', 'commit', 'version', 'output-type');
  const text = (key: string): string | undefined => field.get(key).text();
  // To ignore it would build another commit than the one that was asked for.
  if (text('commit')) field.get('commit').warn("cjpm calls this key 'commitId'");
  const [git, range] = [text('git'), rangeIn(field.get('version'))];
  const common = { name, field, outputType: field.get('output-type').oneOf('static', 'dynamic') };
  if (text('path') && git) field.fail(`'${name}' has both a path and a git URL`, 'keep one');
  if (text('path')) return { ...common, expected: range, origin: { kind: 'path', path: field.get('path') } };
  if (git) {
    const where = { git, commitId: text('commitId') ?? text('commit'), branch: text('branch'), tag: text('tag') };
    return { ...common, expected: range, origin: { kind: 'git', where: gitOrigin(where) } };
  }
  if (!range) return field.fail(`nothing says where '${name}' comes from`, hint);
  return { ...common, origin: { kind: 'repository', range } };
}
