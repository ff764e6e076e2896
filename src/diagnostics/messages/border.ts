// Where Cangjie meets JavaScript.
import { error, warning } from '../wording.ts';

/** Why something cannot cross. */
export interface Obstacle {
  reason: string;
  hint?: string;
}

export const borderMessages = {
  notExported: warning(
    'not-exported',
    'A public declaration cannot cross to JavaScript.',
    (name: string, { reason, hint }: Obstacle) => ({
      message: `'${name}' is not exported to JavaScript: ${reason}`,
      hint,
    }),
  ),
  cannotCross: error(
    'cannot-cross',
    'A call of JavaScript has a type that cannot be converted.',
    (name: string, { reason, hint }: Obstacle) => ({
      message: `'${name}' cannot reach JavaScript: ${reason}`,
      hint,
    }),
  ),
  needsNode: error(
    'needs-node',
    'Code for the browser reaches something that only Node has.',
    (need: string, chain: string[]) => ({
      message: `${need} needs Node, and this is compiled for the browser`,
      hint: `it is reached by ${chain.join(' → ')}`,
    }),
  ),
  importInScript: error(
    'import-in-script',
    'Output in the `iife` format would have to import a module.',
    (module: string) => ({
      message: `a script in the iife format cannot import '${module}'`,
      hint: 'use the esm or cjs format, or a bundler',
    }),
  ),
};
