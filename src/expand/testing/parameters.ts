// The values of a parameterised test, benchmark or strategy.
import { problems } from '../../diagnostics/catalogue.ts';
import type { FunctionDecl } from '../../syntax/ast.ts';
import { textOf, type Part } from '../../syntax/edits.ts';
import { code, joined, placed, refuse, stringLiteral, type Expansion, type MacroUse } from '../expansion.ts';
import { bareName, spanOf } from '../macro-input.ts';
import { listingsOf, withTypes, type Listing, type TypeChoice } from './listings.ts';

export interface Inputs {
  /** A `DataStrategyProcessor` of nested pairs, one for each run. */
  processor: Part[];
  /** The arguments of the function, taken from the pairs in `__input`. */
  args: Part[];
  /** For a benchmark: the inputs among the pairs, which are told the size of each batch. */
  providers: string[];
}

/** What is listed for each parameter. Nothing after an error. */
export function valueListings(expansion: Expansion, { params }: FunctionDecl, use: MacroUse): Listing[] | undefined {
  // A count of iterations is an old form of `@Bench`, which means nothing now.
  const isCount = use.name === 'Bench' && use.attribute && /^\s*\d+\s*$/.test(textOf(expansion.source, use.attribute));
  const listings = isCount ? [] : listingsOf(expansion, use);
  if (!listings)
    return refuse(
      expansion,
      use,
      problems.macroArguments(use.name, 'parameters with their values', '[n in 0..10, s in ["a", "b"]]'),
    );
  const unlisted = new Map(params.map(({ name }) => [name.text, name]));
  for (const { name, isOption } of listings) {
    if (!isOption && !unlisted.delete(bareName(name)))
      return refuse(expansion, name, problems.testParameters(name.text, use.name, true));
  }
  for (const name of unlisted.values())
    return refuse(expansion, name, problems.testParameters(name.text, use.name, false));
  return listings;
}

export function inputsOf(
  expansion: Expansion,
  { params }: FunctionDecl,
  listings: Listing[],
  choice: TypeChoice,
  isBenchmark: boolean,
): Inputs {
  const sources = listings.map(({ name, isOption, values }) => {
    const label = stringLiteral(bareName(name));
    const written = withTypes(expansion, spanOf(values), choice);
    if (isOption)
      return placed(
        name,
        code`__test.varying(${label}, ${written}).mapWithConfig({ __value, __options => __options.${name}(__value) })`,
      );
    const type = withTypes(expansion, params.find((param) => param.name.text === bareName(name))!.type, choice);
    return placed(
      name,
      code`__test.deferred({ => __test.${isBenchmark ? 'BenchValues' : 'Values'}<${type}>.of(${label}, ${written}) })`,
    );
  });
  const pathTo = (index: number): string =>
    `__input${'[0]'.repeat(listings.length - 1 - index)}${index > 0 ? '[1]' : ''}`;
  const providers = params.map(({ name }) =>
    pathTo(listings.findIndex((each) => !each.isOption && bareName(each.name) === name.text)),
  );
  const args = params.map(
    ({ name, named }, i) => code`${named ? code`${name}: ` : ''}${providers[i]}${isBenchmark ? '.get(__index)' : ''}`,
  );
  const processor = sources.reduce(
    (left, right) => code`${left}.product(${right})`,
    sources.shift() ?? ['__test.once()'],
  );
  return { processor, args: joined(args, ', '), providers };
}
