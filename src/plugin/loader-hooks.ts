import fs from 'node:fs';
import type { LoadHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { renderDiagnostic } from '../diagnostics/render.ts';
import { relocateSources } from '../files/output-paths.ts';
import { loadCangjie, MODULE_QUERY, type LoadOptions } from './load.ts';
import { ModuleBuilder } from './module-builder.ts';

const builder = new ModuleBuilder();
const options: LoadOptions = { int64: process.env.CJTS_INT64 === 'bigint' ? 'bigint' : 'number' };

/** Node reads the sources of a map as URLs. */
function inlined(map: string, files: string[]): string {
  const relocated = relocateSources(map, files, (file) => pathToFileURL(file).href);
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(relocated).toString('base64')}\n`;
}

export const load: LoadHook = async (url, context, next) => {
  const { protocol, pathname, search } = new URL(url);
  if (protocol !== 'file:' || !pathname.endsWith('.cj')) return next(url, context);
  const id = fileURLToPath(url) + (search === MODULE_QUERY ? search : '');
  const { code, map, diagnostics, files } = await loadCangjie(builder, id, options, (file) => pathToFileURL(file).href);
  const text = diagnostics.map((each) => renderDiagnostic(each, false)).join('\n');
  // The frames of the compiler would tell the user nothing.
  if (code === undefined)
    throw Object.assign(new SyntaxError(text), { stack: `SyntaxError: cannot compile ${id}\n${text}` });
  // Hooks run on a thread of their own, whose console may never be flushed.
  if (text) fs.writeSync(2, `${text}\n`);
  return { format: 'module', source: map ? code + inlined(map, files) : code, shortCircuit: true };
};
