// What a type must be like to have `const` members.
import { problems } from '../../diagnostics/catalogue.ts';
import { report } from '../../model/program.ts';
import { isConst, isInstanceMember, type Container } from '../../model/symbols.ts';
import { ownerType } from '../../resolve/signatures.ts';

export function checkConstDeclaration(container: Container): void {
  const type = ownerType(container);
  if (type.kind !== 'named' || (type.symbol.form !== 'class' && type.symbol.form !== 'struct')) return;
  const { constructors, fields, form, name } = type.symbol;
  const variable = form === 'class' ? fields.find((field) => field.node.keyword === 'var') : undefined;
  for (const symbol of container.functions.filter((each) => isConst(each) && isInstanceMember(each))) {
    if (variable && constructors.includes(symbol))
      report(symbol.file, symbol.span, problems.constInitWithVar(variable.name, variable));
    if (!constructors.some(isConst)) report(symbol.file, symbol.span, problems.constNeedsConstInit(symbol.name, name));
  }
}
