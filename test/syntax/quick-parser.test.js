// The two parsers of the grammar must agree: on the tree, on a refusal, and on where there is no reading at all.
import { parseQuickly, parseSlowly, SyntaxError } from '../../generated/library-parser.js';
import { casesIn, seeded, splitSources } from '../support.js';

function outcomeOf(parse) {
  try {
    return JSON.parse(JSON.stringify(parse() ?? null));
  } catch (error) {
    return error instanceof SyntaxError ? null : { refusal: error.message, start: error.span.start };
  }
}

test.each([...casesIn('programs'), ...casesIn('errors')])('%s, whole and with pieces cut out', (_, program) => {
  const random = seeded(program.length);
  for (const { text } of splitSources(program)) {
    const cuts = [0, 1, 2, 5].map((length) => [random(text.length), length]);
    for (const variant of cuts.map(([at, length]) => text.slice(0, at) + text.slice(at + length)))
      expect(outcomeOf(() => parseQuickly(variant)?.result)).toEqual(outcomeOf(() => parseSlowly(variant)));
  }
});
