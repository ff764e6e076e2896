// What the head of a function must satisfy by itself.
import { problems } from '../../diagnostics/catalogue.ts';
import { isCFunction, isImportedFromC } from '../../model/c-types.ts';
import { report } from '../../model/program.ts';
import { formOf, isAbstract, jsBinding, type FunctionSymbol } from '../../model/symbols.ts';
import { isInteger } from '../../model/numbers.ts';
import { hasInvalid, isNothing, isUnit, namedType, sameType, showType, type Type } from '../../model/types.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import { checkCFunction } from '../c/declarations.ts';
import { checkGenerics } from './constraints.ts';
import { checkJsFunction } from './foreign.ts';
import { checkBodyPresence } from './members.ts';
import { operatorProblem } from './operators.ts';

/** The kind of function that this is, if that kind cannot have default values. */
function kindWithoutDefaults(symbol: FunctionSymbol): string | undefined {
  if (formOf(symbol.owner) === 'interface') return 'interface';
  if (isAbstract(symbol)) return 'abstract';
  return ['operator', 'open'].find((word) => symbol.modifiers.has(word));
}

function checkParameters(symbol: FunctionSymbol): void {
  const { file, node } = symbol;
  const withoutDefaults = kindWithoutDefaults(symbol);
  node.params.forEach((param, i) => {
    const previous = node.params[i - 1];
    const { text } = param.name;
    if (previous?.named && !param.named) report(file, param, problems.parameterOrder(text, 'named'));
    else if (previous?.keyword && !param.keyword) report(file, param, problems.parameterOrder(text, 'member'));
    if (param.keyword && node.form !== 'primaryInit') report(file, param, problems.misplacedMemberParameter());
    if (text === '_' && (param.named || param.keyword)) report(file, param, problems.namelessParameter());
    if (!param.defaultValue) return;
    if (!param.named) report(file, param, problems.positionalDefault(text));
    else if (withoutDefaults) report(file, param, problems.forbiddenDefault(withoutDefaults));
  });
}

function checkMain(symbol: FunctionSymbol, result: Type): void {
  const { file, node, span } = symbol;
  const { core } = file.package.program;
  const commandLine = namedType(core.Array, [namedType(core.String)]);
  const wrong = parametersOf(symbol).findIndex(
    ({ type }, i) => i > 0 || !(sameType(type, commandLine) || hasInvalid(type)),
  );
  if (node.typeParams.length > 0)
    report(file, span, problems.unexpectedSignaturePart('main function', 'type parameters'));
  else if (wrong >= 0) report(file, node.params[wrong], problems.mainParameters());
  if (![isUnit, isInteger, isNothing, hasInvalid].some((test) => test(result)))
    report(file, span, problems.mainResult(showType(result)));
}

export function checkSignature(symbol: FunctionSymbol, result: Type): void {
  if (symbol.property) return;
  checkBodyPresence(symbol);
  checkParameters(symbol);
  checkGenerics(symbol);
  if (symbol.node.form === 'main') checkMain(symbol, result);
  if (jsBinding(symbol)) checkJsFunction(symbol);
  else if (isCFunction(symbol)) checkCFunction(symbol, result);
  if (symbol.node.ellipsis && !isImportedFromC(symbol))
    report(symbol.file, symbol.node.ellipsis, problems.misplacedEllipsis());
  const problem = operatorProblem(symbol, result);
  if (problem) report(symbol.file, symbol.span, problem);
}
