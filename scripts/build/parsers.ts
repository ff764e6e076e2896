// Generates the parsers from grammar/.
import fs from 'node:fs';
import * as esbuild from 'esbuild';
import peggy from 'peggy';
import { quickParser } from './quick-parser.ts';
import { bundling, filesIn, read } from './inputs.ts';

const DIALECT_GRAMMAR = 'grammar/dialect.peggy';
const FRAGMENT_GRAMMAR = 'grammar/fragments.peggy';

/** A Peggy plugin: a rule of the file takes the place of its standard namesake, which stays as `Standard…` if used. */
const overriding = (file: string): peggy.Plugin => ({
  use({ passes }) {
    passes.check.unshift((grammar) => {
      const isOverride = ({ location }: peggy.ast.Rule): boolean => location.source === file;
      const replaced = new Set(grammar.rules.filter(isOverride).map(({ name }) => name));
      const isUsed = ({ name }: peggy.ast.Rule): boolean => read(file).includes(`Standard${name}`);
      grammar.rules = grammar.rules.flatMap((rule) => {
        if (isOverride(rule) || !replaced.has(rule.name)) return rule;
        return isUsed(rule) ? { ...rule, name: `Standard${rule.name}` } : [];
      });
    });
  },
});

/** A Peggy plugin: drops the rules that the start rules do not reach. */
const pruning: peggy.Plugin = {
  use({ passes }) {
    passes.check.push((grammar, { allowedStartRules }) => {
      const reached = new Set(allowedStartRules);
      const visit = peggy.compiler.visitor.build({ rule_ref: ({ name }) => reached.add(name) });
      for (const name of reached) visit(grammar.rules.find((rule) => rule.name === name)!);
      grammar.rules = grammar.rules.filter(({ name }) => reached.has(name));
    });
  },
};

function generateParser(
  output: string,
  files: string[],
  plugins: peggy.Plugin[],
  allowedStartRules = ['File', 'Remainder', 'MacroPart'],
): void {
  const grammar = files.map((source) => ({ source, text: read(source) }));
  try {
    const options: peggy.SourceBuildOptions<'source'> = {
      output: 'source',
      format: 'es',
      allowedStartRules,
      plugins: [...plugins, pruning],
    };
    fs.writeFileSync(output, peggy.generate(grammar, options));
  } catch (error) {
    const isInGrammar = error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError;
    throw isInGrammar ? new Error(error.format(grammar), { cause: error }) : error;
  }
}

export async function generateParsers(): Promise<void> {
  const standard = filesIn('grammar', '.peggy').filter((file) => file !== DIALECT_GRAMMAR && file !== FRAGMENT_GRAMMAR);
  generateParser('generated/parser.js', standard, [quickParser]);
  generateParser('generated/dialect-parser.js', [...standard, DIALECT_GRAMMAR], [overriding(DIALECT_GRAMMAR)]);
  generateParser(
    'generated/fragment-parser.js',
    [...standard, FRAGMENT_GRAMMAR],
    [overriding(FRAGMENT_GRAMMAR)],
    ['Fragment', 'Lexemes'],
  );
  await esbuild.build({ ...bundling, entryPoints: ['generated/parser.js'], outfile: 'generated/library-parser.js' });
}
