// The forms that articles write and cjc refuses. `--strict` makes each warning an error.
import { dialectWarning, error, type Entry } from '../wording.ts';

function form(name: string, written: string, standard: string): Entry<[]> {
  const summary = `The dialect's \`${written}\`.`;
  return dialectWarning(`dialect-${name}`, summary, () => ({
    message: `'${written}' is not standard Cangjie`,
    hint: `write '${standard}'`,
  }));
}

function lack(name: string, message: string, hint: string): Entry<[]> {
  return dialectWarning(`dialect-${name}`, `${message[0].toUpperCase()}${message.slice(1)}.`, () => ({
    message,
    hint,
  }));
}

export const dialectMessages = {
  dialectInterpolation: form('interpolation', '\\(value)', '${value}'),
  dialectTernary: form('ternary', 'c ? a : b', 'if (c) { a } else { b }'),
  dialectArrow: form('arrow', 'func f() -> T', 'func f(): T'),
  dialectLeadingDot: form('leading-dot', '.Case', 'Enum.Case'),
  dialectBareCondition: form('bare-condition', 'if c {', 'if (c) {'),
  dialectLetEquals: form('let-equals', 'if let P = e', 'if (let P <- e)'),
  dialectCommaCondition: form('comma-condition', 'let P <- e, c', 'let P <- e && c'),
  dialectGuard: form('guard', 'guard c else { … }', 'if (c) { the rest } else { … }'),
  dialectCaseIf: form('case-if', 'case P if c', 'case P where c'),
  dialectSelf: form('self', 'self', 'this'),
  dialectColon: form('colon', 'struct S : I', 'struct S <: I'),
  dialectExtension: form('extension', 'extension T', 'extend T'),
  dialectLabel: form('label', 'f(x: 1)', 'f(1)'),
  dialectUsize: form('usize', 'usize', 'UIntNative'),
  dialectUtf8: form('utf8', 'text.utf8', 'text.toArray()'),
  dialectTestOnly: form('test-only', '@TestOnly', '@When[test]'),
  dialectScript: lack('script', 'standard Cangjie has no statements at the top level', "put them in 'main() { … }'"),
  dialectMemberwise: lack(
    'memberwise',
    'standard Cangjie gives a struct no constructor for its fields',
    "declare 'init(a!: T) { this.a = a }'",
  ),
  dialectFloatLiteral: lack('float-literal', 'in standard Cangjie an integer literal is never a float', "add '.0'"),
  dialectPartialMatch: lack(
    'partial-match',
    'standard Cangjie wants a case for when a guard fails',
    "add 'case P => ()'",
  ),
  dialectResult: lack('result', 'standard Cangjie has no Result', "declare 'enum Result<T, E> { Ok(T) | Err(E) }'"),
  dialectThrows: lack('throws', 'standard Cangjie does not declare what a function throws', "leave out 'throws'"),
  dialectThrowableValue: lack(
    'throwable-value',
    'standard Cangjie throws only exceptions',
    "carry the value in a 'class … <: Exception'",
  ),
  guardMustLeave: error('guard-must-leave', 'The `else` of a `guard` can reach its end.', () => ({
    message: "the 'else' of a guard must leave the block",
    hint: "end it with 'return', 'throw', 'break' or 'continue'",
  })),
  unknownLeadingDot: error(
    'unknown-leading-dot',
    '`.Case` names a case that no enum in scope has.',
    (name: string) => `no enum in scope has a case '${name}'`,
  ),
};
