// What C functions, `@C` structs and CFunc types must satisfy.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import { cSignatureOf, isCStruct, isImportedFromC } from '../../model/c-types.ts';
import { report, type FileScope, type Program } from '../../model/program.ts';
import type { Container, EnumCase, FunctionSymbol } from '../../model/symbols.ts';
import { argumentOf, hasInvalid, isNothing, isUnit, namedType, showType, type Type } from '../../model/types.ts';
import { ownerType, parametersOf, payloadOf } from '../../resolve/signatures.ts';
import { meetsBound } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Checker } from '../context.ts';
import { variableType } from '../variables.ts';

const roles = {
  parameter: 'a parameter of a C function',
  argument: 'an argument of a C function',
  result: 'the result of a C function',
  field: "a field of a '@C' struct",
};

export const isCType = (program: Program, type: Type): boolean =>
  !isNothing(type) && meetsBound(program, type, namedType(program.core.CType));

/** C's `void` is only a result, and an array never is. */
export function cTypeProblem(program: Program, type: Type, role: keyof typeof roles): Problem | undefined {
  const isMisplaced = role === 'result' ? type.kind === 'varray' : isUnit(type);
  if (!isMisplaced && isCType(program, type)) return undefined;
  const isOwn = type.kind === 'named' && !type.symbol.file.package.isBundled;
  const kind = type.kind === 'named' ? type.symbol[isOwn ? 'form' : 'name'] : type.key === 'Rune' ? 'Rune' : type.kind;
  return problems.notACType(showType(type), roles[role], kind);
}

function checkCType(file: FileScope, span: Span, type: Type, role: keyof typeof roles): void {
  const problem = cTypeProblem(file.package.program, type, role);
  if (problem) report(file, span, problem);
}

export function checkCFunction(symbol: FunctionSymbol, result: Type): void {
  const { file, node, name, span } = symbol;
  const refuse = (rule: string, at = span): void => report(file, at, problems.invalidCFunction(name, rule));
  if (symbol.typeParams.length > 0) return refuse('cannot be generic');
  if (isImportedFromC(symbol)) {
    const modifier = node.modifiers.find(({ text }) => text === 'public' || text === 'unsafe');
    if (modifier) report(file, modifier, problems.conflictingModifiers('foreign', modifier.text));
    if (node.body) refuse("is 'foreign', so it cannot have a body");
    else if (!node.returnType) report(file, span, problems.missingResultType(name));
  }
  parametersOf(symbol).forEach(({ type, named }, i) => {
    if (named) refuse('cannot have named parameters', node.params[i]);
    else checkCType(file, node.params[i].type, type, 'parameter');
  });
  checkCType(file, node.returnType ?? span, result, 'result');
}

export function checkCallingConvention(file: FileScope, annotation: ast.Annotation): void {
  const [first, ...rest] = annotation.args ?? [];
  if (rest.length > 0 || first?.label || first?.value.kind !== 'name' || first.value.name.text !== 'CDECL')
    report(file, annotation, problems.annotationArguments('CallingConv', "only 'CDECL'"));
}

/** Of the struct's declaration, or an extension of it. */
export function checkCStruct(checker: Checker, owner: Container): void {
  const { file, node, span } = owner;
  const type = ownerType(owner);
  if (type.kind !== 'named' || !isCStruct(type)) return;
  const refuse = (rule: string): void => report(file, span, problems.invalidCStruct(type.symbol.name, rule));
  if (node.supertypes.length > 0) refuse('cannot implement an interface');
  if (owner.kind === 'extension') return;
  if (owner.typeParams.length > 0) return refuse('cannot be generic');
  for (const field of owner.fields) checkCType(file, field.span, variableType(checker, field), 'field');
}

export function checkPayload(symbol: EnumCase): void {
  payloadOf(symbol).forEach((type, i) => {
    if (isCStruct(type))
      report(symbol.file, symbol.node.payload[i], problems.invalidCStruct(showType(type), 'cannot be in an enum case'));
  });
}

export function checkCFuncType(program: Program, { type, span, file }: Program['writtenTypes'][number]): void {
  const argument = argumentOf(type, program.core.CFunc);
  if (!argument || hasInvalid(argument)) return;
  const signature = cSignatureOf(program, type);
  if (!signature) return report(file, span, problems.invalidCFuncArgument(showType(argument)));
  const [problem] = [
    ...signature.params.flatMap((param) => cTypeProblem(program, param, 'parameter') ?? []),
    cTypeProblem(program, signature.result, 'result'),
  ];
  if (problem) report(file, span, problem);
}
