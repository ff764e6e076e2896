// Prints the program with Babel, then has esbuild join it to the runtime and drop what it does not use.
import { runtimeCode } from '#generated/runtime';
import { generate } from '@babel/generator';
import type { Program, Statement } from '@babel/types';
import { transform } from 'esbuild';
import type { Source } from '../diagnostics/source.ts';

export interface Emitted {
  code: string;
  /** A source map, as JSON. */
  map?: string;
}

export interface EmitOptions {
  minify?: boolean;
  /** The sources that nodes point to, if a source map is wanted. */
  mappedSources?: Source[];
}

export async function emit(body: Statement[], { minify, mappedSources }: EmitOptions): Promise<Emitted> {
  const program: Program = { type: 'Program', body, directives: [], sourceType: 'module' };
  const texts = Object.fromEntries(mappedSources?.map(({ path, text }) => [path, text]) ?? []);
  const printed = generate(
    program,
    { sourceMaps: !!mappedSources, compact: false, jsescOption: { minimal: true } },
    texts,
  );
  let input = runtimeCode + printed.code;
  if (printed.map) {
    const mappings = ';'.repeat(runtimeCode.split('\n').length - 1) + printed.map.mappings;
    const encoded = Buffer.from(JSON.stringify({ ...printed.map, mappings })).toString('base64');
    input += `\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
  }
  const { code, map } = await transform(input, {
    format: 'esm',
    treeShaking: true,
    minify,
    charset: 'utf8',
    sourcemap: !!printed.map && 'external',
  });
  return printed.map ? { code, map } : { code };
}
