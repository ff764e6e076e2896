// The options for cjc that a manifest gives. Those about native code are passed over.
import { warningGroups, type WarningSwitch } from '../../diagnostics/diagnostic.ts';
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
}

const overflowModes: OverflowMode[] = ['throwing', 'wrapping', 'saturating'];

function apply(options: CjcOptions, field: Field): void {
  const line = field.expanded((message) => {
    field.warn(message);
    return '';
  });
  const words = splitWords(line ?? '');
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [name, attached] = word.split(/=(.*)/s);
    const value = (): string => attached ?? words.shift() ?? field.fail(`${name} needs a value`);
    if (name === '--cfg')
      options.cfg.push({ text: value(), base: field.folder, refuse: (reason) => field.fail(reason) });
    else if (name === '-g') options.debug = true;
    else if (name === '--debug-macro') options.debugMacro = true;
    else if (/^-O[0-3sz]?$/.test(name)) options.minify = /[sz]/.test(name);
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
  const options: CjcOptions = { cfg: [], warnings: [] };
  for (const field of fields) apply(options, field);
  return options;
}
