// A host that uses nothing of Node's. `download` and `importCode` stand for a page's `fetch` and `import()`.
import { compileWith } from '../../src/driver/compile.ts';
import { fixWith } from '../../src/driver/fix.ts';
import { MacroInstances } from '../../src/driver/macros/instances.ts';
import { createCompilerWith } from '../../src/driver/rebuild.ts';

export function compilerFor({ download, importCode }) {
  const host = {
    readData: download,
    paths: { absolute: (path) => path, specifier: (relative) => relative },
    digest: async (text) => text,
    async startMacros() {
      const instances = new MacroInstances(({ code }) => importCode(code));
      return {
        format: 'esm',
        call: async (call) => ({ kind: 'replied', reply: await instances.call(call) }),
        release: () => instances.clear(),
      };
    },
  };
  return {
    compile: (options) => compileWith(host, options),
    rebuild: createCompilerWith(host),
    fix: (options) => fixWith(host, options),
  };
}
