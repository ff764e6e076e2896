// A `foreign func` with `@Js`, which names a JavaScript function.
import { problems } from '../../diagnostics/catalogue.ts';
import { report, type FileScope } from '../../model/program.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import type * as ast from '../../syntax/ast.ts';

export function checkJsFunction(symbol: FunctionSymbol): void {
  const { file, span, node, name } = symbol;
  const refuse = (reason: string, hint: string): void =>
    report(file, span, problems.cannotCross(name, { reason, hint }));
  if (node.body) refuse('it has a body of its own', 'remove the body');
  else if (symbol.typeParams.length > 0) refuse('it is generic', "use 'js.JsValue' for a value of any type");
}

export function checkJsArguments(file: FileScope, annotation: ast.Annotation): void {
  const labels = annotation.args?.map(({ label, value }) =>
    value.kind === 'string' && value.value !== '' ? label?.text : undefined,
  );
  const isValid = labels?.every((label, i) => (label === 'from' || label === 'name') && labels.indexOf(label) === i);
  if (!isValid)
    report(file, annotation, problems.annotationArguments('Js', `only 'from: "module"' and 'name: "function"'`));
}
