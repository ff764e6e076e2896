// The compiler's host under Node. What few compilations need is loaded when they do, to keep start-up short.
import type { Host, Paths } from '../driver/host.ts';
import { asSpecifier } from '../files/output-paths.ts';

// An `import` of one of Node's modules would also load all that it otherwise loads on demand.
const { readFileSync } = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');
const { pathToFileURL } = process.getBuiltinModule('node:url');

const paths: Paths = {
  absolute: (given) => path.resolve(given),
  specifier(written, importer, { format, outputFolder }) {
    const absolute = path.resolve(path.dirname(importer), written);
    const relative = outputFolder === undefined ? absolute : path.relative(outputFolder, absolute);
    // To `import`, the drive letter of an absolute path would be a protocol.
    if (path.isAbsolute(relative)) return format === 'cjs' ? absolute : pathToFileURL(absolute).href;
    return asSpecifier(relative);
  },
};

export const nodeHost: Host = {
  paths,
  // Reading at once is quicker than starting Node's pool of threads.
  readData: async (name) => readFileSync(new URL(`data/${name}`, import.meta.url)),
  digest: async (text) => (await import('../files/digest.ts')).sha256(text),
  transform: async (code, options) => (await import('esbuild')).transform(code, options),
  startMacros: async (seconds) => new (await import('./macro-thread.ts')).MacroThread(seconds),
  compileOnLargeStack: async (options) => (await import('./compile-on-large-stack.ts')).compileOnLargeStack(options),
};
