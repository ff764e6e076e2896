import { problems } from '../../diagnostics/catalogue.ts';
import { isPositionMacro, positionValue } from '../../expand/position-macros.ts';
import { literal, unit } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { integerFormat, isFloat, isInteger, numberTypes } from '../../model/numbers.ts';
import {
  BOOL,
  FLOAT64,
  hasForm,
  hasInvalid,
  INT64,
  isNothing,
  namedType,
  noteConstraint,
  primitive,
  RUNE,
  sameType,
  showType,
  type Type,
} from '../../model/types.ts';
import { isSubtype } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import { isMadeOfBareNumbers } from '../../syntax/operators.ts';
import { callInterfaceMember } from '../calls/calls.ts';
import { withoutOptions } from '../coercion.ts';
import { floatValue } from '../constants/float-literals.ts';
import { fail, note, type Context, type Operand } from '../context.ts';
import { check } from '../expression.ts';
import { inferBlock } from './blocks.ts';

/** The wanted type if it is of the literal's family, or the one member of the family that implements a wanted interface. */
function numberTypeFor(cx: Context, wanted: Type | undefined, isOfFamily: (type: Type) => boolean, usual: Type): Type {
  if (!wanted || isOfFamily(wanted)) return wanted ?? usual;
  if (!hasForm(wanted, 'interface') || isSubtype(cx.program, usual, wanted)) return usual;
  const fitting = numberTypes.filter((type) => isOfFamily(type) && isSubtype(cx.program, type, wanted));
  return fitting.length === 1 ? fitting[0] : usual;
}

export function inferLiteral(cx: Context, node: ast.Literal, hint?: Type): Expr {
  const wanted = withoutOptions(cx.program, hint);
  switch (node.kind) {
    case 'integer': {
      if (wanted && isFloat(wanted)) note(cx, node, { kind: 'floatWanted' });
      const type = node.suffixType ? primitive(node.suffixType) : numberTypeFor(cx, wanted, isInteger, INT64);
      const value = node.negative ? -BigInt(node.digits) : BigInt(node.digits);
      const { min, max } = integerFormat(type)!;
      if (value >= min && value <= max) return literal(value, type, node);
      return fail(cx, node, problems.literalOutOfRange(value, showType(type), min, max));
    }
    case 'float': {
      const type = node.suffixType ? primitive(node.suffixType) : numberTypeFor(cx, wanted, isFloat, FLOAT64);
      return literal((node.negative ? -1 : 1) * floatValue(node.digits, type), type, node);
    }
    case 'bool':
      return literal(node.value, BOOL, node);
    case 'unit':
      return unit(node);
    case 'rune':
      return literal(node.value, RUNE, node);
    case 'string':
      return literal(node.value, namedType(cx.program.core.String), node);
  }
}

/** Checks a value that is assigned or matched: there, a string of one character can be a Rune or a Byte. */
export function checkStored(cx: Context, node: Operand, type: Type): Expr {
  if (node.kind === 'string' && [...node.value].length === 1) {
    const code = node.value.codePointAt(0)!;
    if (type.key === 'Rune') return literal(code, type, node);
    if (type.key === 'UInt8' && code < 0x80) return literal(BigInt(code), type, node);
  }
  return check(cx, node, type);
}

/** Whether the operand takes its type from its surroundings. */
export function isUntypedNumber(node: Operand): boolean {
  return node.kind !== 'checked' && node.kind !== 'variadic' && node.kind !== 'inout' && isMadeOfBareNumbers(node);
}

export function inferInterpolation(cx: Context, node: ast.ExprOf<'interpolation'>): Expr {
  const { core } = cx.program;
  const type = namedType(core.String);
  const printable = namedType(core.ToString);
  const parts = node.parts.map((part) => {
    if (typeof part === 'string') return literal(part, type, node);
    const value = inferBlock(cx, part);
    noteConstraint(value.type, printable);
    if (sameType(value.type, type) || hasInvalid(value.type)) return value;
    if (!isNothing(value.type) && isSubtype(cx.program, value.type, printable))
      return callInterfaceMember(cx, value, printable, 'toString');
    note(cx, part, { kind: 'notPrintable', type: value.type });
    return fail(cx, part, problems.notPrintable(showType(value.type)));
  });
  return { kind: 'concat', parts, type, span: node };
}

/** Any other macro that exists has been expanded by now. */
export function inferMacroCall(cx: Context, node: ast.ExprOf<'macroCall'>, hint?: Type): Expr {
  const { file } = cx.where;
  const { name, start, end } = node;
  if (!isPositionMacro(name.text)) return fail(cx, { start, end: name.end }, problems.unknownMacro(name.text));
  if (node.input.trim() !== '' || file.source.text[name.end] === '[')
    return fail(cx, node, problems.argumentCount(`@${name.text}`, 0, 1));
  const value = positionValue(name.text, file, start);
  const literal: ast.Literal =
    typeof value === 'string'
      ? { kind: 'string', value, start, end }
      : { kind: 'integer', digits: `${value}`, negative: false, suffixType: null, start, end };
  return inferLiteral(cx, literal, hint);
}
