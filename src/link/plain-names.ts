// What functions are called in JavaScript, which has no names for operators and setters.
import type { FunctionSymbol } from '../model/symbols.ts';

const operatorNames: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'dividedBy',
  '%': 'remainder',
  '**': 'power',
  '!': 'not',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '==': 'equals',
  '!=': 'notEquals',
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
  '()': 'call',
  '[]': 'get',
};

export function plainName({ name, node }: FunctionSymbol): string {
  if (node.form === 'setter') return `set${name[0].toUpperCase()}${name.slice(1)}`;
  if (node.form === 'primaryInit') return 'init';
  if (name === '[]' && node.params.at(-1)?.named) return 'set';
  if (name === '-' && node.params.length === 0) return 'negate';
  return Object.hasOwn(operatorNames, name) ? operatorNames[name] : name;
}
