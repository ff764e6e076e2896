// Generates the parser, the parsed library and the runtime script, then bundles the API and the command.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import peggy from 'peggy';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const read = (file) => fs.readFileSync(file, 'utf8');
const filesIn = (folder, extension) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`)
    .sort();
const bundling = { bundle: true, format: 'esm', platform: 'node', target: 'node20', logLevel: 'warning' };

const PIECES = ['runtime/ast/tokens.ts', 'runtime/ast/parsing.ts'];
const DIALECT_GRAMMAR = 'grammar/dialect.peggy';
const FRAGMENT_GRAMMAR = 'grammar/fragments.peggy';

/** A Peggy plugin: a rule of the file takes the place of its standard namesake, which stays as `Standard…` if used. */
const overriding = (file) => ({
  use({ passes }) {
    passes.check.unshift((grammar) => {
      const isOverride = ({ location }) => location.source === file;
      const replaced = new Set(grammar.rules.filter(isOverride).map(({ name }) => name));
      const isUsed = ({ name }) => read(file).includes(`Standard${name}`);
      grammar.rules = grammar.rules.flatMap((rule) => {
        if (isOverride(rule) || !replaced.has(rule.name)) return rule;
        return isUsed(rule) ? { ...rule, name: `Standard${rule.name}` } : [];
      });
    });
  },
});

/** A Peggy plugin: drops the rules that the start rules do not reach. */
const pruning = {
  use({ passes }) {
    passes.check.push((grammar, { allowedStartRules }) => {
      const reached = new Set(allowedStartRules);
      const visit = peggy.compiler.visitor.build({ rule_ref: ({ name }) => reached.add(name) });
      for (const name of reached) visit(grammar.rules.find((rule) => rule.name === name));
      grammar.rules = grammar.rules.filter(({ name }) => reached.has(name));
    });
  },
};

function generateParser(output, files, plugins, allowedStartRules = ['File', 'Remainder', 'MacroPart']) {
  const grammar = files.map((source) => ({ source, text: read(source) }));
  try {
    const options = { output: 'source', format: 'es', allowedStartRules, plugins: [...plugins, pruning] };
    fs.writeFileSync(output, peggy.generate(grammar, options));
  } catch (error) {
    throw new Error(error.format?.(grammar) ?? error.message, { cause: error });
  }
}

async function generateParsers() {
  const standard = filesIn('grammar', '.peggy').filter((file) => file !== DIALECT_GRAMMAR && file !== FRAGMENT_GRAMMAR);
  generateParser('generated/parser.js', standard, []);
  generateParser('generated/dialect-parser.js', [...standard, DIALECT_GRAMMAR], [overriding(DIALECT_GRAMMAR)]);
  generateParser(
    'generated/fragment-parser.js',
    [...standard, FRAGMENT_GRAMMAR],
    [overriding(FRAGMENT_GRAMMAR)],
    ['Fragment', 'Lexemes'],
  );
  await esbuild.build({ ...bundling, entryPoints: ['generated/parser.js'], outfile: 'generated/library-parser.js' });
}

/** A library file that starts with `// For each $Type of A, B` stands for one copy of itself for each of those types. */
function instancesOf(file) {
  const text = read(file);
  const types = /^\/\/ For each \$Type of (.*)/.exec(text)?.[1].split(', ');
  if (!types) return [{ file, text }];
  return types.map((type) => ({
    file: file.replace(/cj$/, `${type}.cj`),
    text: text.replaceAll('$Type', type).replaceAll('$Width', /\d+/.exec(type)?.[0] ?? '64'),
  }));
}

async function generateLibrary() {
  const { parse } = await import(pathToFileURL('generated/library-parser.js').href);
  const packages = {};
  for (const { file, text } of filesIn('runtime/std', '.cj').flatMap(instancesOf)) {
    try {
      const tree = parse(text);
      const name = tree.package.path.map((segment) => segment.text).join('.');
      (packages[name] ??= []).push({ path: file.replace('runtime/', ''), text, tree });
    } catch (error) {
      const line = error.location?.start.line ?? text.slice(0, error.span?.start).split('\n').length;
      throw new Error(`${file}:${line}: ${error.message}`, { cause: error });
    }
  }
  // Every compilation loads this text, and few need more than a small part of it.
  const compress = (files) => deflateSync(JSON.stringify(files), { level: 2 }).toString('base64');
  const encoded = Object.fromEntries(Object.entries(packages).map(([name, files]) => [name, compress(files)]));
  fs.writeFileSync('generated/library.js', `export const libraryPackages = ${JSON.stringify(encoded)};\n`);
}

async function bundleRuntime(host) {
  const contents = filesIn('runtime', '.ts')
    .filter((file) => !file.startsWith('runtime/browser/') && !file.startsWith('runtime/ast/'))
    .map((file) => `export * from './${file}';`)
    .join('\n');
  const plugins = [
    {
      name: 'host',
      setup: (build) => build.onResolve({ filter: /\/host\.ts$/ }, () => ({ path: path.resolve(host) })),
    },
  ];
  const { outputFiles } = await esbuild.build({
    ...bundling,
    stdin: { contents, resolveDir: '.' },
    write: false,
    plugins,
  });
  const [code, exported] = outputFiles[0].text.split(/^export \{/m);
  const renamed = exported.match(/\w+ as (\w+)/);
  if (renamed) throw new Error(`two runtime files declare ${renamed[1]}`);
  return code;
}

/** A piece is a finished script that declares one name, and the functions through which a program calls it. */
async function bundlePiece(file) {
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

async function generateRuntime() {
  const pieces = await Promise.all(PIECES.map(bundlePiece));
  const code = {
    node: await bundleRuntime('runtime/host.ts'),
    browser: await bundleRuntime('runtime/browser/host.ts'),
  };
  const names = Array.from(code.node.matchAll(/^(?:function\*?|var|class) ([\w$]+)/gm), (match) => match[1]);
  const nodeOnly = filesIn('runtime', '.ts')
    .filter((file) => file.startsWith('runtime/node/'))
    .flatMap((file) => Array.from(read(file).matchAll(/^export (?:function\*?|const) (\w+)/gm), (match) => match[1]));
  names.push(...pieces.flatMap((piece) => [piece.scope, ...piece.names]));
  const exported = Object.entries({
    runtimeCode: code,
    runtimePieces: pieces,
    runtimeNames: names,
    nodeOnlyNames: nodeOnly,
  });
  fs.writeFileSync(
    'generated/runtime.js',
    exported.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`).join(''),
  );
}

fs.mkdirSync('generated', { recursive: true });
await generateParsers();
await generateLibrary();
await generateRuntime();

const pluginEntries = ['vite', 'rollup', 'esbuild', 'webpack', 'register', 'loader-hooks'];
fs.rmSync('dist', { recursive: true, force: true });
await esbuild.build({
  ...bundling,
  entryPoints: {
    index: 'src/index.ts',
    cli: 'src/cli/main.ts',
    worker: 'src/cli/worker.ts',
    ...Object.fromEntries(pluginEntries.map((name) => [name, `src/plugin/${name}.ts`])),
    'macro-worker': 'src/macro-host/worker.ts',
    'compile-worker': 'src/large-stack/worker.ts',
  },
  outdir: 'dist',
  splitting: true,
  // esbuild has a binary, and unplugin gives webpack the paths of its own files.
  external: ['esbuild', 'unplugin'],
  alias: { '#generated': './generated' },
  // Babel and Commander are CommonJS, and call `require` for Node's own modules.
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
});
fs.chmodSync('dist/cli.js', 0o755);
