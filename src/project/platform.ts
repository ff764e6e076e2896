// The target triple, which chooses the `[target.…]` tables and what `@When` sees.
import { UserError } from '../files/user-error.ts';

export interface Platform {
  triple: string;
  mode: 'debug' | 'release';
  conditions: { os: string; arch: string; env: string };
}

function hostTriple(): string {
  const arch = process.arch === 'arm64' ? 'aarch64' : 'x86_64';
  if (process.platform === 'win32') return 'x86_64-w64-mingw32';
  return process.platform === 'darwin' ? `${arch}-apple-darwin` : `${arch}-unknown-linux-gnu`;
}

type Clues = [RegExp, string][];

const architectures: Clues = [
  [/^x86_64-/, 'x86_64'],
  [/^(aarch64|arm64)-/, 'aarch64'],
  [/^arm\w*-/, 'arm'],
];
const systems: Clues = [
  [/-linux/, 'Linux'],
  [/-(windows|w64)/, 'Windows'],
  [/-darwin/, 'macOS'],
  [/-ios/, 'iOS'],
];
const environments: Clues = [
  [/-(gnu|mingw)/, 'gnu'],
  [/-ohos/, 'ohos'],
  [/-android/, 'android'],
  [/-simulator/, 'simulator'],
];

export function platformOf(triple = hostTriple(), isDebug = false): Platform {
  const [arch, os, env = ''] = [architectures, systems, environments].map(
    (clues) => clues.find(([clue]) => clue.test(triple))?.[1],
  );
  if (!arch || !os || !/^[\w.-]+$/.test(triple))
    throw new UserError(`'${triple}' is not a target; give a triple such as ${hostTriple()}, or 'browser'`);
  return { triple, mode: isDebug ? 'debug' : 'release', conditions: { os, arch, env } };
}
