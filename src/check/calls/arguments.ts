// Pairs arguments with parameters, without looking at types.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Parameter } from '../../model/symbols.ts';
import type { Type } from '../../model/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Operand } from '../context.ts';

export interface CallSite {
  name: string;
  span: Span;
  /** Where the name is written, if it is. */
  callee?: ast.Name;
  args: { label: ast.Name | null; value: Operand }[];
  trailing?: Operand | null;
  typeArgs: Type[];
  hint?: Type;
  allowsVariadic?: boolean;
  /** An enum case, or a function used as a value, must be the only one that fits, not merely the best. */
  needsSoleMatch?: boolean;
}

export const unlabelled = (values: Operand[]): CallSite['args'] => values.map((value) => ({ label: null, value }));

/** The argument of each parameter, or nothing where its default applies. */
export type Pairing = (Operand | undefined)[];

export function pairArguments(
  site: CallSite,
  params: Parameter[],
  variadic: boolean,
): Pairing | { span: Span; problem: Problem } {
  const isPositional =
    site.args.length === params.length && site.args.every((arg, i) => !arg.label && !params[i].named);
  if (isPositional && !variadic && !site.trailing) return site.args.map((arg) => arg.value);

  const refusal = (problem: Problem, span = site.span): { span: Span; problem: Problem } => ({ span, problem });
  const firstLabelled = site.args.findIndex((arg) => arg.label);
  const late = firstLabelled < 0 ? undefined : site.args.slice(firstLabelled).find((arg) => !arg.label);
  if (late) return refusal(problems.positionalAfterNamed(), late.value);

  const pairing: Pairing = params.map(() => undefined);
  const values = site.args.filter((arg) => !arg.label).map((arg) => arg.value);
  const trailingIsNamed = params.at(-1)?.named ?? false;
  if (site.trailing && trailingIsNamed) pairing[params.length - 1] = site.trailing;
  else if (site.trailing) values.push(site.trailing);

  const count = params.filter((param) => !param.named).length;
  if (variadic && values.length >= count - 1) {
    const elements = values.splice(count - 1);
    values.push({ kind: 'variadic', elements, start: (elements[0] ?? site.span).start, end: site.span.end });
  }
  for (const { label, value } of site.args) {
    if (!label) continue;
    const index = params.findIndex((param) => param.name === label.text);
    if (index < 0 || !params[index].named)
      return refusal(
        problems.unknownLabel(
          label.text,
          site.name,
          params.map(({ name }) => name),
        ),
        label,
      );
    if (pairing[index]) return refusal(problems.repeatedArgument(label.text), label);
    pairing[index] = value;
  }
  if (values.length > count && params[count] && !pairing[count])
    return refusal(problems.missingLabel(params[count].name), values[count]);
  if (values.length !== count) return refusal(problems.argumentCount(site.name, count, values.length));
  values.forEach((value, i) => (pairing[i] = value));
  const missing = params.find((param, i) => !pairing[i] && !param.defaultValue);
  return missing ? refusal(problems.missingArgument(missing.name, site.name)) : pairing;
}

/** A default that means the same anywhere is written at the call; the callee computes any other. */
export function isPlainDefault(node: ast.Expr): boolean {
  return ['integer', 'float', 'bool', 'unit', 'rune', 'string'].includes(node.kind);
}
