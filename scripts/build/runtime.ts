// Turns the TypeScript of runtime/ into the declarations that go into an output.
import fs from 'node:fs';
import { builtinModules } from 'node:module';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { parseAst } from 'rollup/parseAst';
import type { Declaration } from '../../src/emit/runtime.ts';
import { bundling, filesIn, read } from './inputs.ts';

const SEPARATE_BUNDLES = ['runtime/ast/tokens.ts', 'runtime/ast/parsing.ts'];

/** The parts of runtime/ that deal with state outside the program's own objects, which every thread can reach. */
const OUTSIDE_STATE = ['border/', 'collections/weak-', 'macros/', 'node/', 'process/', 'threads/', 'time/clocks'];

function exportsUnder(prefixes: string[]): string[] {
  return filesIn('runtime', '.ts')
    .filter((file) => prefixes.some((prefix) => file.startsWith(`runtime/${prefix}`)))
    .flatMap((file) => Array.from(read(file).matchAll(/^export (?:function\*?|const) (\w+)/gm), (match) => match[1]));
}

/** A function, a class or a variable, as far as this file reads it. */
type TopLevelNode = { start: number; end: number } & (
  { id: { name: string } } | { declarations: { id: { name: string } }[] }
);

interface SeparateBundle {
  scope: string;
  names: string[];
  script: string;
  exports: string;
}

interface BundledRuntime {
  code: string;
  exports: string[];
}

const commonFiles = (): string[] =>
  filesIn('runtime', '.ts').filter((file) => !file.startsWith('runtime/browser/') && !file.startsWith('runtime/ast/'));

const exportAll = (files: string[], root: string): string =>
  files.map((file) => `export * from '${root}/${file}';\n`).join('');

async function bundleRuntime(host: string): Promise<BundledRuntime> {
  const plugins: esbuild.Plugin[] = [
    {
      name: 'host',
      setup: (build) => build.onResolve({ filter: /\/host\.ts$/ }, () => ({ path: path.resolve(host) })),
    },
  ];
  const { outputFiles } = await esbuild.build({
    ...bundling,
    stdin: { contents: exportAll(commonFiles(), '.'), resolveDir: '.' },
    write: false,
    plugins,
  });
  const [code, exported] = outputFiles[0].text.split(/^export \{/m);
  const renamed = exported.match(/\w+ as (\w+)/);
  if (renamed) throw new Error(`two runtime files declare ${renamed[1]}`);
  return { code, exports: exported.match(/\w+/g)! };
}

function collectNames(node: object, names: Set<string>): Set<string> {
  const { type, name, computed } = node as { type?: string; name: string; computed?: boolean };
  if (type === 'Identifier') names.add(name);
  for (const [key, child] of Object.entries(node)) {
    const isLabel = (key === 'property' || key === 'key') && !computed;
    if (typeof child === 'object' && child !== null && !isLabel) collectNames(child, names);
  }
  return names;
}

/** The host's globals that the code uses. They are the names that a minifier cannot shorten. */
async function globalsOf(code: string): Promise<string[]> {
  const minified = await esbuild.transform(code, { format: 'iife', minifyIdentifiers: true, treeShaking: false });
  return [...collectNames(parseAst(minified.code), new Set())].filter((name) => name.length > 2);
}

/** Each declaration with the others that it mentions. An `iife` is indented, for the function that encloses an executable. */
async function declarationsOf(runtime: string, format: 'iife' | 'esm'): Promise<Declaration[]> {
  const { code } = await esbuild.transform(runtime, { format, treeShaking: false, charset: 'utf8' });
  const topLevel: unknown = parseAst(code).body;
  // It is `(() => { … })();`.
  type Enclosure = [{ expression: { callee: { body: { body: TopLevelNode[] } } } }];
  const statements =
    format === 'esm' ? (topLevel as TopLevelNode[]) : (topLevel as Enclosure)[0].expression.callee.body.body;
  const nameOf = (node: TopLevelNode): string => ('id' in node ? node : node.declarations[0]).id.name;
  const declared = new Set(statements.map(nameOf));
  return statements.map((statement) => ({
    name: nameOf(statement),
    code:
      format === 'iife'
        ? `  ${code.slice(statement.start, statement.end)}\n`
        : `${code.slice(statement.start, statement.end)}\n`,
    uses: [...collectNames(statement, new Set())].filter((name) => declared.has(name) && name !== nameOf(statement)),
  }));
}

/** A separate bundle is a finished script that declares one name, and the functions through which a program calls it. */
async function bundleSeparately(file: string): Promise<SeparateBundle> {
  const names = Array.from(read(file).matchAll(/^export (?:function|const) (\w+)/gm), (match) => match[1]);
  const scope = `${path.basename(file, '.ts')}Primitives`;
  const { outputFiles } = await esbuild.build({
    ...bundling,
    entryPoints: [file],
    format: 'iife',
    globalName: scope,
    minify: true,
    write: false,
    alias: { '#generated': './generated' },
  });
  const script = outputFiles[0].text.replace('"use strict";', '').replace(`var ${scope}=`, `const ${scope}=`).trimEnd();
  const exports = names.map((name) => `function ${name}(...args) { return ${scope}.${name}(...args); }\n`);
  return { scope, names, script, exports: exports.join('') };
}

/** Writes the declarations for one target, and gives their names. */
async function writeRuntime(target: string, { code }: BundledRuntime): Promise<string[]> {
  const kept = (await esbuild.transform(code, { format: 'esm', treeShaking: true })).code;
  if (kept !== '') throw new Error(`the runtime must have no effect as it loads, but this may have:\n${kept}`);
  const [enclosed, topLevel] = await Promise.all([declarationsOf(code, 'iife'), declarationsOf(code, 'esm')]);
  fs.writeFileSync(`dist/data/runtime-${target}`, JSON.stringify(enclosed));
  fs.writeFileSync(`dist/data/runtime-${target}-module`, JSON.stringify(topLevel));
  return enclosed.map(({ name }) => name);
}

/** What tsc needs to check the compiler's and the library's uses of the runtime. */
function writeTypes(exports: string[]): void {
  const union = exports.map((name) => `'${name}'`).join(' | ');
  fs.writeFileSync(
    'generated/runtime-names.d.ts',
    `declare module '#generated/runtime-names' { export type RuntimeName = ${union}; }\n`,
  );
  fs.writeFileSync('generated/runtime-exports.ts', exportAll([...commonFiles(), ...SEPARATE_BUNDLES], '..'));
}

/** Gives the names that the runtime exports. */
export async function generateRuntime(): Promise<string[]> {
  const bundles = await Promise.all(SEPARATE_BUNDLES.map(bundleSeparately));
  const [node, browser] = await Promise.all(['runtime/process/host.ts', 'runtime/browser/host.ts'].map(bundleRuntime));
  const names = (await Promise.all([writeRuntime('node', node), writeRuntime('browser', browser)])).flat();
  const globals = await Promise.all([node.code, browser.code, ...bundles.map(({ script }) => script)].map(globalsOf));
  for (const { scope, script } of bundles) fs.writeFileSync(`dist/data/${scope}`, script);
  const runtimeExports = [...node.exports, ...bundles.flatMap((bundle) => bundle.names)];
  writeTypes(runtimeExports);
  names.push(...bundles.flatMap((bundle) => [bundle.scope, ...bundle.names]));
  const exported = Object.entries({
    runtimeBundles: bundles.map(({ scope, names, exports }) => ({ scope, names, exports })),
    runtimeNames: [...new Set([...names, ...globals.flat()])],
    runtimeExports,
    nodeOnlyNames: exportsUnder(['node/']),
    outsideStateNames: exportsUnder(OUTSIDE_STATE),
    nodeModules: builtinModules,
  });
  fs.writeFileSync(
    'generated/runtime.js',
    exported.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`).join(''),
  );
  return runtimeExports;
}
