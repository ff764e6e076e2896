// Glushkov's automaton of a pattern: a state, or position, for each place that takes a character, and an edge to each
// position that can take the next one. An edge also counts the ways in which the pattern leads there, since a backtracking
// engine tries each. In `(a+)+` the one position follows itself in two ways: by the inner loop, and by the outer.
//
// The automaton may have paths that the pattern has not: it ignores anchors, and takes a long counted repeat for a loop.
import type { PatternNode, PatternTree, RepeatNode } from './pattern-tree.ts';

type Ways = Map<PatternPosition, number>;

export interface PatternPosition {
  readonly index: number;
  /** The source of the set of characters that it takes. */
  readonly set: string;
  readonly follow: Ways;
  /** The positions of an outermost loop share a component, and any other has its own. No edge leads to a lower one. */
  component: number;
  isInLoop: boolean;
  /** How many lookarounds enclose it. */
  readonly depth: number;
}

/** A part of the pattern: the ways into it, out of it, and through it without taking a character. */
interface PatternFragment {
  readonly first: Ways;
  readonly last: Ways;
  readonly empty: number;
}

/** A counted repeat is written out if that takes no more positions than this. */
const UNROLLED_POSITIONS = 100;
const AUTOMATON_WORK_LIMIT = 1_000_000;

function addWays(into: Ways, added: Ways, times: number): Ways {
  if (times > 0) for (const [position, ways] of added) into.set(position, (into.get(position) ?? 0) + ways * times);
  return into;
}

const emptyFragment = (empty: number): PatternFragment => ({ first: new Map(), last: new Map(), empty });

export class PositionAutomaton {
  /** The first stands for the start of the match. */
  readonly positions: PatternPosition[] = [];
  /** False if the pattern has paths that the automaton lacks. Then nothing can be concluded from it. */
  isComplete = true;

  private components = 0;
  private depth = 0;
  private work = 0;
  private readonly copiedGroups = new Set<string>();

  constructor(private readonly tree: PatternTree) {
    this.ended(this.joined(this.position('[^]'), this.fragment(tree.root)));
  }

  private position(set: string): PatternFragment {
    const { positions, depth } = this;
    const component = this.components++;
    const position = { index: positions.length, set, follow: new Map(), component, isInLoop: false, depth };
    positions.push(position);
    return { first: new Map([[position, 1]]), last: new Map([[position, 1]]), empty: 0 };
  }

  /** With a last position, at which the ways to the end are counted like any others. */
  private ended(fragment: PatternFragment): PatternFragment {
    return this.joined(fragment, this.position('[^]'));
  }

  private spend(work: number): boolean {
    this.work += work;
    return (this.isComplete &&= this.work < AUTOMATON_WORK_LIMIT);
  }

  private connect({ last }: PatternFragment, { first }: PatternFragment): void {
    if (this.spend(last.size * first.size)) for (const [{ follow }, ways] of last) addWays(follow, first, ways);
  }

  /** Uses up both fragments. */
  private joined(before: PatternFragment, after: PatternFragment): PatternFragment {
    this.connect(before, after);
    return {
      first: addWays(before.first, after.first, before.empty),
      last: addWays(after.last, before.last, after.empty),
      empty: before.empty * after.empty,
    };
  }

  private fragment(node: PatternNode): PatternFragment {
    if (!this.spend(10)) return emptyFragment(1);
    switch (node.kind) {
      case 'set':
        return this.position(node.source);
      case 'anchor':
        return emptyFragment(1);
      case 'sequence':
        return node.parts.reduce((before, part) => this.joined(before, this.fragment(part)), emptyFragment(1));
      case 'choice':
        return node.parts.reduce((all, part) => {
          const { first, last, empty } = this.fragment(part);
          return { first: addWays(all.first, first, 1), last: addWays(all.last, last, 1), empty: all.empty + empty };
        }, emptyFragment(0));
      case 'group':
        return this.fragment(node.body);
      case 'reference':
        return this.reference(node.name);
      case 'lookaround': {
        // A side road: the engine goes down it, and then goes on from where it was.
        this.depth++;
        const { first } = this.ended(this.fragment(node.body));
        this.depth--;
        return { first, last: new Map(), empty: 1 };
      }
      case 'repeat':
        return this.repeat(node);
    }
  }

  /** It takes something that its group could, or nothing if the group took no part. */
  private reference(name: string): PatternFragment {
    if (this.copiedGroups.has(name)) return emptyFragment(1);
    this.copiedGroups.add(name);
    const { first, last, empty } = this.fragment(this.tree.groups.get(name)!);
    this.copiedGroups.delete(name);
    // An atomic group is a reference to the lookahead just before it, which always took part.
    return { first, last, empty: name.startsWith('$') ? Math.min(empty, 1) : 1 };
  }

  private repeat({ min, max, body }: RepeatNode): PatternFragment {
    const [start, component] = [this.positions.length, this.components++];
    const once = this.fragment(body);
    const size = Math.max(this.positions.length - start, 1);
    const fits = (count: number): boolean => count <= 1 || count * size <= UNROLLED_POSITIONS;
    if (fits(max)) {
      const copies = Array.from({ length: max }, (_, index) => (index === 0 ? once : this.fragment(body)));
      // `x{1,3}` is `x(x(x)?)?`. The engine refuses an optional round that takes nothing.
      return copies.reduceRight((rest, copy, index) => {
        if (index < min) return this.joined(copy, rest);
        return { ...this.joined({ ...copy, empty: 0 }, rest), empty: 1 };
      }, emptyFragment(1));
    }
    this.connect(once, once);
    for (const position of this.positions.slice(start)) {
      if (position.depth === this.depth) Object.assign(position, { component, isInLoop: true });
    }
    if (min === 0) return { ...once, empty: 1 };
    // Required rounds may take nothing, and a loop cannot stand for the ways to choose which do.
    if (!fits(min) && once.empty > 0) this.isComplete = false;
    let whole = { ...once, first: addWays(new Map(), once.first, 1 + once.empty) };
    for (let round = 1; fits(min) && round < min; round++) whole = this.joined(whole, this.fragment(body));
    return whole;
  }
}
