// Stresses a recursive enum and match: generating, simplifying and evaluating expression trees.
const MODULUS = 10_007;
const SLOTS = 4;
const DEPTH = 9;
const PROGRAMS = 200;
const RUNS = 560;

const NUM = 0,
  LOAD = 1,
  NEG = 2,
  ADD = 3,
  MUL = 4,
  DIV = 5,
  IF_NEGATIVE = 6,
  BIND = 7;

// One shape for every kind of node keeps property access monomorphic.
class Expr {
  constructor(tag, value, a, b, c) {
    this.tag = tag;
    this.value = value;
    this.a = a;
    this.b = b;
    this.c = c;
  }
}

const leaf = (tag, value) => new Expr(tag, value, null, null, null);
const branch = (tag, a, b = null, c = null) => new Expr(tag, 0, a, b, c);

class Rng {
  constructor(state) {
    this.state = state;
  }

  below(bound) {
    this.state = ((this.state * 48_271) % 2_147_483_647) | 0;
    return this.state % bound;
  }
}

function generate(rng, depth) {
  if (depth === 0) return rng.below(3) === 0 ? leaf(NUM, rng.below(199) - 99) : leaf(LOAD, rng.below(SLOTS));
  const kind = rng.below(10);
  const first = generate(rng, depth - 1);
  if (kind === 0) return branch(NEG, first);
  const second = generate(rng, depth - 1);
  switch (kind) {
    case 1:
    case 2:
    case 3:
    case 4:
      return branch(ADD, first, second);
    case 5:
    case 6:
      return branch(MUL, first, second);
    case 7:
      return branch(DIV, first, second);
    case 8:
      return branch(IF_NEGATIVE, first, second, generate(rng, depth - 1));
    default:
      return new Expr(BIND, rng.below(SLOTS), first, second, null);
  }
}

// Folds constant sums and products, and removes double negations.
function simplify(expr) {
  const { a, b } = expr;
  switch (expr.tag) {
    case NUM:
    case LOAD:
      return expr;
    case NEG:
      return a.tag === NEG ? simplify(a.a) : branch(NEG, simplify(a));
    case ADD:
      if (a.tag === NUM && b.tag === NUM) return leaf(NUM, ((a.value + b.value) % MODULUS) | 0);
      return branch(ADD, simplify(a), simplify(b));
    case MUL:
      if (a.tag === NUM && b.tag === NUM) return leaf(NUM, (Math.imul(a.value, b.value) % MODULUS) | 0);
      return branch(MUL, simplify(a), simplify(b));
    case DIV:
      return branch(DIV, simplify(a), simplify(b));
    case IF_NEGATIVE:
      return branch(IF_NEGATIVE, simplify(a), simplify(b), simplify(expr.c));
    default:
      return new Expr(BIND, expr.value, simplify(a), simplify(b), null);
  }
}

// The case labels are literals so that the switch becomes a jump table; "| 0" keeps -0 out.
function evaluate(expr, slots) {
  switch (expr.tag) {
    case 0 /* NUM */:
      return expr.value;
    case 1 /* LOAD */:
      return slots[expr.value];
    case 2 /* NEG */:
      return (0 - evaluate(expr.a, slots)) | 0;
    case 3 /* ADD */:
      return ((evaluate(expr.a, slots) + evaluate(expr.b, slots)) % MODULUS) | 0;
    case 4 /* MUL */:
      return (Math.imul(evaluate(expr.a, slots), evaluate(expr.b, slots)) % MODULUS) | 0;
    case 5 /* DIV */: {
      const dividend = evaluate(expr.a, slots);
      const divisor = (evaluate(expr.b, slots) % 16) | 0;
      return divisor === 0 ? dividend : (dividend / divisor) | 0;
    }
    case 6 /* IF_NEGATIVE */:
      return evaluate(expr.a, slots) < 0 ? evaluate(expr.b, slots) : evaluate(expr.c, slots);
    default: /* BIND */ {
      const slot = expr.value;
      const saved = slots[slot];
      slots[slot] = evaluate(expr.a, slots);
      const result = evaluate(expr.b, slots);
      slots[slot] = saved;
      return result;
    }
  }
}

function main() {
  const rng = new Rng(2024);
  const slots = Int32Array.from({ length: SLOTS }, (_, i) => i + 1);
  let checksum = 0;
  let negatives = 0;
  for (let i = 0; i < PROGRAMS; i++) {
    const program = simplify(generate(rng, DEPTH));
    for (let run = 0; run < RUNS; run++) {
      const result = evaluate(program, slots);
      slots[run % SLOTS] = (result + run) % MODULUS;
      checksum = (checksum * 31 + result + MODULUS) % 1_000_003;
      if (result < 0) negatives++;
    }
  }
  console.log(`checksum ${checksum}`);
  console.log(`negative results ${negatives}`);
}

main();
