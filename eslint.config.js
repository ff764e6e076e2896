import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each folder of src may import only those before it.
const layers = [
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
  'files',
  'macro-host',
  'project',
  'plugin',
  'cli',
];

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
  ...layers.slice(0, -1).map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: layers.slice(index + 1).map((later) => `**/${later}/*`) }],
    },
  })),
];
