// The benchmarks of std.net, on the loopback address; see docs/networking.md.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import readline from 'node:readline';
import { environment, node, printRatio } from './timing.js';

const CONNECTIONS = 2000;
const ROUNDS = 50;
const MESSAGE_SIZE = 4096;
const TIME_LIMIT = 120_000;

/** Options of Node that make it print what the process has used, as its last line. */
const REPORT_USAGE = [
  '--import',
  'data:text/javascript,process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())))',
];

/** Sends each message once the one before has come back, and compares every byte. */
function converse(socket, id) {
  const message = Buffer.alloc(MESSAGE_SIZE);
  let [round, received] = [0, 0];
  const send = () => socket.write(message.fill(`${id}:${round};`));
  return new Promise((resolve, reject) => {
    socket.on('error', reject).on('close', () => (round === ROUNDS ? resolve() : reject(new Error('bytes were lost'))));
    socket.on('data', (chunk) => {
      if (round === ROUNDS || !chunk.equals(message.subarray(received, (received += chunk.length))))
        return reject(new Error('bytes were changed or added'));
      if (received < MESSAGE_SIZE) return;
      received = 0;
      if (++round < ROUNDS) send();
      else socket.end();
    });
    send();
  });
}

/** Gives the milliseconds that the exchange took by the wall clock, and those that the server spent on a processor. */
async function loadServer(file) {
  const server = spawn(process.execPath, [...REPORT_USAGE, file, CONNECTIONS], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: environment,
    timeout: TIME_LIMIT,
  });
  try {
    const lines = readline.createInterface(server.stdout)[Symbol.asyncIterator]();
    const port = Number((await lines.next()).value.split(':')[1]);
    const sockets = Array.from({ length: CONNECTIONS }, () => net.connect({ host: '127.0.0.1', port, noDelay: true }));
    await Promise.all(sockets.map((socket) => once(socket, 'connect')));
    const start = performance.now();
    await Promise.all(sockets.map(converse));
    const wall = performance.now() - start;
    const { userCPUTime, systemCPUTime } = JSON.parse((await lines.next()).value);
    return { wall, cpu: (userCPUTime + systemCPUTime) / 1000 };
  } finally {
    server.kill();
  }
}

/** How many times as long as its twin our echo server takes: the worse of its processor time and the wall clock's. */
export async function raceEchoServers(runs, ours, theirs) {
  const results = [[], []];
  for (let run = 0; run < runs; run++)
    for (const [side, file] of [ours, theirs].entries()) results[side].push(await loadServer(file));
  const best = (key) => results.map((side) => Math.min(...side.map((result) => result[key])));
  return Math.max(printRatio('processor', ...best('cpu')), printRatio('wall clock', ...best('wall')));
}

/** The megabytes that slow-reader.cj takes at most. */
export function peakOfSlowReader(file) {
  const [total, usage] = node([...REPORT_USAGE, file]).stdout.split('\n');
  if (Number(total) !== 2 ** 30) throw new Error(`${total} bytes arrived`);
  return JSON.parse(usage).maxRSS / 1024;
}
