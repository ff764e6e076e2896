import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { chromium } from 'playwright-core';
import { node, printed, projectWith, root } from '../support.js';

const executablePath = process.env.PATH.split(path.delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));
if (!executablePath) console.warn('examples/web is not tested: there is no chromium on the PATH');

const serve = `import { createServer } from 'vite';
  const server = await (await createServer({ logLevel: 'silent', server: { host: '127.0.0.1', port: 0 } })).listen();
  console.log(server.resolvedUrls.local[0]);`;

(executablePath ? test : test.skip)(
  'examples/web can be played in Chromium, and follows edits to its Cangjie',
  async () => {
    const cwd = projectWith({ 'serve.js': serve });
    fs.cpSync(path.join(root, 'examples/web'), cwd, { recursive: true });
    const server = spawn(process.execPath, ['serve.js'], { cwd });
    const started = printed(server, /^http.*\n/);
    const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    try {
      const page = await browser.newPage({ viewport: { width: 720, height: 720 } });
      const errors = [];
      page.on('pageerror', (error) => errors.push(error));
      const compiled = page.waitForResponse(/cjts-module/);
      await page.goto((await started).trim());
      const status = page.locator('#status');
      await page.getByText('from the dark').waitFor();
      const presses = parseInt(await status.textContent());
      for (let i = 0; i < presses; i++) {
        await page.click('#hint');
        if (i === 0 && process.env.SCREENSHOT)
          await page.screenshot({ path: process.env.SCREENSHOT, animations: 'disabled' });
        await page.click('#board .hint');
      }
      expect(await status.textContent()).toBe(`Lights out in ${presses} presses. 晚安 🌙`);
      expect(await page.locator('[aria-pressed=true]').count()).toBe(0);

      const lines = (await (await compiled).text()).trimEnd().split('\n');
      const map = new TraceMap(Buffer.from(lines.at(-1).split('base64,')[1], 'base64').toString());
      const row = lines.findIndex((line) => line.includes('from the dark'));
      const origin = originalPositionFor(map, { line: row + 1, column: lines[row].indexOf('from the dark') });
      expect(origin).toMatchObject({ source: expect.stringMatching(/status\.cj$/), line: 16 });

      // No JavaScript imports this file by name.
      const file = path.join(cwd, 'lights/status.cj');
      const text = fs.readFileSync(file, 'utf8');
      fs.writeFileSync(file, text.replace('from the dark', 'to go'));
      await page.getByText('presses to go').waitFor();
      fs.writeFileSync(file, text.replace('presses(left)', 'presses(lift)'));
      await page.locator('vite-error-overlay').getByText("'lift' is not declared").first().waitFor();
      fs.writeFileSync(file, text.replace('from the dark', 'remain'));
      await page.getByText('presses remain').waitFor();
      expect(errors).toEqual([]);
      expect(node(cwd, path.join(root, 'node_modules/typescript/lib/tsc.js')).stdout).toBe('');
    } finally {
      server.kill();
      await browser.close();
    }
  },
  120_000,
);
