// Stresses StringBuilder, String.split, HashMap<String, Int64> and sorting with a comparator.
const VOCABULARY = 20_000;
const DOCUMENTS = 200;
const LINES = 800;
const WORDS_PER_LINE = 12;

class Rng {
  constructor(state) {
    this.state = state;
  }

  below(bound) {
    // An exact remainder for products below 2^47, and faster than % on doubles.
    const product = this.state * 48_271;
    this.state = (product - Math.floor(product / 2_147_483_647) * 2_147_483_647) | 0;
    return this.state % bound;
  }
}

function makeWord(rng, syllables) {
  let word = '';
  const length = 2 + rng.below(3);
  for (let i = 0; i < length; i++) word += syllables[rng.below(syllables.length)];
  return word;
}

function makeDocument(rng, vocabulary) {
  let text = '';
  for (let line = 0; line < LINES; line++) {
    for (let position = 1; position <= WORDS_PER_LINE; position++) {
      // Squaring the draw makes the early words of the vocabulary the most frequent.
      const draw = rng.below(VOCABULARY);
      text += vocabulary[((draw * draw) / VOCABULARY) | 0];
      text += position === WORDS_PER_LINE ? '\n' : ' ';
    }
  }
  return text;
}

function countWords(text, counts) {
  for (const line of text.split('\n')) {
    if (line === '') continue;
    for (const word of line.split(' ')) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
}

// Most frequent first, then alphabetical.
function byFrequency(a, b) {
  if (a[1] !== b[1]) return b[1] - a[1];
  return a[0] < b[0] ? -1 : a[0] > b[0] ? 1 : 0;
}

function main() {
  const rng = new Rng(77);
  const syllables = 'ba che di fo gu han jie ka lo min nu or pe qi ran sho tu vel wo xi yun za'.split(' ');
  const vocabulary = Array.from({ length: VOCABULARY }, () => makeWord(rng, syllables));
  const counts = new Map();
  for (let i = 0; i < DOCUMENTS; i++) countWords(makeDocument(rng, vocabulary), counts);

  const ranking = [...counts].sort(byFrequency);
  let checksum = 0;
  for (const [word, frequency] of ranking) {
    for (let i = 0; i < word.length; i++) checksum = (checksum * 31 + word.charCodeAt(i)) % 16_777_213;
    checksum = (checksum + frequency) % 16_777_213;
  }
  console.log(`distinct words ${ranking.length}`);
  for (let rank = 0; rank < 5; rank++) {
    const [word, frequency] = ranking[rank];
    console.log(`${word} ${frequency}`);
  }
  console.log(`checksum ${checksum}`);
}

main();
