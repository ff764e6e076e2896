// How V8 runs the compiler. The flags would slow a program that the command goes on to run, and the API leaves them alone.

const setFlag = (flag: string): void => process.getBuiltinModule('node:v8').setFlagsFromString(flag);

/** Later versions have renamed some flags, and V8 prints an error for one that it does not know. */
function setFlagOfNode20(flag: string): void {
  if (process.versions.node.startsWith('20.')) setFlag(flag);
}

/** Most of the compiler's code is hot for less time than V8 takes to optimise it with all that it calls. */
export function tuneForOneBuild(): void {
  setFlag('--max-inlined-bytecode-size-cumulative=120');
  setFlagOfNode20('--interrupt-budget=400000');
}

/** Follows `tuneForOneBuild`, since V8 accepts the code cache only under the flags that it was made with. */
export function tuneForRebuilds(): void {
  // A watcher runs the same code again, so it gets V8's own budget back.
  setFlagOfNode20('--interrupt-budget=67584');
  // Much of what the first build keeps is garbage in a rebuild, so V8 must not learn to allocate it among the old objects.
  setFlagOfNode20('--no-allocation-site-pretenuring');
}
