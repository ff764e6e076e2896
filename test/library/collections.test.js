// The files of collections/ are one program, which tries each collection against a model; see collections/trial.cj.
import { compile } from '../../dist/index.js';
import { casesIn, runCode } from '../support.js';

const elementTypes = ['Int64', 'UInt8', 'String', 'struct', 'Option'];
const keyTypes = ['Int64', 'UInt8', 'String', 'struct'];
const entryTypes = ['Int64, String', 'UInt8, Int64', 'String, struct', 'struct, Option'];

let lines;

beforeAll(async () => {
  const sources = casesIn('library/collections').map(([path, text]) => ({ path, text }));
  const { code, diagnostics } = await compile({ sources });
  expect(diagnostics).toEqual([]);
  const { stdout, stderr, status } = runCode(code);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  lines = stdout.split('\n');
});

test.each([
  ['ArrayList', elementTypes],
  ['LinkedList', elementTypes],
  ['ArrayDeque', elementTypes],
  ['ArrayQueue', elementTypes],
  ['ArrayStack', elementTypes],
  ['ConcurrentLinkedQueue', elementTypes],
  ['ArrayBlockingQueue', elementTypes],
  ['LinkedBlockingQueue', elementTypes],
  ['HashMap', entryTypes],
  ['TreeMap', entryTypes],
  ['ConcurrentHashMap', entryTypes],
  ['HashSet', keyTypes],
  ['TreeSet', keyTypes],
  ['sort', keyTypes],
  ['sort by key', elementTypes],
])('%s agrees with its model', (name, types) => {
  expect(lines.filter((line) => line.startsWith(`${name}<`))).toEqual(types.map((type) => `${name}<${type}>: ok`));
});
