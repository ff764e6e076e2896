import { errorsOf } from '../support.js';

test.each([
  ['import std.format.*', "this is 'std.convert'"],
  ['import std.os', "this is 'std.env'"],
  ['import std.os.getEnv', "this is 'std.env'"],
  ['import std.os.process.Process', "this is 'std.process'"],
  ['import std.ffi.c.*', 'needs no import'],
  ['import std.time.Duration', 'needs no import'],
  ['import encoding.json.*', "this is 'stdx.encoding.json'"],
  ['import crypto.digest.SHA256', "this is 'stdx.crypto.digest'"],
  ['from std import collection.*', "this is 'import std.collection.*'"],
  ['from net import http.Server', "this is 'import stdx.net.http.Server'"],
])('%s is refused, with the name of today', async (line, hint) => {
  const errors = await errorsOf(`${line}\nmain() {}\n`, { checkOnly: true });
  expect(errors.map((error) => error.hint)).toEqual([expect.stringContaining(hint)]);
});

test('a package of the program may have an old name', async () => {
  const text = 'import log.*\nmain() { note() }\n// file: log.cj\npackage log\npublic func note() {}\n';
  expect(await errorsOf(text, { checkOnly: true })).toEqual([]);
});
