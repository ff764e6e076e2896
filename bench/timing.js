// Runs Node on something, and times it by the wall clock.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

// With extra certificates, every Node starts tens of milliseconds later, which would flatter each ratio.
export const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Ends the benchmark if the run fails, or does not print `expected`. */
export function node(args, expected) {
  const start = performance.now();
  const ran = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 600_000, env: environment });
  const ms = performance.now() - start;
  if (ran.status !== 0 || (expected !== undefined && ran.stdout !== expected)) {
    const command = args.map((arg) => path.basename(arg)).join(' ');
    console.error(`${ran.stdout}${ran.stderr}\nfailed or printed the wrong result: ${command}`);
    process.exit(2);
  }
  return { ms, stdout: ran.stdout };
}

export function printRatio(label, ours, theirs) {
  const times = [ours, theirs].map((ms) => `${ms.toFixed(0).padStart(7)} ms`);
  console.log(`${label.padEnd(14)} ${times.join(' /')} = ${(ours / theirs).toFixed(2)}`);
  return ours / theirs;
}

/** Runs the two in turn, and gives the ratio of their best times. */
export function race(label, runs, ours, theirs) {
  const best = [Infinity, Infinity];
  for (let run = 0; run < runs; run++) [ours, theirs].forEach((side, i) => (best[i] = Math.min(best[i], side().ms)));
  return printRatio(label, ...best);
}
