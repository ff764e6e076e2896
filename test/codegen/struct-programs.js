// Random programs on structs, each with an interpreter of its own that knows nothing of copies. There a struct is a frozen
// object, a place is a getter and a setter, and a `mut` function gets the place while any other gets the value.
//
// Every fragment is a pair: its `code` in Cangjie, and `run`, which does the same to the state of the model. A `#` in the
// code becomes a suffix, so that many worlds fit in one program while the optimiser decides for each by itself.
const MODULUS = 997;

const DECLARATIONS = `
var global#: P# = make#(8)
var cell#: Cell<P#> = Cell(make#(7))
let worlds#: Array<World#> = [World#(), World#()]
let row#: Array<P#> = Array<P#>(2, repeat: make#(4))
let list#: ArrayList<P#> = ArrayList([make#(2), make#(3)])
var kept#: Holding# = Holding#.Holds(make#(5))
var action#: () -> Int64 = { => 1 }
enum Holding# { Holds(P#) }
class World# { var p: P# = make#(9); let box: Box<P#> = Box(make#(6)); static var shared: P# = make#(1) }
interface Shifts# { mut func shift(by: Int64): Unit; func sum(other: Int64): Int64 }
struct V# <: Shifts# { V#(var x: Int64) {}
  public mut func shift(by: Int64): Unit { x = (x * 2 + by) % ${MODULUS} }
  public func sum(other: Int64): Int64 { (x + 3 * other) % ${MODULUS} } }
func make#(k: Int64): P# { P#(V#(k), V#(k + 1), V#(k + 2)) }
func held#(holding: Holding#): P# { match (holding) { case Holding#.Holds(p) => p } }
func shifted#<T>(value: T, by: Int64): T where T <: Shifts# { var own = value; own.shift(by); own }
func boxed#(value: Shifts#, by: Int64): Int64 { value.shift(by); value.sum(0) }
func weigh#(p: P#): Int64 { (p.a.x + 3 * p.b.x + 5 * p.c.x + 7 * p.marks[0] + 11 * p.marks[1]) % ${MODULUS} }`;

export const PRELUDE = `import std.collection.*
struct Cell<T> { Cell(var value: T) {} }
func show(n: Int64): Unit { print(" \${n}") }
func same<T>(value: T): T { value }
func first<T>(value: T, _: Int64): T { value }`;

const make = (k) => ({ a: { x: k }, b: { x: k + 1 }, c: { x: k + 2 }, marks: { 0: 0, 1: 0 } });
const weigh = (p) => (p.a.x + 3 * p.b.x + 5 * p.c.x + 7 * p.marks[0] + 11 * p.marks[1]) % MODULUS;
const shifted = ({ x }, by) => ({ x: (x * 2 + by) % MODULUS });
const sum = ({ x }, other) => (x + 3 * other) % MODULUS;

const variable = (value) => ({ get: () => value, set: (next) => (value = next) });
const partOf = (whole, name) => ({
  get: () => whole.get()[name],
  set: (value) => whole.set(Object.freeze({ ...whole.get(), [name]: value })),
});
const fragment = (code, run) => ({ code, run });
const read = ({ code, run }) => fragment(code, (env) => run(env).get());

/** Fragments whose parts run from left to right, before `combine` gets their results. */
const strict = (write, parts, combine) =>
  fragment(write(...parts.map(({ code }) => code)), (env) => combine(...parts.map(({ run }) => run(env))));

class World {
  global = variable(make(8));
  cell = variable({ value: make(7) });
  shared = variable(make(1));
  worlds = [0, 1].map(() => ({ p: variable(make(9)), box: variable(make(6)) }));
  row = [make(4), make(4)];
  list = [make(2), make(3)];
  kept = make(5);
  action = () => 1;
  /** Each may call those before it. */
  functions = [];
  printed = [];
  names = 0;

  constructor(random) {
    this.random = random;
  }

  choose(forms) {
    return forms[this.random(forms.length)]();
  }

  /** A place of type P. */
  place(scope, depth) {
    const local = () => {
      const name = scope.vars[this.random(scope.vars.length)];
      return fragment(name, (env) => env[name]);
    };
    const inWorld = (path, field) => () =>
      strict(
        (i) => `worlds#[${i}].${path}`,
        [this.index(scope, depth)],
        (i) => this.worlds[i][field],
      );
    return this.choose([
      local,
      local,
      local,
      () => fragment('global#', () => this.global),
      () => fragment('global#', () => this.global),
      () => fragment('World#.shared', () => this.shared),
      () => fragment('cell#.value', () => partOf(this.cell, 'value')),
      inWorld('p', 'p'),
      inWorld('box.value', 'box'),
    ]);
  }

  /** A place of type V. */
  part(scope, depth) {
    const name = 'ab'[this.random(2)];
    return strict(
      (p) => `${p}.${name}`,
      [this.place(scope, depth)],
      (p) => partOf(p, name),
    );
  }

  index(scope, depth) {
    return strict(
      (n) => `${n} % 2`,
      [this.number(scope, this.random(3) ? 0 : depth - 1)],
      (n) => n % 2,
    );
  }

  /** A value of type P. */
  value(scope, depth) {
    const name = scope.lets[this.random(scope.lets.length)];
    const inner = () => this.value(scope, depth - 1);
    const number = () => this.number(scope, depth - 1);
    const simple = [
      () => read(this.place(scope, depth)),
      () => read(this.place(scope, depth)),
      () => fragment(name, (env) => env[name]),
      () => fragment('held#(kept#)', () => this.kept),
      () =>
        strict(
          (i) => `row#[${i}]`,
          [this.index(scope, depth)],
          (i) => this.row[i],
        ),
      () =>
        strict(
          (i) => `list#[${i}]`,
          [this.index(scope, depth)],
          (i) => this.list[i],
        ),
      () => strict((n) => `make#(${n})`, [this.number(scope, 0)], make),
    ];
    const nested = [
      () =>
        strict(
          (p) => `same(${p})`,
          [inner()],
          (p) => p,
        ),
      () =>
        strict(
          (p, n) => `first(${p}, ${n})`,
          [inner(), number()],
          (p) => p,
        ),
      () =>
        strict(
          (p, n) => `(${p}, ${n})[0]`,
          [inner(), number()],
          (p) => p,
        ),
      () =>
        strict(
          (p, q) => `[${p}, ${q}][0]`,
          [inner(), inner()],
          (p) => p,
        ),
      () =>
        strict(
          (p) => `Some(${p}).getOrThrow()`,
          [inner()],
          (p) => p,
        ),
      () =>
        strict(
          (p) => `${p}.twin()`,
          [inner()],
          (p) => p,
        ),
      () =>
        strict(
          (a, b, c) => `P#(${a}, ${b}, ${c})`,
          [0, 1, 2].map(() => this.small(scope, depth - 1)),
          (a, b, c) => ({ ...make(0), a, b, c }),
        ),
    ];
    return this.choose(depth > 0 && this.random(2) ? nested : simple);
  }

  /** A value of type V. */
  small(scope, depth) {
    const name = 'abc'[this.random(3)];
    const part = strict(
      (p) => `${p}.${name}`,
      [this.value(scope, depth)],
      (p) => p[name],
    );
    if (depth <= 0 || this.random(4)) return part;
    return strict((v, n) => `shifted#(${v}, ${n})`, [part, this.number(scope, depth - 1)], shifted);
  }

  call(scope, depth) {
    const { name, kind, run } = this.functions[this.random(this.functions.length)];
    const receiver = kind === 'mut' ? this.place(scope, depth) : this.value(scope, depth);
    const write = (self, p, n) => (kind === 'free' ? `${name}#(${self}, ${p}, ${n})` : `${self}.${name}(${p}, ${n})`);
    return strict(write, [receiver, this.value(scope, depth), this.number(scope, depth)], run);
  }

  /** An Int64 below the modulus. These are what have effects in the middle of other expressions. */
  number(scope, depth) {
    const constant = this.random(9);
    if (depth <= 0) return this.random(2) ? fragment(`${constant}`, () => constant) : fragment('k', (env) => env.k);
    const small = () => this.small(scope, depth - 1);
    const number = () => this.number(scope, depth - 1);
    const effect = () =>
      strict(
        (code) => `(if (k >= 0) { ${code}\n${constant} } else { 0 })`,
        [this.block(scope, depth - 1, 1)],
        () => constant,
      );
    const call = () => (this.functions.length > 0 ? this.call(scope, depth - 1) : effect());
    return this.choose([
      effect,
      effect,
      call,
      call,
      () => (scope.isAction ? effect() : fragment('action#()', () => this.action())),
      () => strict((p) => `weigh#(${p})`, [this.value(scope, depth - 1)], weigh),
      () => strict((v, n) => `${v}.sum(${n})`, [small(), number()], sum),
      () =>
        strict(
          (v, n) => `boxed#(${v}, ${n})`,
          [small(), number()],
          (v, n) => shifted(v, n).x,
        ),
      () =>
        strict(
          (p, i) => `${p}.marks[${i}]`,
          [this.place(scope, 0), this.index(scope, depth)],
          (p, i) => p.get().marks[i],
        ),
    ]);
  }

  /** The value of an assignment is computed before its place. */
  assign(place, value) {
    return strict(
      (v, p) => `${p} = ${v}`,
      [value, place],
      (v, p) => p.set(v),
    );
  }

  declare(scope, keyword, value) {
    const name = `s${this.names++}`;
    (keyword === 'var' ? scope.vars : scope.lets).push(name);
    return fragment(`${keyword} ${name} = ${value.code}`, (env) => {
      const initial = value.run(env);
      env[name] = keyword === 'var' ? variable(initial) : initial;
    });
  }

  /** Takes each element out, changes it and puts it back, which lets the array own its elements. */
  update(scope, depth) {
    const [i, name] = [`i${this.names++}`, `s${this.names++}`];
    const body = this.block({ ...scope, vars: [name, name, ...scope.vars] }, depth, 2);
    return fragment(`for (${i} in 0..2) { var ${name} = row#[${i}]\n${body.code}\nrow#[${i}] = ${name} }`, (env) => {
      for (const at of [0, 1]) {
        env[name] = variable(this.row[at]);
        body.run(env);
        this.row[at] = env[name].get();
      }
    });
  }

  statement(scope, depth) {
    const value = () => this.value(scope, depth);
    const number = () => this.number(scope, depth);
    const store = (name) => () =>
      strict(
        (i, p) => `${name}#[${i}] = ${p}`,
        [this.index(scope, depth), value()],
        (i, p) => (this[name][i] = p),
      );
    const shift = () =>
      strict(
        (v, n) => `${v}.shift(${n})`,
        [this.part(scope, depth), number()],
        (v, n) => v.set(shifted(v.get(), n)),
      );
    return this.choose([
      () => this.declare(scope, 'var', value()),
      () => this.declare(scope, 'let', value()),
      () => this.assign(this.place(scope, depth), value()),
      () => this.assign(this.place(scope, 0), value()),
      () => this.assign(this.part(scope, depth), this.small(scope, depth)),
      () =>
        this.assign(
          strict(
            (p, i) => `${p}.marks[${i}]`,
            [this.place(scope, 0), this.index(scope, depth)],
            (p, i) => partOf(partOf(p, 'marks'), i),
          ),
          number(),
        ),
      () =>
        strict(
          (p) => `cell# = Cell(${p})`,
          [value()],
          (p) => this.cell.set({ value: p }),
        ),
      () =>
        strict(
          (p) => `kept# = Holding#.Holds(${p})`,
          [value()],
          (p) => (this.kept = p),
        ),
      () => (depth > 0 && !this.random(3) ? this.update(scope, depth - 1) : shift()),
      () =>
        strict(
          (n) => `show(${n})`,
          [number()],
          (n) => this.printed.push(n),
        ),
      store('row'),
      store('list'),
      shift,
      shift,
      () =>
        strict(
          (p) => `show(weigh#(${p}))`,
          [value()],
          (p) => this.printed.push(weigh(p)),
        ),
    ]);
  }

  /** Ends by showing its own constants, since a missing copy shows only in a later read. */
  block(outer, depth, size) {
    const scope = { ...outer, vars: [...outer.vars], lets: [...outer.lets] };
    const statements = Array.from({ length: 1 + this.random(size) }, () => this.statement(scope, depth));
    for (const name of scope.lets.slice(outer.lets.length))
      statements.push(fragment(`show(weigh#(${name}))`, (env) => this.printed.push(weigh(env[name]))));
    return strict(
      (...lines) => lines.join(';\n'),
      statements,
      () => {},
    );
  }

  /** Gives the declaration of a function, a method or a `mut` method. All take a P, another P and a number. */
  addFunction(isAction) {
    const kind = ['free', 'plain', 'mut'][this.random(3)];
    const name = `f${this.functions.length}`;
    const self = kind === 'free' ? 'self' : 'this';
    const scope = { vars: ['own'], lets: kind === 'mut' ? ['given'] : ['given', self, self], isAction };
    const body = this.block(scope, 2, 4);
    // `this` cannot be assigned as a whole, so a `mut` function changes it by its parts.
    const change = strict(
      (n) => `this.a.shift(${n})`,
      [this.number(scope, 2)],
      (n) => n,
    );
    const run = (receiver, given, k) => {
      const env = { [self]: receiver, given, k, own: variable(given) };
      body.run(env);
      if (kind !== 'mut') return (weigh(receiver) + weigh(given)) % MODULUS;
      const by = change.run(env);
      partOf(receiver, 'a').set(shifted(receiver.get().a, by));
      return (weigh(receiver.get()) + weigh(given)) % MODULUS;
    };
    this.functions.push({ name, kind, run });
    const head = kind === 'free' ? `func ${name}#(self: P#, ` : `${kind === 'mut' ? 'mut ' : ''}func ${name}(`;
    const lines = [
      body.code,
      ...(kind === 'mut' ? [change.code] : []),
      `(weigh#(${kind === 'mut' ? 'twin()' : self}) + weigh#(given)) % ${MODULUS}`,
    ];
    return { kind, code: `${head}given: P#, k: Int64): Int64 { var own = given\n${lines.join(';\n')} }` };
  }
}

/** Declares `run<suffix>()`, and gives the line that it must print. */
export function randomWorld(random, suffix) {
  const world = new World(random);
  const declarations = [world.addFunction(true)];
  const [{ kind, run }] = world.functions;
  const action = kind === 'free' ? 'f0#(global#, cell#.value, 1)' : 'global#.f0(cell#.value, 1)';
  world.action = () => run(kind === 'mut' ? world.global : world.global.get(), world.cell.get().value, 1);
  while (declarations.length < 2 + random(3)) declarations.push(world.addFunction(false));

  const scope = { vars: ['own'], lets: ['given'] };
  const main = [world.block(scope, 2, 5), world.call(scope, 1), world.call(scope, 1)];
  const env = { k: 3, given: make(3), own: variable(make(3)) };
  world.printed.push(...main.map((each) => each.run(env)).slice(1));
  const { global, cell, shared, worlds, row, list, kept } = world;
  const inWorlds = worlds.flatMap(({ p, box }) => [p.get(), box.get()]);
  world.printed.push(...[global.get(), cell.get().value, shared.get(), kept, ...inWorlds, ...row, ...list].map(weigh));

  const codeOf = (isFree) =>
    declarations.flatMap((each) => ((each.kind === 'free') === isFree ? each.code : [])).join('\n');
  const code = `${DECLARATIONS}
struct P# { var marks: VArray<Int64, $2> = [0, 0]
  P#(var a: V#, var b: V#, let c: V#) {}
  func twin(): P# { this }
${codeOf(false)} }
${codeOf(true)}
func run#(k: Int64, given: P#): Unit { var own = given
  action# = { => ${action} }
  ${main[0].code}
  for (n in [${main[1].code}, ${main[2].code}]) { show(n) }
  for (p in [global#, cell#.value, World#.shared, held#(kept#)]) { show(weigh#(p)) }
  for (world in worlds#) { show(weigh#(world.p)); show(weigh#(world.box.value)) }
  for (p in row#) { show(weigh#(p)) }
  for (p in list#) { show(weigh#(p)) }
  println() }`;
  return {
    code: code.replaceAll('#', suffix),
    call: `run${suffix}(3, make${suffix}(3))`,
    line: world.printed.map((n) => ` ${n}`).join(''),
  };
}
