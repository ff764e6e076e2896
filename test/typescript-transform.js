// Lets a test import the compiler's source. Types are checked by `npm run typecheck`, so they are only dropped here.
import { transformSync } from 'esbuild';

export default {
  process: (text, sourcefile) =>
    transformSync(text, { loader: 'ts', target: 'node20', sourcefile, sourcemap: 'inline' }),
};
