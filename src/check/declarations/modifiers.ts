// Which modifiers each kind of declaration takes in each place, and which of them exclude one another.
import { problems } from '../../diagnostics/catalogue.ts';
import { report, type FileScope } from '../../model/program.ts';
import { accessLevels } from '../../model/symbols.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Checker, Context } from '../context.ts';
import { checkAnnotations } from './annotations.ts';
import { declarationSites, type Site } from './sites.ts';

type Allowed = readonly string[];
const access: Allowed = accessLevels;
const overriding: Allowed = ['override', 'redef'];

const allowedModifiers: Record<Site['place'], Record<string, Allowed>> = {
  file: {
    package: ['internal', 'protected', 'public'],
    import: access,
    function: [...access, 'const', 'unsafe', 'foreign'],
    main: ['unsafe'],
    macro: ['public'],
    variable: [...access, 'foreign'],
    class: [...access, 'open', 'abstract', 'sealed'],
    interface: [...access, 'open', 'sealed'],
    struct: access,
    enum: access,
    'type alias': access,
  },
  class: {
    function: [...access, ...overriding, 'static', 'open', 'operator', 'const', 'unsafe'],
    property: [...access, ...overriding, 'static', 'open', 'mut'],
    variable: [...access, 'static'],
    constructor: [...access, 'const'],
    'member parameter': access,
    'static initialiser': ['static', 'const'],
  },
  struct: {
    function: [...access, ...overriding, 'static', 'mut', 'operator', 'const', 'unsafe'],
    property: [...access, ...overriding, 'static', 'mut'],
    variable: [...access, 'static'],
    constructor: [...access, 'const'],
    'member parameter': access,
    'static initialiser': ['static', 'const'],
  },
  interface: {
    function: ['public', ...overriding, 'static', 'open', 'mut', 'operator', 'const', 'unsafe'],
    property: ['public', ...overriding, 'static', 'open', 'mut'],
  },
  enum: {
    function: [...access, ...overriding, 'static', 'operator', 'const', 'unsafe'],
    property: [...access, ...overriding, 'static', 'mut'],
  },
  extension: {
    function: [...access, 'static', 'mut', 'operator', 'const', 'unsafe'],
    property: [...access, 'static', 'mut'],
  },
  block: { function: ['const', 'unsafe'] },
};

/** Each of the first group excludes each other one of the second. */
const conflicts: [Allowed, Allowed][] = [
  [access, access],
  [['sealed'], ['private', 'internal', 'protected']],
  [['private'], ['open']],
  [['static'], ['open', 'override', 'operator']],
  [['redef'], ['open', 'override', 'operator']],
  [['const'], ['open', 'mut', 'foreign']],
];

function areInConflict(a: string, b: string, role: Site['role']): boolean {
  const pairs = role === 'function' ? [...conflicts, [['static'], ['mut']]] : conflicts;
  return pairs.some(([x, y]) => (x.includes(a) && y.includes(b)) || (x.includes(b) && y.includes(a)));
}

function allowedAt({ place, role }: Site): Allowed {
  const table = allowedModifiers[place];
  return Object.hasOwn(table, role) ? table[role] : [];
}

function checkModifiers(file: FileScope, site: Site): void {
  const allowed = allowedAt(site);
  const seen: string[] = [];
  for (const modifier of site.head.modifiers) {
    const { text } = modifier;
    if (seen.includes(text)) return report(file, modifier, problems.duplicateModifier(text));
    if (!allowed.includes(text))
      return report(file, modifier, problems.invalidModifier(text, site.role, site.place, allowed));
    const rival = seen.find((earlier) => areInConflict(earlier, text, site.role));
    if (rival) return report(file, modifier, problems.conflictingModifiers(rival, text));
    seen.push(text);
  }
}

export function checkHead(checker: Checker, file: FileScope, site: Site): void {
  checkModifiers(file, site);
  if (site.head.annotations.length > 0) checkAnnotations(checker, file, site);
}

export function checkLocalHead(cx: Context, node: ast.FunctionDecl | ast.VariableDecl | ast.ExprOf<'lambda'>): void {
  const sites: Site[] =
    node.kind === 'lambda'
      ? [{ head: { ...node, modifiers: [] }, role: 'lambda', place: 'block' }]
      : declarationSites(node, 'block');
  for (const site of sites) checkHead(cx.checker, cx.where.file, site);
}
