// The shapes that an operator function may have.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import { hasInvalid, isUnit, type Type } from '../../model/types.ts';

function indexProblem({ node }: FunctionSymbol, result: Type): Problem | undefined {
  const named = node.params.filter((param) => param.named);
  if (named.length === node.params.length) return problems.invalidIndexOperator('needs a positional parameter');
  if (named.length === 0) return undefined;
  if (named.length > 1 || named[0].name.text !== 'value')
    return problems.invalidIndexOperator("can have only one named parameter, 'value'");
  return isUnit(result) || hasInvalid(result)
    ? undefined
    : problems.invalidIndexOperator("must return Unit when it takes 'value'");
}

export function operatorProblem(symbol: FunctionSymbol, result: Type): Problem | undefined {
  const { name, node, modifiers, owner } = symbol;
  if (node.form !== 'func') return undefined;
  const isOperator = /^[-+*/%<>=!&|^[(]/.test(name);
  if (isOperator && !modifiers.has('operator')) return problems.missingOperatorModifier(name);
  if (!owner || !modifiers.has('operator')) return undefined;
  if (!isOperator) return problems.notAnOperator(name);
  if (node.typeParams.length > 0) return problems.unexpectedSignaturePart('operator function', 'type parameters');
  if (name === '()') return undefined;
  if (name === '[]') return indexProblem(symbol, result);
  const counts = name === '!' ? [0] : name === '-' ? [0, 1] : [1];
  return counts.includes(node.params.length) ? undefined : problems.parameterCount(`the operator '${name}'`, counts);
}
