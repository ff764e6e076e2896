// When V8 optimises the compiler. The flags would slow a program that the command goes on to run, and the API leaves them alone.

const setFlag = (flag: string): void => process.getBuiltinModule('node:v8').setFlagsFromString(flag);

/** How much bytecode a function runs before V8 considers it hot. Later versions lack the flag, and would print an error. */
function setInterruptBudget(bytes: number): void {
  if (process.versions.node.startsWith('20.')) setFlag(`--interrupt-budget=${bytes}`);
}

/** Most of the compiler's code is hot for less time than V8 takes to optimise it with all that it calls. */
export function tuneForOneBuild(): void {
  setFlag('--max-inlined-bytecode-size-cumulative=120');
  setInterruptBudget(400_000);
}

/** A watcher runs the same code again, so it gets V8's own budget back. */
export function tuneForRebuilds(): void {
  setInterruptBudget(67_584);
}
