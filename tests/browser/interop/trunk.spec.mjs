// The README offers `trunk serve` to those who do not use ./dev.

import { spawn } from 'node:child_process';
import { App } from '../app.mjs';
import { ROOT, freePort } from '../browser.mjs';
import { expect, test } from '../fixtures.mjs';

test('trunk serve builds the page and serves it', async ({ page }, info) => {
  const port = await freePort();
  const words = ['serve', '--release', '--offline', '--port', String(port), '--dist', info.outputPath('site')];
  const trunk = spawn('trunk', words, { cwd: ROOT, stdio: 'ignore' });
  const address = `http://127.0.0.1:${port}/`;
  try {
    await expect(async () => expect((await fetch(`${address}app.js`)).headers.get('Content-Type')).toContain('javascript')).toPass({ timeout: 540_000 });
    const app = await new App(page, address).open('E~~w');
    await expect(app.status).toHaveText('195 even circuits');
    await expect(app.submatrix).toBeInViewport({ ratio: 1 });
  } finally {
    trunk.kill();
  }
});
