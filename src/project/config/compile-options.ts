// The options for cjc that a manifest gives. Those about native code are passed over, but for C libraries.
import path from 'node:path';
import { warningGroups, type WarningSwitch } from '../../diagnostics/diagnostic.ts';
import { isStaticArchive } from '../../files/static-archives.ts';
import type { OverflowMode } from '../../model/numbers.ts';
import type { CfgOption } from './cfg.ts';
import type { Field } from './field.ts';
import { splitWords } from './words.ts';

export interface CjcOptions {
  cfg: CfgOption[];
  debug?: boolean;
  debugMacro?: boolean;
  intOverflow?: OverflowMode;
  warnings: WarningSwitch[];
  minify?: boolean;
  libraries: string[];
  libraryPaths: string[];
}

const overflowModes: OverflowMode[] = ['throwing', 'wrapping', 'saturating'];

/** A variable that is not set counts as empty, with a warning. */
export const warnOfUnset =
  (field: Field) =>
  (message: string): string => {
    field.warn(message);
    return '';
  };

function apply(options: CjcOptions, field: Field): void {
  const words = splitWords(field.expanded(warnOfUnset(field)) ?? '');
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [name, attached] = /^(-[lL])(.+)/s.exec(word)?.slice(1) ?? word.split(/=(.*)/s);
    const value = (): string => attached ?? words.shift() ?? field.fail(`${name} needs a value`);
    if (name === '--cfg')
      options.cfg.push({ text: value(), base: field.folder, refuse: (reason) => field.fail(reason) });
    else if (name === '-g') options.debug = true;
    else if (name === '--debug-macro') options.debugMacro = true;
    else if (/^-O[0-3sz]?$/.test(name)) options.minify = /[sz]/.test(name);
    else if (name === '-l' || name === '--library') options.libraries.push(value());
    else if (name === '-L' || name === '--library-path') options.libraryPaths.push(path.resolve(field.folder, value()));
    else if (/^--link-options?$/.test(name)) words.unshift(...splitWords(value()));
    else if (!name.startsWith('-') && isStaticArchive(name)) options.libraries.push(name);
    else if (name === '--int-overflow') {
      const mode = value();
      options.intOverflow =
        overflowModes.find((each) => each === mode) ??
        field.fail(`--int-overflow is throwing, wrapping or saturating, not '${mode}'`);
    } else if (/^(-W|--warn-)(on|off)$/.test(name)) {
      const written = value();
      // cjc has more groups, of warnings that cjts never gives.
      const group = (['all', ...warningGroups] as const).find((each) => each === written);
      if (group) options.warnings.push({ group, isOn: name.endsWith('on') });
    }
  }
}

/** A later field overrides an earlier one. */
export function readCjcOptions(fields: Field[]): CjcOptions {
  const options: CjcOptions = { cfg: [], warnings: [], libraries: [], libraryPaths: [] };
  for (const field of fields) apply(options, field);
  return options;
}
