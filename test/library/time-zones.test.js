import fs from 'node:fs';
import { compileText, folderWith, node, runCode } from '../support.js';

const offsets = `
import std.time.*

main() {
    for (id in ["Europe/London", "America/St_Johns", "Australia/Lord_Howe", "Asia/Kathmandu"]) {
        let zone = TimeZone.load(id)
        for (year in [1995, 2012, 2500, 123456]) {
            let start = DateTime.ofUTC(year: year, month: 1, dayOfMonth: 1, hour: 1)
            println(Array<Duration>(365) { day => start.addDays(day).inTimeZone(zone).zoneOffset })
        }
    }
}`;

// The browser target has no files, so it takes its zones from Intl.
(fs.existsSync('/usr/share/zoneinfo/Europe/London') ? test : test.skip)('TZif files and Intl agree', async () => {
  const fromFiles = runCode(await compileText(offsets)).stdout;
  expect(fromFiles).toContain('-2h30m');
  expect(runCode(await compileText(offsets, { target: 'browser' })).stdout).toBe(fromFiles);
});

/** One kind of time and no transitions, so the rule at the end decides. */
function tzif(rule) {
  const block = Buffer.alloc(44 + 6 + 4);
  block.write('TZif2');
  block.writeUInt32BE(1, 36);
  block.writeUInt32BE(4, 40);
  block.write('LMT', 50);
  return Buffer.concat([block, block, Buffer.from(`\n${rule}\n`)]);
}

test('TZ and CJ_TZPATH choose the local zone, and a cut file is refused', async () => {
  const code = await compileText(`
import std.time.*

main() {
    for (month in [1, 7]) {
        println(DateTime.of(year: 2030, month: month, dayOfMonth: 1).format("zzzz z OO"))
    }
    try {
        println(TimeZone.loadFromPaths("Cut", ["zones"]))
    } catch (_: InvalidDataException) {
        println("refused")
    }
}`);
  const folder = folderWith({
    'main.mjs': `Object.assign(process.env, { TZ: 'South', CJ_TZPATH: 'absent:zones' });\nawait import('./program.mjs');`,
    'program.mjs': code,
    'zones/South': tzif('<+0330>-3:30SUM,M10.5.0,J90/3'),
    'zones/Cut': tzif('UTC0').subarray(0, 100),
  });
  expect(node(folder, 'main.mjs').stdout).toBe('South SUM +04:30\nSouth +0330 +03:30\nrefused\n');
});
