// The macros that set options of a test, and `@UnittestOption`, which declares one.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { between, textOf, type Part } from '../../syntax/edits.ts';
import {
  code,
  joined,
  placed,
  quotation,
  refuse,
  replace,
  stringLiteral,
  type Code,
  type Expansion,
  type MacroUse,
} from '../expansion.ts';
import { argumentsIn, bareName, namesIn, tokensIn, typesIn, type MacroCall } from '../macro-input.ts';
import type { Marks } from './marks.ts';

const keyType = (option: string): string => `Key${option[0].toUpperCase()}${option.slice(1)}`;

function settingsOf(expansion: Expansion, use: MacroUse): Part[][] {
  const { name, attribute } = use;
  const wrong = (wanted: string, example: string): Part[][] =>
    refuse(expansion, use, problems.macroArguments(name, wanted, example)) ?? [];
  const set = (key: Code, value: Code): Part[] => code`__options.set(${key}, ${value})`;
  const written = attribute && argumentsIn(expansion, attribute);
  const args = written ?? [];
  switch (name) {
    case 'Configure':
      if (!written || args.some(({ label }) => !label)) return wrong('options with their values', '[randomSeed: 1]');
      return args.map(({ label, value }) => placed(label!, set(code`${keyType(label!.text)}.${label!}`, value)));
    case 'Timeout':
      return args.length === 1
        ? [code`__test.limitTime(__options, ${args[0]})`]
        : wrong('a duration', '[Duration.second]');
    case 'Skip':
      return !attribute || ['', 'true'].includes(textOf(expansion.source, attribute).trim())
        ? [set('__test.KeySkip.skip', 'true')]
        : [];
    case 'Measure':
      return args.length > 0
        ? [code`__test.measureWith(__options, [${attribute!}])`]
        : wrong('measurements', '[TimeNow()]');
    case 'Tag': {
      const tags = attribute && namesIn(expansion, attribute);
      if (!tags?.length) return wrong('names', '[slow, network]');
      return [code`__test.tag(__options, [${tags.map((tag) => stringLiteral(bareName(tag))).join(', ')}])`];
    }
    default:
      return [];
  }
}

/** An expression for the `Configuration` that the marks describe. */
export function configurationOf(expansion: Expansion, { all }: Marks): Part[] {
  const settings = all.flatMap((use) => settingsOf(expansion, use).map((parts) => placed(use, parts)));
  return settings.length > 0
    ? code`__test.configured({ __options => ${joined(settings, '\n')} })`
    : ['__test.Configuration()'];
}

export function expandOption(expansion: Expansion, call: MacroCall): void {
  const types = call.attribute && typesIn(expansion, call.attribute);
  const [first] = tokensIn(expansion, call.input);
  const access: Span | undefined = /^(public|protected|internal|private)$/.test(first?.text) ? first : undefined;
  const [option, ...rest] = (
    argumentsIn(expansion, between(access?.end ?? call.input.start, call.input.end)) ?? []
  ).map(({ value }) => value);
  const descriptions = rest.filter(({ kind }) => kind === 'string');
  const validators = rest.filter(({ kind }) => ['lambda', 'name', 'member'].includes(kind));
  const isWellFormed =
    descriptions.length <= 1 && validators.length <= 1 && descriptions.length + validators.length === rest.length;
  if (!types || option?.kind !== 'name' || !isWellFormed) {
    const wanted = 'the types of an option, its name, and perhaps a validator and a description';
    return refuse(
      expansion,
      call,
      problems.macroArguments(call.name, wanted, '[Int64](retries, { n: Int64 => n >= 0 }, "How often to try")'),
    );
  }
  const key = keyType(option.name.text);
  const name = stringLiteral(option.name.text);
  const validated = types.length === 1 ? types[0] : 'Any';
  const typeNames = types.map((type) => quotation(expansion, type)).join(', ');
  const declaration = code`__test.declareOption(${name}, [${typeNames}], ${descriptions[0] ?? 'Option<String>.None'})`;
  const validations = validators.map((validator) => code`__test.validateOption<${validated}>(${name}, ${validator})`);
  replace(
    expansion,
    call,
    code`${access ?? ''} struct ${key} <: ${joined(
      types.map((type) => code`__test.KeyFor<${type}>`),
      ' & ',
    )} {
      public static prop ${option}: ${key} { get() { ${key}() } }
      public prop name: String { get() { ${name} } }
    }
    private let __declared${key} = [${joined([declaration, ...validations], ', ')}]`,
  );
}
