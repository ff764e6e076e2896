// A second back end for Peggy. Its parser gives the same trees several times faster, because it does not note what it expected,
// builds no value that nothing reads, and skips a choice at a character that cannot start it. Where it fails, Peggy's own
// parser reads the text again to say why.
//
// For example, `Sum = "+" @Number` becomes
//
//     function readSum() { var v0, v1; if (codes[pos] !== 43) return FAILED; pos += 1;
//       if ((v1 = readNumber()) === FAILED) return FAILED; v0 = v1; return v0; }
import type peggy from 'peggy';
import { ASCII, patternOf, startOf, type Expression, type Rules } from './rule-starts.ts';

/** An item of a list, after the delimiter unless it is the first. `count` is the variable that counts the items. */
interface Separated {
  type: 'separated';
  delimiter: Expression;
  expression: Expression;
  count: string;
}

type Node = Expression | Separated;
/** The variable that gets a match's value, if anything reads it. */
type Into = string | undefined;
/** From each label of the grammar that is in scope to its variable. */
type Scope = Map<string, string>;
/** A number, or the variable that holds it. */
type Count = number | string | undefined;

/** The parser reads one byte for each UTF-16 unit: its ASCII code, or one of these. */
const [BEYOND_ASCII, END] = [128, 129];

const isAscii = (part: peggy.ast.CharacterClass['parts'][number]): boolean =>
  [part].flat().every((each) => typeof each === 'string' && each < '\x80');

/** Each method gives statements that match at `pos` and put the value in `into`, if there is one, or else run `fail`. */
class Writer {
  readonly tables = new Map<string, string>();
  readonly patterns = new Map<string, string>();
  readonly functions: string[] = [];
  /** A rule is written twice if only some of its uses need its value. */
  private readonly wanted = new Map<string, { rule: peggy.ast.Rule; hasValue: boolean }>();
  private variables: string[] = [];
  private labels = 0;

  constructor(private readonly rules: Rules) {}

  private variable(): string {
    this.variables.push(`v${this.variables.length}`);
    return this.variables.at(-1)!;
  }

  /** Tests the character at `pos`. */
  private isAt(characters: string[], beyondAscii: boolean, end: boolean): string {
    const flags = [...ASCII.map((each) => characters.includes(each)), beyondAscii, end].map(Number).join('');
    if (!this.tables.has(flags)) this.tables.set(flags, `table${this.tables.size}`);
    return `${this.tables.get(flags)}[codes[pos]]`;
  }

  /** Runs `code` unless the node is sure to fail here. */
  private ifMayStart(node: Node, code: string): string {
    if (node.type === 'separated') return code;
    const { characters, mayPass } = startOf(node, this.rules);
    const isTested = node.type === 'literal' || node.type === 'class';
    if (isTested || mayPass || characters.length === ASCII.length) return code;
    return `if (${this.isAt(characters, true, true)}) { ${code} }`;
  }

  /** Runs `then` if the node matches, and otherwise goes on from where it started. */
  private attempt(node: Node, into: Into, scope: Scope, then: string): string {
    const [start, label] = [this.variable(), `attempt${this.labels++}`];
    const code = this.write(node, into, `break ${label};`, scope);
    return this.ifMayStart(node, `${start} = pos; ${label}: { ${code} ${then} } pos = ${start};`);
  }

  /** A call of some of the grammar's JavaScript, with the labels that it mentions. */
  private callOf(code: string, scope: Scope): string {
    const used = [...scope].filter(([label]) => new RegExp(`\\b${label}\\b`).test(code));
    // A node that gets its place afterwards needs a second allocation for it.
    const body = code.replace(/\bnode\(\{ (?![^\n]*\.\.\.)/g, '({ start: savedPos, end: pos, ');
    const name = `action${this.functions.length}`;
    this.functions.push(`function ${name}(${used.map(([label]) => label)}) {${body}}`);
    return `${name}(${used.map(([, variable]) => variable)})`;
  }

  ruleFunction(name: string, hasValue: boolean): string {
    const written = `${hasValue ? 'read' : 'skip'}${name}`;
    if (!this.wanted.has(written)) this.wanted.set(written, { rule: this.rules.get(name)!, hasValue });
    return written;
  }

  writeWanted(): void {
    // The map grows while it is walked.
    for (const [name, { rule, hasValue }] of this.wanted) {
      this.variables = [];
      const value = this.variable();
      const code = this.write(rule.expression, hasValue ? value : undefined, 'return FAILED;', new Map());
      this.functions.push(`function ${name}() { var ${this.variables}; ${code} return ${value}; }`);
    }
  }

  private reference({ name }: peggy.ast.RuleReference, into: Into, fail: string): string {
    const { expression } = this.rules.get(name)!;
    const inner = expression.type === 'named' ? expression.expression : expression;
    const call = `${this.ruleFunction(name, !!into)}()`;
    // Such as space, where there seldom is any.
    if (!into && inner.type === 'zero_or_more') return this.ifMayStart(inner.expression, `${call};`);
    return `if (${into ? `(${into} = ${call})` : call} === FAILED) ${fail}`;
  }

  private characterClass(node: peggy.ast.CharacterClass, into: Into, fail: string): string {
    const keep = (end: string): string => (into ? `${into} = input.substring(pos, ${end});` : '');
    if (!node.unicode && node.parts.every(isAscii)) {
      const test = this.isAt(startOf(node, this.rules).characters, node.inverted, false);
      return `if (!${test}) ${fail} ${keep('pos + 1')} pos++;`;
    }
    const name = `pattern${this.patterns.size}`;
    this.patterns.set(name, `/${patternOf(node)}/uy`);
    const end = `${name}.lastIndex`;
    return `${end} = pos; if (!${name}.test(input)) ${fail} ${keep(end)} pos = ${end};`;
  }

  /** Adds its labels to `scope`. */
  private sequence(elements: Expression[], into: Into, fail: string, scope: Scope): string {
    const picks = elements.filter((element) => element.type === 'labeled' && element.pick);
    const values: string[] = [];
    const steps = elements.map((element) => {
      const isKept = into && (picks.length === 0 || picks.includes(element));
      const label = element.type === 'labeled' && element.label;
      const value = isKept || label ? this.variable() : undefined;
      const code = this.write(element, value, fail, scope);
      if (value && label) scope.set(label, value);
      if (value && isKept) values.push(value);
      return code;
    });
    return `${steps.join('\n')} ${into ? `${into} = ${picks.length === 1 ? values : `[${values}]`};` : ''}`;
  }

  private repetition(
    node: peggy.ast.Suffixed | peggy.ast.Repeated,
    least: Count,
    most: Count,
    into: Into,
    fail: string,
    scope: Scope,
  ): string {
    const { expression } = node;
    const delimiter = node.type === 'repeated' && node.delimiter;
    const [count, item, label] = [this.variable(), into && this.variable(), `repeat${this.labels++}`];
    const each: Node = delimiter ? { type: 'separated', delimiter, expression, count } : expression;
    const keep = `${into ? `${into}.push(${item});` : ''} continue ${label};`;
    return `${into ? `${into} = [];` : ''}
      ${label}: for (${count} = 0; ${most ? `${count} < ${most}` : ''}; ${count}++) {
        ${this.attempt(each, item, scope, keep)} break;
      } ${least ? `if (${count} < ${least}) ${fail}` : ''}`;
  }

  private write(node: Node, into: Into, fail: string, scope: Scope): string {
    const give = (value: string): string => (into ? `${into} = ${value};` : '');
    const label = `done${this.labels++}`;
    switch (node.type) {
      case 'named':
      case 'labeled':
      case 'group':
        return this.write(node.expression, into, fail, scope);
      case 'rule_ref':
        return this.reference(node, into, fail);
      case 'literal': {
        if (node.ignoreCase || ![...node.value].every(isAscii)) break;
        const tests = [...node.value].map(
          (each, i) => `if (codes[pos${i ? ` + ${i}` : ''}] !== ${each.charCodeAt(0)}) ${fail}`,
        );
        return `${tests.join(' ')} pos += ${tests.length}; ${give(JSON.stringify(node.value))}`;
      }
      case 'class':
        if (node.ignoreCase) break;
        return this.characterClass(node, into, fail);
      case 'any':
        return `if (codes[pos] === ${END}) ${fail} ${give('input[pos]')} pos++;`;
      case 'sequence':
        return this.sequence(node.elements, into, fail, new Map(scope));
      case 'choice': {
        const attempts = node.alternatives.map((each) => this.attempt(each, into, scope, `break ${label};`));
        return `${label}: { ${attempts.join('\n')} ${fail} }`;
      }
      case 'optional':
        return `${label}: { ${this.attempt(node.expression, into, scope, `break ${label};`)} ${give('null')} }`;
      case 'zero_or_more':
      case 'one_or_more':
        return this.repetition(node, Number(node.type === 'one_or_more'), undefined, into, fail, scope);
      case 'repeated': {
        const valueOf = ({ type, value }: peggy.ast.RepeatedBoundary): Count =>
          type === 'constant' ? value : scope.get(value);
        const limit = node.max.type === 'function' ? this.variable() : undefined;
        const setup =
          node.max.type === 'function' ? `savedPos = pos; ${limit} = ${this.callOf(node.max.value, scope)};` : '';
        const most = limit ?? valueOf(node.max);
        return setup + this.repetition(node, node.min ? valueOf(node.min) : most, most, into, fail, scope);
      }
      case 'separated':
        return `if (${node.count} > 0) { ${this.write(node.delimiter, undefined, fail, scope)} }
          ${this.write(node.expression, into, fail, scope)}`;
      case 'simple_not':
        return `${this.attempt(node.expression, undefined, scope, fail)} ${give('undefined')}`;
      case 'simple_and':
      case 'text': {
        const start = this.variable();
        const ending =
          node.type === 'text' ? give(`input.substring(${start}, pos)`) : `pos = ${start}; ${give('undefined')}`;
        return `${start} = pos; ${this.write(node.expression, undefined, fail, scope)} ${ending}`;
      }
      case 'semantic_and':
      case 'semantic_not': {
        const test = `${node.type === 'semantic_and' ? '!' : ''}${this.callOf(node.code, scope)}`;
        return `savedPos = pos; if (${test}) ${fail} ${give('undefined')}`;
      }
      case 'action': {
        const [start, inner] = [this.variable(), new Map(scope)];
        const elements = node.expression.type === 'sequence' ? node.expression.elements : [node.expression];
        const code = this.sequence(elements, undefined, fail, inner);
        return `${start} = pos; ${code} savedPos = ${start}; ${into ? `${into} = ` : ''}${this.callOf(node.code, inner)};`;
      }
      case 'library_ref':
        break;
      default:
        return node satisfies never;
    }
    throw new Error(`the quick parser cannot write this ${node.type}, in ${node.location.source}`);
  }
}

/** The rules are made once, which lets the engine inline them. So the grammar's constants are set anew for each text. */
function writeParser({ rules, initializer = [] }: peggy.ast.Grammar, startRules: string[]): string {
  const writer = new Writer(new Map(rules.map((rule) => [rule.name, rule])));
  const starts = startRules.map((name) => `${name}: ${writer.ruleFunction(name, true)}`);
  writer.writeWanted();
  const resets: string[] = [];
  const declarations = [initializer]
    .flat()
    .map(({ code }) =>
      code.replace(/^const ((\w+) = .*)/gm, (_, reset: string, name: string) => (resets.push(reset), `var ${name};`)),
    );
  return `function createQuickParser() {
    var FAILED = {}, encoder = new TextEncoder(), input, options, codes, pos, savedPos;
    ${[...writer.tables].map(([flags, name]) => `var ${name} = table("${flags}");`).join('\n')}
    ${[...writer.patterns].map(([name, pattern]) => `var ${name} = ${pattern};`).join('\n')}
    function table(flags) { return encoder.encode(flags.replaceAll("0", "\\0")); }
    function text() { return input.substring(savedPos, pos); }
    function offset() { return savedPos; }
    function range() { return { start: savedPos, end: pos }; }
    ${declarations.join('\n')}
    ${writer.functions.join('\n')}
    return (given, chosen = {}) => {
      input = given, options = chosen, pos = 0;
      const wide = [];
      codes = encoder.encode(input.replace(/[^\\0-\\x7f]+/g, (run, at) => (wide.push([at, at + run.length]), "?".repeat(run.length))) + "?");
      for (const [from, to] of wide) codes.fill(${BEYOND_ASCII}, from, to);
      codes[input.length] = ${END};
      ${resets.join('\n')}
      const result = { ${starts} }[options.startRule ?? "${startRules[0]}"]();
      return result !== FAILED && pos === input.length ? { result } : undefined;
    };
  }`;
}

/** A Peggy plugin. The module's `parse` tries the quick parser first, and `parseSlowly` is Peggy's. */
export const quickParser: peggy.Plugin = {
  use({ passes }) {
    passes.generate.push((grammar, { allowedStartRules = [] }) => {
      const code = `${grammar.code!.toString().replace('peg$parse as parse', 'peg$parse as parseSlowly')}
        ${writeParser(grammar, allowedStartRules)}
        let quick;
        export const parseQuickly = (input, options) => (quick ??= createQuickParser())(input, options);
        export const parse = (input, options) => parseQuickly(input, options)?.result ?? peg$parse(input, options);`;
      grammar.code = { toString: () => code } as typeof grammar.code;
    });
  },
};
