// cjpm's files, and the borders between modules.
import { error, warning } from '../wording.ts';

const asGiven = (message: string, hint?: string): { message: string; hint?: string } => ({ message, hint });

export const projectMessages = {
  invalidConfiguration: error(
    'invalid-configuration',
    'cjpm.toml, cjpm.lock, cangjie-repo.toml or cfg.toml has a mistake.',
    asGiven,
  ),
  doubtfulConfiguration: warning(
    'doubtful-configuration',
    'A configuration file has a key that nothing reads, or lacks one that cjpm needs.',
    asGiven,
  ),
  misplacedPackage: error(
    'misplaced-package',
    "In a project, a file's package line does not match its folder.",
    (written: string | undefined, expected: string) => ({
      message: written
        ? `the package of this folder is '${expected}', not '${written}'`
        : 'this file has no package line',
      hint: `start it with 'package ${expected}': the module's name in cjpm.toml, then the folders`,
    }),
  ),
  undeclaredDependency: error(
    'undeclared-dependency',
    'An import names a module that its own does not depend on.',
    (module: string) => ({
      message: `the module '${module}' is not a dependency of this one`,
      hint: 'add it to [dependencies] in cjpm.toml',
    }),
  ),
};
