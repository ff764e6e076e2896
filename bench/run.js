// Benchmarks the built project; see docs/performance.md. With --max, it fails if the figure is larger.
//
//   npm run bench -- programs [NAME...]   compiled Cangjie against its JavaScript twin
//   npm run bench -- compile              cjts against tsc, on 20,000 matching lines
//   npm run bench -- startup              `cjts run hello.cj` against a bare node
//   npm run bench -- watch                a rebuild after an edit to one function, against the first build
//   npm run bench -- memory               the gigabytes that compiling 200,000 lines takes
//   npm run bench -- echo                 an echo server with 2,000 connections, against its twin on node:net
//   npm run bench -- slow-reader          the megabytes that sending a gigabyte to a slow reader takes
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { peakOfSlowReader, raceEchoServers } from './sockets.js';
import { environment, node, printRatio, race } from './timing.js';
import { writeTwinProjects } from './twin-projects.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { max: { type: 'string' }, runs: { type: 'string', default: '3' } },
});
const [chosen, ...names] = positionals;
const runs = Number(flags.runs);
const inProject = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const cjts = inProject('dist/cli.js');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const projectOf = (lines) => writeTwinProjects(path.join(scratch, String(lines)), lines);
const compiling = (project) => [cjts, 'compile', ...project.cangjie, '-o', project.out];

function compileSocketProgram(name) {
  const out = path.join(scratch, `${name}.mjs`);
  node([cjts, 'compile', inProject(`bench/sockets/${name}.cj`), '-o', out]);
  return out;
}

const modes = {
  programs() {
    const folder = inProject('bench/programs');
    const all = fs.readdirSync(folder).filter((file) => file.endsWith('.cj'));
    const ratios = (names.length > 0 ? names : all.map((file) => path.basename(file, '.cj'))).map((name) => {
      const base = path.join(folder, name);
      const out = path.join(scratch, `${name}.mjs`);
      const expected = fs.readFileSync(`${base}.out`, 'utf8');
      node([cjts, 'compile', `${base}.cj`, '-o', out]);
      return race(
        name,
        runs,
        () => node([out], expected),
        () => node([`${base}.mjs`], expected),
      );
    });
    return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  },

  compile() {
    const tsc = inProject('node_modules/typescript/lib/tsc.js');
    const [small, large] = [2_000, 20_000].map(projectOf);
    const ours = (project) => () => node(compiling(project));
    race('10x the lines', runs, ours(large), ours(small));
    const ratio = race('against tsc', runs, ours(large), () => node([tsc, '-p', large.tsconfig]));
    node([large.out], node([large.twinOut]).stdout);
    return ratio;
  },

  startup() {
    const hello = path.join(scratch, 'hello.cj');
    let edits = 0;
    const ours = () => {
      fs.writeFileSync(hello, `main() {\n    println("hello ${++edits}")\n}\n`);
      return node([cjts, 'run', hello], `hello ${edits}\n`);
    };
    return race('hello', runs, ours, () => node(['-e', '0']));
  },

  async watch() {
    const project = projectOf(20_000);
    const cold = Math.min(...Array.from({ length: runs }, () => node(compiling(project)).ms));
    const watcher = spawn(process.execPath, [...compiling(project), '--watch'], {
      stdio: ['ignore', 'pipe', 'inherit'],
      env: environment,
    });
    const reports = readline.createInterface(watcher.stdout)[Symbol.asyncIterator]();
    const written = async () => {
      if (!(await reports.next()).value?.startsWith('wrote')) throw new Error('the watcher did not write its output');
    };
    const times = [];
    try {
      await written();
      for (const file of project.cangjie.slice(1, 2 + runs)) {
        await sleep(1000);
        const edited = fs.readFileSync(file, 'utf8').replace('var sum = 0', 'let first = 1\n        var sum = first');
        const start = performance.now();
        fs.writeFileSync(file, edited);
        await written();
        times.push(performance.now() - start);
      }
    } finally {
      watcher.kill();
    }
    const rebuilt = fs.readFileSync(project.out, 'utf8');
    node(compiling(project));
    if (rebuilt !== fs.readFileSync(project.out, 'utf8')) throw new Error('a rebuild differs from a first build');
    printRatio('first edit', times[0], cold);
    return printRatio('later edits', Math.min(...times.slice(1)), cold);
  },

  memory() {
    const peak = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';
    const [small, large] = [20_000, 200_000].map((lines) => node(['--import', peak, ...compiling(projectOf(lines))]));
    printRatio('10x the lines', large.ms, small.ms);
    return Number(large.stdout) / 2 ** 20;
  },

  echo: () => raceEchoServers(runs, compileSocketProgram('echo'), inProject('bench/sockets/echo.mjs')),

  'slow-reader': () => peakOfSlowReader(compileSocketProgram('slow-reader')),
};

if (chosen !== undefined && !Object.hasOwn(modes, chosen)) {
  console.error(`choose one of ${Object.keys(modes).join(', ')}`);
  process.exit(2);
}
const units = { programs: 'x (geometric mean)', memory: ' GB', 'slow-reader': ' MB' };
for (const mode of chosen ? [chosen] : Object.keys(modes)) {
  const figure = await modes[mode]();
  console.log(`${mode}: ${figure.toFixed(2)}${units[mode] ?? 'x'}`);
  if (figure > Number(flags.max ?? Infinity)) process.exitCode = 1;
}
