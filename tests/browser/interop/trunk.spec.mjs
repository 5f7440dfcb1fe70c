// The README offers Trunk to those who do not use ./dev.

import { execFileSync, spawn } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../../../.dev/serve.mjs';
import { App } from '../app.mjs';
import { DIST, ROOT, freePort } from '../browser.mjs';
import { controlled, expect, test } from '../fixtures.mjs';
import { TEXT } from '../lecture.mjs';

// The builds share a folder in target/.
test.describe.configure({ mode: 'default' });

const filesOf = (folder) => readdirSync(folder, { recursive: true }).sort();
const pageOf = (folder) => readFileSync(join(folder, 'index.html'), 'utf8');

async function expectWholeProduct(app) {
  await app.open('E~~w');
  await expect(app.status).toHaveText('195 even circuits');
  await expect(app.submatrix).toBeInViewport({ ratio: 1 });
  await app.press('Share', 'Prepare slides');
  await app.dialog.getByRole('button', { name: 'Add slide' }).click();
  await app.dialog.getByLabel('Text').last().fill(TEXT);
  await expect(app.dialog.locator('.katex')).toHaveCount(4);
}

for (const flags of [['--release'], []]) {
  test(`${['trunk build', ...flags].join(' ')} gives the files of ./dev build, and they work offline`, async ({ page }, info) => {
    const site = info.outputPath('site');
    execFileSync('trunk', ['build', ...flags, '--offline', '--dist', site], { cwd: ROOT });
    expect(filesOf(site)).toEqual(filesOf(DIST));
    // The release is named by a hash of its contents.
    if (flags.includes('--release')) expect(pageOf(site)).toBe(pageOf(DIST));
    expect(pageOf(site)).not.toContain('reload()');
    const server = await serve(site);
    const app = await new App(page, server.address).goto();
    await controlled(page);
    server.close();
    await expectWholeProduct(app);
  });
}

test('trunk serve gives the whole product, and shows an edit by itself', async ({ page }, info) => {
  const port = await freePort();
  const words = ['serve', '--release', '--offline', '--port', String(port), '--dist', info.outputPath('site')];
  const trunk = spawn('trunk', words, { cwd: ROOT, stdio: 'ignore' });
  const address = `http://127.0.0.1:${port}/`;
  const path = join(ROOT, 'static/styles/page.css');
  const styles = readFileSync(path, 'utf8');
  try {
    await expect(async () => expect(await (await fetch(address)).text()).toContain('data-release')).toPass({ timeout: 480_000 });
    await expectWholeProduct(new App(page, address));
    await controlled(page);
    writeFileSync(path, `${styles}html { --edited: yes; }\n`);
    await expect(page.locator('html')).toHaveCSS('--edited', 'yes', { timeout: 90_000 });
  } finally {
    trunk.kill();
    writeFileSync(path, styles);
  }
});
