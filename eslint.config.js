import fs from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each folder of src may import only those before it. The core also runs in a browser, so it may use nothing of Node's.
const core = [
  'diagnostics',
  'syntax',
  'expand',
  'model',
  'resolve',
  'ir',
  'check',
  'dialect',
  'link',
  'optimize',
  'lower',
  'emit',
  'driver',
];
const layers = [...core, 'files', 'node-host', 'project', 'plugin', 'cli'];

for (const entry of fs.readdirSync(new URL('src', import.meta.url), { withFileTypes: true })) {
  if (!(entry.isDirectory() ? layers : ['index.ts', 'generated.d.ts']).includes(entry.name) && entry.name[0] !== '.')
    throw new Error(`src/${entry.name} is in none of the layers that eslint.config.js lists`);
}

const above = (folders) => `^(\\.\\./)+(${folders})`;
const noNode = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'The core also runs in a browser. Ask the host: src/driver/host.ts.',
};
const sharedInCommon = 'What src/ and runtime/ share belongs in common/.';
const noRuntime = { regex: above('runtime/'), message: sharedInCommon };
const onlyContext = {
  regex: above('check/|resolve/subtyping|(linker|reach|dispatch|shapes)\\.ts'),
  message: 'Specialising sees only its context, and returns requirements: src/link/specialize/context.ts.',
};

/** Refuses both `import … from` and `import(…)` of what matches. */
function refusing(...patterns) {
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-syntax': ['error', ...dynamic] };
}

function rulesOfLayer(layer, index, ...more) {
  const later = [...layers.slice(index + 1).map((name) => `${name}/`), 'index\\.ts'];
  const noLater = { regex: above(later.join('|')), message: `src/${layer} may import only the layers before it.` };
  if (!core.includes(layer)) return refusing(noLater, noRuntime);
  const nodeGlobals = Object.keys(globals.node).filter((name) => !(name in globals.worker));
  return { ...refusing(noLater, noRuntime, noNode, ...more), 'no-restricted-globals': ['error', ...nodeGlobals] };
}

export default [
  { ignores: ['**/dist', 'generated', '**/*.{cj,cjts}.d.ts'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/*.ts'], rules: refusing(noRuntime) },
  ...layers.map((layer, index) => ({ files: [`src/${layer}/**`], rules: rulesOfLayer(layer, index) })),
  {
    files: ['src/link/specialize/**'],
    ignores: ['**/context.ts'],
    rules: rulesOfLayer('link', layers.indexOf('link'), onlyContext),
  },
  {
    files: ['common/**'],
    rules: refusing({ regex: '^\\.\\./', message: 'common/ stands on nothing else.' }, noNode),
  },
  { files: ['runtime/**'], rules: refusing({ regex: above('src/'), message: sharedInCommon }) },
  // std.ast parses with the compiler's own parser. This file is bundled by itself, and nothing imports it.
  {
    files: ['runtime/ast/parsing.ts'],
    rules: refusing({ regex: above('src/(?!syntax/|diagnostics/)'), message: sharedInCommon }),
  },
];
