// Whatever is done to a program, the compiler ends, blames the program and not itself, and writes only JavaScript that
// parses. MUTATIONS=20000 SEED=7 makes a longer or another run.
import { isDeepStrictEqual } from 'node:util';
import vm from 'node:vm';
import { compile, createCompiler } from '../../dist/index.js';
import { casesIn, seeded, splitSources } from '../support.js';

const count = Number(process.env.MUTATIONS ?? 400);
const seed = Number(process.env.SEED ?? 1);

const PIECE = /\s+|[\p{L}\d_]+|"[^"\n$]*"|[-+*/<>=!&|?.~]+|[^]/gu;
const inserted = `let var const func class struct enum interface extend init this super return throw break continue if
  else match case for in while try catch is as mut static open public private override where prop _ None Some Int64
  UInt8 Float64 String Unit Nothing Any This Array Option true 0 -1 1.5 9223372036854775807 "" r'a' () [] {} {=>} ( ) [ ] { }
  < > , . : ; = == + ** ! ? ?? .. => -> <- <: |> ~> & | @ " \${ /* （`.split(/\s+/);

/** Names for names and operators for operators: such a program often still parses, and so reaches the later phases. */
const kindOf = (piece) => [/^[A-Z]/, /^[\p{L}_]/u, /^[\d"]/, /^[-+*/<>=!&|?]/].findIndex((kind) => kind.test(piece));

function mutate(text, random) {
  const pick = (items) => items[random(items.length)];
  const pieces = text.match(PIECE);
  const lines = text.split(/^/m);
  const at = pick(pieces.flatMap((piece, i) => (piece.trim() ? i : [])));
  const line = random(lines.length);
  const alike = () => pieces.with(at, pick(pieces.filter((piece) => kindOf(piece) === kindOf(pieces[at]))));
  const change = pick([
    alike,
    alike,
    alike,
    () => pieces.with(at, ''),
    () => pieces.with(at, pick(inserted)),
    () => pieces.toSpliced(at, 0, `${pick(inserted)} `),
    () => lines.toSpliced(line, 1),
    // As while it is being typed.
    () => pieces.slice(0, at + 1),
    () => lines.with(line, `${lines[line].slice(0, random(lines[line].length))}\n`),
    () => lines.toSpliced(line, 0, pick(lines)),
  ]);
  return change().join('');
}

/** A watcher that saw the original must say the same of the mutant, and a syntax error must hide no other file's error. */
async function recoveryFaultOf(original, text) {
  const witness = { path: 'witness.cj', text: 'package witness\nlet wrong: Bool = 1' };
  const optionsFor = (program) => ({ sources: [...splitSources(program), witness], checkOnly: true });
  const rebuild = createCompiler();
  await rebuild(optionsFor(original));
  const { diagnostics } = await compile(optionsFor(text));
  if (!isDeepStrictEqual((await rebuild(optionsFor(text))).diagnostics, diagnostics)) return 'a rebuild differs';
  // A macro that fails, and a form of the dialect that cannot be rewritten, still end the front end.
  const mayStop = text.includes('@') || diagnostics.some(({ code }) => /dialect|guard|library-package/.test(code));
  if (!mayStop && !diagnostics.some(({ file }) => file === witness.path)) return 'the rest is not checked';
}

async function faultOf(text) {
  const { diagnostics, code } = await compile({ sources: splitSources(text) });
  const internal = diagnostics.find((each) => each.code.startsWith('internal'));
  if (internal) return internal.message;
  if (code === undefined) return diagnostics.some(({ severity }) => severity === 'error') ? undefined : 'no code';
  try {
    new vm.SourceTextModule(code);
  } catch (error) {
    return String(error);
  }
}

test(
  `${count} mutations from seed ${seed}`,
  async () => {
    const random = seeded(seed);
    const programs = casesIn('programs');
    const originals = [...programs, ...programs, ...programs, ...casesIn('errors')];
    const faults = [];
    for (let i = 0; i < count; i++) {
      const [name, original] = originals[random(originals.length)];
      const clean = original.replace(/\/\/(?! file:).*/g, '');
      let text = mutate(clean, random);
      if (random(3) === 0 && text.trim()) text = mutate(text, random);
      const fault = (await faultOf(text)) ?? (i % 4 === 0 ? await recoveryFaultOf(clean, text) : undefined);
      const changed = text.split('\n').filter((line) => !clean.includes(`${line}\n`));
      if (fault) faults.push({ name, mutation: i, changed, fault });
    }
    expect(faults).toEqual([]);
  },
  60_000 + count * 500,
);
