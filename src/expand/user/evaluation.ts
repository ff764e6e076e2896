// Expands one outermost call: the calls in its input first, then the macro itself, then the calls in what it gives.
// In `@Outer(@Inner(x))`, `Inner` gets `x`, and `Outer` gets what `Inner` gave. A call in `Outer`'s result comes last.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import { deprecatedUse } from '../../syntax/deprecation.ts';
import { between } from '../../syntax/edits.ts';
import { limits } from '../../syntax/limits.ts';
import { packageNameOf, type ParsedFile } from '../../syntax/parse.ts';
import type { TokenRecord } from '../../../common/token-records.ts';
import { macroPackages } from '../built-in-macros.ts';
import { stringLiteral } from '../expansion.ts';
import { isPositionMacro, positionValue, type PositionMacro } from '../position-macros.ts';
import { CallReader, type CallTokens } from './call-reader.ts';
import { LibraryCalls, type LibraryContext } from './library-calls.ts';
import { liftMarks, restoreMarks } from './library-marks.ts';
import type { Macro } from './packages.ts';
import type { ChildMessage, MacroOutcome, MacroReply, MacroRequest } from '../../../common/macro-protocol.ts';
import type { Site } from './sites.ts';
import type { WrittenTokens } from './written-tokens.ts';

export interface Caller {
  file: ParsedFile;
  macros: Map<string, Macro[]>;
  library: LibraryContext;
  findings: Finding[];
  run(macro: Macro, request: MacroRequest): Promise<MacroOutcome>;
}

/** A call that is being expanded. */
interface Frame {
  /** As it is written. */
  name: string;
  /** Its `@` and its name; for a call that a macro made, those of the call of that macro. */
  span: Span;
  macro: Macro;
  parent?: Frame;
  /** The macros of the library that it is in the input of, however deep. */
  libraryParents: string[];
  depth: number;
  /** Whether it is in the input of another call, or was made by a call that is. */
  isNested: boolean;
  hasParentheses: boolean;
  children: ChildMessage[];
}

/** Ends the expansion of a call after its error has been reported. */
export class Abandoned extends Error {}

const isLibraryMacro = (name: string): boolean => Object.values(macroPackages).flat().includes(name.split('.').at(-1)!);
const namesOf = ({ name, macro }: Frame): string[] => [name, macro.node.name.text];
const withAncestors = (frame?: Frame): Frame[] => (frame ? [frame, ...withAncestors(frame.parent)] : []);

export class Evaluation {
  private tokensGiven = 0;

  constructor(
    private readonly caller: Caller,
    private readonly site: Site,
    private readonly written: WrittenTokens,
  ) {}

  private report(span: Span, problem: Problem): void {
    this.caller.findings.push({ source: this.caller.file.source, span, problem });
  }

  private refuse(span: Span, problem: Problem): never {
    this.report(span, problem);
    throw new Abandoned();
  }

  private spanOf(first: TokenRecord, last: TokenRecord, otherwise: Span): Span {
    const [from, to] = [first, last].map((token) => this.written.spanOf(token));
    return from ? between(from.start, Math.max(from.end, to?.end ?? 0)) : otherwise;
  }

  private choose(name: string, span: Span, hasAttribute: boolean): Macro {
    const named = this.caller.macros.get(name)!;
    if (named[0].packageName === packageNameOf(this.caller.file)) this.refuse(span, problems.ownMacro(name, named[0]));
    // One with neither one parameter nor two is refused when its package is compiled.
    const fitting = named.filter(({ node }) => node.params.length !== (hasAttribute ? 1 : 2));
    if (fitting.length === 0) this.refuse(span, problems.macroAttribute(name, hasAttribute, named[0]));
    const homes = [...new Set(fitting.map(({ packageName }) => packageName))];
    if (homes.length > 1) this.refuse(span, problems.ambiguousMacro(name, homes));
    const deprecation = deprecatedUse(name, fitting[0].node, this.site.users);
    if (deprecation) this.report(span, deprecation);
    return fitting[0];
  }

  private unescape({ name, span }: Frame, token: TokenRecord, [open, close]: string): void {
    if (![open, close, '@', '@!'].includes(token.value)) {
      const hint = `only '${open}', '${close}' and '@' can be escaped here`;
      this.refuse(
        this.spanOf(token, token, span),
        problems.macroInput(name, `'\\${token.value}' is not a token`, hint),
      );
    }
    this.written.unescape(token);
  }

  private refuseStrayAt({ name, span }: Frame, token: TokenRecord): never {
    const problem = problems.macroInput(name, "this '@' does not start a call", "write '\\@' for the token itself");
    return this.refuse(this.spanOf(token, token, span), problem);
  }

  private readAttribute(frame: Frame, attribute: TokenRecord[]): void {
    for (const token of attribute) {
      if (this.written.isEscaped(token)) this.unescape(frame, token, '[]');
      else if (token.kind === 'AT' && this.written.spanOf(token)) this.refuseStrayAt(frame, token);
    }
  }

  private replyOf(frame: Frame, outcome: MacroOutcome): MacroReply {
    const { name, span, macro } = frame;
    switch (outcome.kind) {
      case 'uncompiled':
        throw new Abandoned();
      case 'ended':
        return this.refuse(span, problems.macroFailed(name, outcome.how, macro));
      case 'timedOut':
        return this.refuse(span, problems.macroTimeout(name, outcome.seconds, macro));
      case 'replied':
        return outcome.reply;
    }
  }

  private async run(
    frame: Frame,
    { attribute, input }: Pick<MacroRequest, 'attribute' | 'input'>,
  ): Promise<TokenRecord[]> {
    const { name, span, macro, children } = frame;
    const ancestors = withAncestors(frame.parent);
    const parents = [...new Set([...ancestors.flatMap(namesOf), ...frame.libraryParents])];
    const outcome = await this.caller.run(macro, { attribute, input, parents, children });
    const { output, items, reports, missingParents, thrown } = this.replyOf(frame, outcome);
    for (const { isError, first, last, message, hint } of reports)
      this.report(
        this.spanOf(first, last, span),
        (isError ? problems.macroError : problems.macroWarning)(message, hint),
      );
    for (const parent of missingParents) this.report(span, problems.macroContext(name, parent));
    // Throwing is how a macro stops after it has reported an error.
    if (missingParents.length > 0 || reports.some(({ isError }) => isError)) throw new Abandoned();
    if (thrown !== undefined) this.refuse(span, problems.macroFailed(name, `threw ${thrown}`, macro));
    if (items.size > 0) for (const each of ancestors) each.children.push({ names: namesOf(frame), items });
    return output.filter(({ kind }) => kind !== 'END');
  }

  private expandLibraryCalls({ span, libraryParents }: Frame, input: TokenRecord[]): TokenRecord[] {
    const { library, findings } = this.caller;
    // Two `@Derive`s of one type share the marks on its members, so the inner waits for the outer.
    const derives = !libraryParents.some((name) => name === 'Derive' || name === 'DeriveOrder');
    const expanded = new LibraryCalls(library, this.written, span, findings).expand(input, derives);
    if (!expanded) throw new Abandoned();
    return expanded;
  }

  private async expandCall(frame: Frame, call: CallTokens, isWholeInput: boolean): Promise<TokenRecord[]> {
    const { name, span, macro, depth, parent } = frame;
    if (depth > limits.macroDepth)
      this.refuse(span, problems.endlessExpansion(name, `${limits.macroDepth} calls inside one another`, macro));
    if (call.attribute) this.readAttribute(frame, call.attribute);
    const expanded = this.expandLibraryCalls(frame, await this.expand(call.input, frame, true));
    const { input, marks } = liftMarks(expanded, this.caller.library.scope, this.written);
    const output = restoreMarks(await this.run(frame, { attribute: call.attribute, input }), marks);
    // As in cjc, only the outermost call can do without parentheses around an expression that another call gives.
    if (isWholeInput && parent?.isNested && !parent.hasParentheses) this.requireDeclaration(parent, output);
    this.tokensGiven += output.length;
    if (this.tokensGiven > limits.macroTokens)
      this.refuse(span, problems.endlessExpansion(name, `${limits.macroTokens} tokens`, macro));
    return this.expand(output, frame, false);
  }

  private refuseTarget(name: string, span: Span): never {
    const hint = `put anything else in parentheses: '@${name}(…)'`;
    return this.refuse(span, problems.macroInput(name, 'expected a declaration', hint));
  }

  private requireDeclaration({ name, span }: Frame, input: TokenRecord[]): void {
    const first = input.findIndex(({ kind }) => kind !== 'NL');
    if (first >= 0 && new CallReader(input, this.written).afterTarget(first) === undefined)
      this.refuseTarget(name, span);
  }

  /** Whether an `@` was written with a backslash, in the call or in a `quote` of the macro. */
  private isEscapedAt(token: TokenRecord, { macro }: Frame): boolean {
    const span = this.written.spanOf(token);
    if (span) return span.wasEscaped ?? false;
    const { source } = macro.file.source.origin(macro.span);
    return token.line > 0 && source.lineText(token.line).startsWith('\\@', token.column - 1);
  }

  private positionToken(name: PositionMacro, token: TokenRecord, { start }: Span): TokenRecord {
    const value = positionValue(name, this.caller.file, start);
    return typeof value === 'string'
      ? { ...token, kind: 'STRING_LITERAL', value: stringLiteral(value).slice(1, -1) }
      : { ...token, kind: 'INTEGER_LITERAL', value: `${value}` };
  }

  /** Replaces the calls among tokens that are the input of `outer`, or else its output. Those in a `quote` stay. */
  async expand(tokens: TokenRecord[], outer?: Frame, isInput = false): Promise<TokenRecord[]> {
    const reader = new CallReader(tokens, this.written);
    const runs: TokenRecord[][] = [];
    const { scope } = this.caller.library;
    const around = outer?.libraryParents ?? this.site.enclosing.flatMap((name) => scope.get(name) ?? []);
    const libraryCalls: { name: string; afterName: number; end?: number }[] = [];
    let copied = 0;
    for (let i = 0; i < tokens.length; i = reader.afterQuote(i) ?? i + 1) {
      const token = tokens[i];
      if (outer && isInput && this.written.isEscaped(token)) {
        this.unescape(outer, token, '()');
        continue;
      }
      if (token.kind !== 'AT') continue;
      const named = reader.nameAt(i);
      if (!named && outer && isInput) this.refuseStrayAt(outer, token);
      if (!named) continue;

      const { name, end } = named;
      const span = this.spanOf(token, tokens[end - 1], outer?.span ?? this.site);
      const replace = (output: TokenRecord[], after: number): void => {
        runs.push(tokens.slice(copied, i), output);
        [copied, i] = [after, after - 1];
      };
      if (isPositionMacro(name) && reader.is(end, 'LPAREN') && reader.is(end + 1, 'RPAREN')) {
        replace([this.positionToken(name, token, span)], end + 2);
      } else if (!this.caller.macros.has(name)) {
        // Without parentheses it may be an annotation.
        if (isInput && reader.hasParenthesesAt(end) && !isLibraryMacro(name))
          this.refuse(span, problems.unknownMacro(name));
        if (scope.has(name)) libraryCalls.push({ name: scope.get(name)!, afterName: end });
      } else if (outer && this.isEscapedAt(token, outer)) {
        if (!isInput && !outer.isNested) this.refuse(span, problems.escapedCall(outer.name, name));
      } else {
        const call = reader.callAt(end) ?? this.refuseTarget(name, span);
        const open = libraryCalls.filter((each) => i < (each.end ??= reader.callAt(each.afterName)?.end ?? 0));
        const frame: Frame = {
          name,
          span,
          macro: this.choose(name, span, call.attribute !== undefined),
          parent: outer,
          libraryParents: [...around, ...open.map((each) => each.name)],
          depth: (outer?.depth ?? 0) + 1,
          isNested: isInput || !!outer?.isNested,
          hasParentheses: call.hasParentheses,
          children: [],
        };
        replace(await this.expandCall(frame, call, isInput && i === 0), call.end);
      }
    }
    return [...runs, tokens.slice(copied)].flat();
  }
}
