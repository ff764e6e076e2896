// The members that the dialect takes for granted: a struct's memberwise constructor, and `toString`.
import type { Checker } from '../check/context.ts';
import { variableType } from '../check/variables.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import { isFloat, isInteger } from '../model/numbers.ts';
import type { EnumCase, TypeSymbol, VariableSymbol } from '../model/symbols.ts';
import { argumentOf, showType, type Type } from '../model/types.ts';
import { ownerType } from '../resolve/signatures.ts';
import { keywords } from '../syntax/lexical.ts';
import { appended, at, between, INDENT, textOf, type Edit } from '../syntax/edits.ts';
import { withoutTrailingSpace } from './edits.ts';

const written = (name: string): string => (keywords.has(name) ? `\`${name}\`` : name);
const indent = (lines: string[]): string[] => lines.map((line) => INDENT + line);

function addedMember({ file: { source }, node }: TypeSymbol, lines: string[]): Edit {
  const { end } = withoutTrailingSpace(source, between(node.start, node.end - 1));
  const margin =
    /^[ \t]*/.exec(source.text.slice(source.text.lastIndexOf('\n', node.members[0]?.start ?? end) + 1))![0] || INDENT;
  return {
    source,
    span: between(end, node.end - 1),
    parts: [`\n\n${lines.map((line) => margin + line).join('\n')}\n`],
  };
}

export function lacksConstructor({ form, node, file }: TypeSymbol): boolean {
  return (
    form === 'struct' &&
    !file.package.isBundled &&
    !node.members.some(
      (member) =>
        member.kind === 'function' &&
        (member.form === 'primaryInit' ||
          (member.form === 'init' && !member.modifiers.some(({ text }) => text === 'static'))),
    )
  );
}

function zeroOf({ program: { core } }: Checker, type: Type): string | undefined {
  if (isInteger(type) || isFloat(type)) return isFloat(type) ? '0.0' : '0';
  if (type.key === 'Bool' || type.key === 'Rune') return type.key === 'Bool' ? 'false' : "r'\\0'";
  if (argumentOf(type, core.Option) || argumentOf(type, core.Array))
    return argumentOf(type, core.Option) ? 'None' : '[]';
  return type.kind === 'named' && type.symbol === core.String ? '""' : undefined;
}

/**
 * A field that is as visible as the struct, or that has no zero, is a named parameter; the others keep to their initial
 * value or zero. A parameter's default is the field's initial value, which moves there so that it is computed once.
 */
export function memberwiseConstructor(checker: Checker, struct: TypeSymbol, labels: string[]): Edit[] {
  const { source } = struct.file;
  const edits: Edit[] = [];
  const params: string[] = [];
  const assignments = struct.fields.flatMap((field: VariableSymbol) => {
    const { value, type: annotation, pattern } = field.node;
    const type = variableType(checker, field);
    const typeText = annotation ? textOf(source, annotation) : showType(type);
    const initial = value ? textOf(source, value) : zeroOf(checker, type);
    const isVisible = struct.access === 'public' ? field.access === 'public' : field.access !== 'private';
    const name = written(field.name);
    if (
      !labels.includes(field.name) &&
      initial !== undefined &&
      (!isVisible || (value && field.node.keyword !== 'var'))
    ) {
      return value ? [] : `this.${name} = ${initial}`;
    }
    params.push(`${name}!: ${typeText}${initial === undefined ? '' : ` = ${initial}`}`);
    if (value)
      edits.push({
        source,
        span: between((annotation ?? pattern).end, value.end),
        parts: annotation ? [] : [`: ${typeText}`],
      });
    return `this.${name} = ${name}`;
  });
  const header = `${struct.access === 'public' ? 'public ' : ''}init(${params.join(', ')}) {`;
  return [...edits, addedMember(struct, [header, ...indent(assignments), '}'])];
}

// The members below interpolate with `\(…)`, so that the types of their parts get a `toString` in turn.

function caseLine({ name, owner, node }: EnumCase): string {
  const parts = node.payload.map((_, i) => `v${i}`);
  const enclosed = (items: string[]): string => (items.length > 0 ? `(${items.join(', ')})` : '');
  return `case ${written(name)}${enclosed(parts)} => "${owner.name}.${name}${enclosed(parts.map((part) => `\\(${part})`))}"`;
}

function describingBody(symbol: TypeSymbol): string[] {
  if (symbol.form === 'struct')
    return [`"${symbol.name}(${symbol.fields.map(({ name }) => `${name}: \\(${written(name)})`).join(', ')})"`];
  const rest = symbol.node.nonExhaustive ? [`case _ => "${symbol.name}"`] : [];
  return ['match (this) {', ...indent([...symbol.cases.map(caseLine), ...rest]), '}'];
}

/** What `@Derive[ToString]` would give. Only a member of the struct itself can see private fields. */
export function derivedToString(symbol: TypeSymbol): Edit[] {
  const { source } = symbol.file;
  const method = symbol.members.has('toString')
    ? []
    : ['public func toString(): String {', ...indent(describingBody(symbol)), '}'];
  const names = symbol.typeParams.map(({ name }) => name);
  const bounds = names.length > 0 ? ` where ${names.map((name) => `${name} <: ToString`).join(', ')}` : '';
  const header = `extend${names.length > 0 ? `<${names.join(', ')}>` : ''} ${showType(ownerType(symbol))} <: ToString${bounds} {`;
  if (method.length === 0) return [appended(source, `${header}}`)];
  if (symbol.fields.some(({ access }) => access === 'private'))
    return [addedMember(symbol, method), appended(source, `${header}}`)];
  return [appended(source, [header, ...indent(method), '}'].join('\n'))];
}

/** Whether the interpolation at this place was written `\(…)`, by the user or by the code above. */
export function wasBackslashed(source: Source, span: Span): boolean {
  return source.earlierTexts(at(span.start)).some((text) => text.startsWith('\\('));
}
