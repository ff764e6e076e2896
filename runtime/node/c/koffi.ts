// Finds koffi, when a program first needs it.
import { Fault } from '../../errors/faults.ts';
import { encodeUtf8 } from '../../text/utf8.ts';

export type Koffi = typeof import('koffi');

let loadedKoffi: Koffi | undefined;

/** What a linker would have reported. It is an Error to the program, not an Exception. */
export function cLinkFailure(message: string): Fault {
  return new Fault('LinkError', encodeUtf8(message));
}

/** The file that this code is in. No other way of asking works in every format of module. */
export function cOutputFile(): string | undefined {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites[0]?.getFileName();
  const name = new Error().stack;
  Error.prepareStackTrace = prepareStackTrace;
  if (name?.startsWith('file:')) return process.getBuiltinModule('node:url').fileURLToPath(name);
  return name && process.getBuiltinModule('node:path').isAbsolute(name) ? name : undefined;
}

function findKoffi(): Koffi {
  if (!/64|s390x/.test(process.arch)) throw cLinkFailure('calling C needs a 64-bit machine');
  const { createRequire } = process.getBuiltinModule('node:module');
  const { resolve } = process.getBuiltinModule('node:path');
  let reason = 'is not installed';
  // Each search includes NODE_PATH. Under `cjts run`, the script is a file of cjts itself.
  for (const start of [cOutputFile(), 'in-the-working-folder', process.argv[1]]) {
    try {
      const found: (Koffi & { version: string }) | undefined = start
        ? createRequire(resolve(start))('koffi')
        : undefined;
      if (found && parseFloat(found.version) >= 3.1) return found;
      if (found) reason = `is too old (${found.version})`;
    } catch (error) {
      const [problem] = (error as Error).message.split('\n');
      if (!problem.includes("find module 'koffi'")) reason = `cannot be loaded (${problem})`;
    }
  }
  throw cLinkFailure(
    `this program calls C through the package koffi, which ${reason}; run 'npm install koffi' beside the program or in the working folder, or add its node_modules to NODE_PATH`,
  );
}

export function cKoffi(): Koffi {
  return (loadedKoffi ??= findKoffi());
}
