// What the options of the commands come to.
import type { WarningSwitch } from '../diagnostics/diagnostic.ts';
import { UserError } from '../files/user-error.ts';
import type { CompileOptions } from '../driver/options.ts';
import type { CfgOption } from '../project/config/cfg.ts';
import type { OutputType } from '../project/config/manifest.ts';

export interface ReportFlags {
  diagnosticFormat: 'default' | 'noColor' | 'json';
}

export interface CompilerFlags
  extends ReportFlags, Pick<CompileOptions, 'intOverflow' | 'strict' | 'int64' | 'debugMacro' | 'macroTimeout'> {
  g?: boolean;
  /** Each `-l`, and each `-L` as an absolute path. */
  library?: string[];
  libraryPath?: string[];
  /** Each `-Won` and `-Woff`, in the order given. */
  warnings?: WarningSwitch[];
  /** The value of each `--cfg`; null for one without. */
  cfgValues?: (string | null)[];
  /** For the test runner, by name. */
  runnerOptions?: Record<string, string | boolean>;
}

export interface FileFlags
  extends CompilerFlags, Pick<CompileOptions, 'minify' | 'sourcemap' | 'format' | 'globalName' | 'target'> {
  diff?: boolean;
  output?: string;
  lib?: boolean;
  watch?: boolean;
}

export interface ProjectFlags extends CompilerFlags {
  /** The flags that no command has, which should be customized options. */
  switches?: string[];
  verbose?: boolean;
  jobs?: number;
  member?: string;
  target?: string;
  targetDir?: string;
  output?: string;
  skipScript?: boolean;
  skipBuild?: boolean;
  skipTest?: boolean;
  coverage?: boolean;
  lint?: boolean;
  /** False after `--no-tests` and `--no-run`. */
  tests?: boolean;
  run?: boolean;
  module?: string;
  name?: string;
  buildArgs?: string;
  runArgs?: string;
  depth?: number;
  package?: string;
  invert?: string;
  workspace?: boolean;
  type?: OutputType;
  path?: string;
  root?: string;
  list?: boolean;
  git?: string;
  branch?: string;
  tag?: string;
  commit?: string;
}

/** Resolves to the exit code. */
export type Command<Flags> = (operands: string[], flags: Flags, programArguments: string[]) => Promise<number>;

export const runnerArguments = (options: CompilerFlags['runnerOptions'] = {}): string[] =>
  Object.entries(options).flatMap(([name, value]) =>
    value === false ? [] : value === true ? `--${name}` : `--${name}=${value}`,
  );

export function cfgOptionsOf({ cfgValues = [] }: CompilerFlags): CfgOption[] {
  const refuse = (reason: string): never => {
    throw new UserError(reason);
  };
  return cfgValues.filter((text) => text !== null).map((text) => ({ text, base: '.', refuse }));
}
