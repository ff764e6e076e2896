// The library's macros in the input of one of the program's own. Inner calls come first, so in
//
//     @Named @Derive[Equatable] enum Light { On | Off }
//
// `Named` gets `enum Light { On | Off }` and then `extend Light <: Equatable<Light> { … }`. The library's macros edit
// text, so the tokens of a call are spelled out, expanded, and divided again. A token that was copied stays the same one.
import { hasErrors, type Finding } from '../../diagnostics/diagnostic.ts';
import { Source, type Position, type Span } from '../../diagnostics/source.ts';
import { applyEdits, at, between, traceBack } from '../../syntax/edits.ts';
import { parseFile } from '../../syntax/parse.ts';
import type { TokenRecord } from '../../../common/token-records.ts';
import { assertionMacros } from '../built-in-macros.ts';
import { expandDerivations } from '../deriving/derive.ts';
import type { Expansion } from '../expansion.ts';
import { macroCallOf } from '../macro-input.ts';
import type { MacroScope } from '../macro-scope.ts';
import { expandAssertion } from '../testing/assertions.ts';
import { TEST_IMPORTS } from '../testing/entry.ts';
import { CallReader } from './call-reader.ts';
import { lexInput } from './parts.ts';
import type { WrittenTokens } from './written-tokens.ts';

/** What the library's macros need to know of a file, and what they add to it. */
export interface LibraryContext {
  scope: MacroScope;
  /** What the new code needs, as it is written after `import`. */
  imports: Set<string>;
}

/** The text of some tokens. Each offset stands for the place of its token in the file. */
class SpelledTokens extends Source {
  readonly tokenAt: Map<number, TokenRecord>;
  private readonly offsets: number[];

  constructor(
    private readonly tokens: TokenRecord[],
    private readonly written: WrittenTokens,
    private readonly otherwise: Span,
  ) {
    const { text, starts } = written.layOut(tokens);
    super(written.source.path, text);
    this.offsets = starts;
    this.tokenAt = new Map(starts.map((start, i) => [start, tokens[i]]));
  }

  placeOf({ start, end }: Span): Span {
    const [first, last] = [start, Math.max(start, end - 1)].map((offset) =>
      this.written.placeOf(this.tokens[this.offsets.findLastIndex((each) => each <= offset)]),
    );
    return first ? between(first.start, Math.max(first.end, last?.end ?? 0)) : this.otherwise;
  }

  override positionOf(offset: number): Position {
    return this.written.source.positionOf(this.placeOf(at(offset)).start);
  }
}

export class LibraryCalls {
  /** `call` is the span of the macro whose input this is. */
  constructor(
    private readonly context: LibraryContext,
    private readonly written: WrittenTokens,
    private readonly call: Span,
    private readonly findings: Finding[],
  ) {}

  /** Expands the assertions, and with `derives` also `@Derive`. Nothing, if an error has been reported. */
  expand(input: TokenRecord[], derives: boolean): TokenRecord[] | undefined {
    const reader = new CallReader(input, this.written);
    const runs: TokenRecord[][] = [];
    let copied = 0;
    for (let i = 0; i < input.length; i = reader.afterQuote(i) ?? i + 1) {
      const use = reader.libraryMacroAt(i, this.context.scope);
      if (!use) continue;
      const isAssertion = assertionMacros.includes(use.name) && reader.hasParenthesesAt(use.end);
      const isDerivation = derives && (use.name === 'Derive' || use.name === 'DeriveOrder');
      const end = isAssertion || isDerivation ? reader.callAt(use.end)?.end : undefined;
      if (end === undefined) continue;
      const spelled = new SpelledTokens(input.slice(i, end), this.written, this.call);
      const expansion = this.expansionOf(spelled);
      if (!expansion) continue;
      for (const { span, problem } of expansion.findings)
        this.findings.push({ source: this.written.source, span: spelled.placeOf(span), problem });
      if (hasErrors(expansion.findings)) return undefined;
      // A macro that is out of place stays, to be reported with the others of the file.
      const given = expansion.edits.length > 0 && this.tokensOf(applyEdits(spelled, expansion.edits), spelled);
      if (!given) continue;
      const output = this.expand(given, derives);
      if (!output) return undefined;
      runs.push(input.slice(copied, i), output);
      [copied, i] = [end, end - 1];
    }
    return [...runs, input.slice(copied)].flat();
  }

  /** Nothing, if the text is not Cangjie: the macro around it may give it a meaning of its own. */
  private expansionOf(source: Source): Expansion | undefined {
    const file = parseFile(source, []);
    if (!file) return undefined;
    const expansion: Expansion = {
      ...file,
      ...this.context,
      findings: [],
      edits: [],
      taken: new Set(),
      types: new Map(),
    };
    const [node] = file.tree.declarations;
    if (node.kind === 'macroDecl' && node.annotations.length === 0) {
      expandAssertion(expansion, macroCallOf(expansion, node));
      for (const each of TEST_IMPORTS) expansion.imports.add(each);
    } else expandDerivations(expansion);
    return expansion;
  }

  private tokensOf(expanded: Source, spelled: SpelledTokens): TokenRecord[] | undefined {
    const lexemes = lexInput(expanded.text);
    if (!Array.isArray(lexemes)) return undefined;
    const tokens = lexemes.map((lexeme) => {
      const copy = traceBack(expanded, lexeme, [spelled]);
      const original = copy && spelled.tokenAt.get(copy.span.start);
      if (original?.kind === lexeme.kind && original.value === lexeme.value) return original;
      return this.written.generated(lexeme, spelled.placeOf(expanded.origin(at(lexeme.start)).span));
    });
    const isCode = ({ kind }: TokenRecord): boolean => kind !== 'NL';
    return tokens.slice(tokens.findIndex(isCode), tokens.findLastIndex(isCode) + 1);
  }
}
