// What the head of a function must satisfy by itself.
import { problems } from '../../diagnostics/catalogue.ts';
import { report } from '../../model/program.ts';
import { formOf, isAbstract, type FunctionSymbol } from '../../model/symbols.ts';
import { checkBodyPresence } from './members.ts';
import { checkTypeParameterNames } from './redefinition.ts';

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

export function checkSignature(symbol: FunctionSymbol): void {
  if (symbol.property) return;
  checkBodyPresence(symbol);
  checkParameters(symbol);
  checkTypeParameterNames(symbol.file, symbol.typeParams);
}
