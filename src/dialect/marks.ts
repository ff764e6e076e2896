// What the dialect's grammar records: which form stands where.
import type { Span } from '../diagnostics/source.ts';

/** A node of the dialect's tree, of which little more than its place matters. */
export interface Loose extends Span {
  kind?: string;
}

export interface ScriptItem extends Loose {
  isScript?: boolean;
  statement?: Loose;
}

interface MatchArm extends Span {
  pattern: Loose;
  guard: { keyword?: Span; condition?: Conditions } | null;
  body: Span;
}

interface Conditions extends Span {
  isEnclosed: boolean;
  binds: boolean;
}

interface Guard extends Loose {
  condition: Conditions;
  otherwise: Span & { statements: Loose[] };
}

export type Mark = { span: Span } & (
  | { form: 'interpolation' | 'throws' | 'arrow' | 'extension' | 'bare' | 'dotCase' | 'caseIf' }
  | { form: 'colon'; types: Span[] }
  | { form: 'ternary'; condition: Loose; question: Span; colon: Span }
  /** `loose` is a value that needs parentheses after `<-`. */
  | { form: 'letEquals'; loose?: Span }
  /** Each item says whether it needs parentheses beside `&&`. */
  | { form: 'commas'; items: (Span & { isLoose?: boolean })[] }
  | { form: 'guard'; guard: Guard; end: number }
  | { form: 'bindingCase'; before: MatchArm[]; arm: MatchArm; condition: Span; after: MatchArm[] }
  | { form: 'script'; items: ScriptItem[] }
);

export type MarkOf<Form extends Mark['form']> = Mark & { form: Form };

export function marked<Node extends object>(node: Node, ...marks: (Mark | false | null | undefined)[]): Node {
  return Object.assign(node, { dialect: marks.filter(Boolean) });
}

export function marksIn(tree: object): Mark[] {
  const marks = new Set<Mark>();
  const reached = new Set([tree]);
  for (const node of reached) {
    for (const [key, child] of Object.entries(node)) {
      if (key === 'dialect') child.forEach((mark: Mark) => marks.add(mark));
      else if (typeof child === 'object' && child !== null) reached.add(child);
    }
  }
  return [...marks];
}

interface Operand {
  binder: { equals: Span | null } | null;
  value: Loose;
}

interface Link {
  operator: Span & { text: string };
  operand?: Operand;
}

interface Chain extends Loose {
  binds?: boolean;
  isLoose?: boolean;
  inner?: Chain;
  elements?: Chain[];
}

const isAssignment = ({ operator }: Link): boolean => /^([-+*/%&|^]*|<<|>>)=$/.test(operator.text);
const isLogical = ({ operator }: Link): boolean => operator.text === '&&' || operator.text === '||';
const bindsLooselyAfterLet = ({ operator }: Link): boolean => !/^(\*\*|[-+*/%:]|<<|>>|\.\.=?)$/.test(operator.text);

/** Operators are left in a row: the standard parser gives them their shape after the rewriting. */
export function chainNode(
  first: Operand,
  links: Link[],
  choice: { question: Span; colon: Span } | null,
  { start, end }: Span,
): Chain {
  if (links.length === 0 && !first.binder && !choice) return first.value;
  const operands = [first, ...links.flatMap((link) => link.operand ?? [])];
  const marks: Mark[] = operands.flatMap((operand) => {
    const span = operand.binder?.equals;
    const isLoose = operand === first && !choice && links.some(bindsLooselyAfterLet) && !links.some(isLogical);
    return span ? { form: 'letEquals', span, loose: isLoose ? { start: first.value.start, end } : undefined } : [];
  });
  if (choice) {
    // The condition is all that follows the last `=` or `<-`.
    const last = links.findLastIndex((link) => isAssignment(link) || link.operand?.binder);
    const { value } = links[last]?.operand ?? first;
    const condition =
      last === links.length - 1
        ? value
        : { start: value.start, end: (links.at(-1)!.operand?.value ?? { end: choice.question.start }).end };
    marks.push({
      form: 'ternary',
      span: { start: value.start, end },
      condition,
      question: choice.question,
      colon: choice.colon,
    });
  }
  const isLoose = !choice && links.some(({ operator }) => ['||', '??', '|>'].includes(operator.text));
  return marked(
    { kind: 'chain', first, links, choice, binds: operands.some(({ binder }) => binder), isLoose, start, end },
    ...marks,
  );
}

/** In `while (a, b)` the commas are inside parentheses, so the conditions were read as a tuple. */
export function conditionMarks(written: Chain[]): Omit<Conditions, keyof Span> {
  const [{ kind, elements }] = written;
  const isEnclosed = written.length === 1 && (kind === 'paren' || kind === 'tuple');
  const items = isEnclosed && elements ? elements : written;
  const binds = items.some((item) => (item.inner ?? item).binds);
  const span = { start: items[0].start, end: items.at(-1)!.end };
  return marked({ written, isEnclosed, binds }, items.length > 1 && { form: 'commas', span, items });
}

/** A guard takes in the rest of its block. */
export function guardMarks(statements: Loose[], { end }: Span): Loose[] {
  for (const guard of statements as Guard[]) {
    if (guard.kind === 'guard')
      marked(guard, { form: 'guard', span: { start: guard.start, end: guard.condition.end }, guard, end });
  }
  return statements;
}

/** Of the arms whose `if` binds, only the first is rewritten now; the others are then in a match of their own. */
export function matchMarks(arms: MatchArm[]): Mark[] {
  const first = arms.findIndex(({ guard }) => guard?.keyword && guard.condition?.binds);
  return arms.flatMap((arm, i): Mark[] => {
    const { keyword: span, condition } = arm.guard ?? {};
    if (!span || !condition) return [];
    if (!condition.binds) return [{ form: 'caseIf', span }];
    return i === first
      ? [{ form: 'bindingCase', span, before: arms.slice(0, i), arm, condition, after: arms.slice(i + 1) }]
      : [];
  });
}
