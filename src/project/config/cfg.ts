// The user's variables for `@When`, from `--cfg` and cfg.toml, by cjc's rules.
import path from 'node:path';
import { problems } from '../../diagnostics/catalogue.ts';
import { builtInConditions } from '../../expand/conditional-compilation.ts';
import { isFile } from '../../files/paths.ts';
import { failWith } from '../reporter.ts';
import { readText } from './read-text.ts';

type Variables = Record<string, string>;
type Refuse = (reason: string) => never;

/** The value of a `--cfg`: pairs, or a folder with a cfg.toml. */
export interface CfgOption {
  text: string;
  /** What a relative folder starts from. */
  base: string;
  refuse: Refuse;
}

function define(variables: Variables, name: string, value: string, refuse: Refuse): void {
  if (!/^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name)) refuse(`'${name}' is not a name for a cfg variable`);
  if (Object.hasOwn(builtInConditions, name)) refuse(`'${name}' is built in, and cannot be set as a cfg variable`);
  if (Object.hasOwn(variables, name)) refuse(`the cfg variable '${name}' is set twice`);
  variables[name] = value;
}

/** Not quite TOML: a value is always a string, and has no escapes. */
function readCfgFile(file: string): Variables {
  const { text, quotable } = readText(file);
  const variables: Variables = {};
  for (const { 0: line, index: start } of text.matchAll(/[^\s].*/g)) {
    if (line.startsWith('#')) continue;
    const span = { start, end: start + line.length };
    const refuse: Refuse = (reason) =>
      failWith({ source: quotable, span, problem: problems.invalidConfiguration(reason) });
    const [, name, , value] =
      /^(\S+?)\s*=\s*(["'])(.*?)\2\s*(?:#.*)?$/.exec(line) ?? refuse('a line of cfg.toml is name = "value"');
    define(variables, name, value, refuse);
  }
  return variables;
}

/** Pairs, if any option has some; else the first cfg.toml, in the options' folders and then in the default ones. */
export function readCfg(options: CfgOption[], defaultFolders: string[]): Variables {
  const withPairs = options.filter(({ text }) => /(?<!\\)=/.test(text));
  if (withPairs.length === 0) {
    const folders = options.map(({ text, base }) => path.resolve(base, text.replaceAll('\\=', '=')));
    const file = [...folders, ...defaultFolders].map((folder) => path.join(folder, 'cfg.toml')).find(isFile);
    return file ? readCfgFile(file) : {};
  }
  const variables: Variables = {};
  for (const { text, refuse } of withPairs) {
    for (const pair of text.split(',').filter((each) => each.trim())) {
      const [, name, , value] =
        /^\s*([^=]*?)\s*=\s*(["']?)([^=]*?)\2\s*$/.exec(pair) ?? refuse(`in --cfg, '${pair.trim()}' is not name=value`);
      define(variables, name, value, refuse);
    }
  }
  return variables;
}
