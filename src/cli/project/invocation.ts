import { Project, type Request } from '../../project/project.ts';
import { Session } from '../../project/session.ts';
import { cfgOptionsOf, type ProjectFlags } from '../flags.ts';
import type { Terminal } from './terminal.ts';

export interface Invocation {
  operands: string[];
  flags: ProjectFlags;
  programArguments: string[];
  terminal: Terminal;
}

export function requestOf({ flags, terminal }: Invocation): Request {
  const { intOverflow, warnings, strict, int64, target, targetDir, member, skipScript, verbose, jobs } = flags;
  if (flags.coverage) terminal.warn('--coverage has no effect: cjts does not measure coverage');
  if (flags.lint) terminal.warn('--lint has no effect: cjts has no cjlint');
  return {
    ...{ intOverflow, warnings, strict, int64, target, targetDir, member, skipScript, verbose, jobs },
    debug: flags.g,
    debugMacro: flags.debugMacro,
    macroTimeout: flags.macroTimeout,
    libraries: flags.library,
    libraryPaths: flags.libraryPath,
    programName: flags.output,
    cfg: cfgOptionsOf(flags),
    // Alone, --cfg is the customized option of that name.
    switches: [...(flags.switches ?? []), ...(flags.cfgValues?.includes(null) ? ['cfg'] : [])],
  };
}

export const projectOf = (invocation: Invocation): Project =>
  Project.around('.', requestOf(invocation), invocation.terminal);
export const sessionOf = (invocation: Invocation): Session => new Session(projectOf(invocation));
