import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { serve } from '../../../.dev/serve.mjs';
import { App } from '../app.mjs';
import { DIST } from '../browser.mjs';
import { controlled, expect, test } from '../fixtures.mjs';
import { TEXT, everyCommand, openTexts } from '../lecture.mjs';

async function write(app, text) {
  await app.press('Share', 'Prepare slides');
  await app.dialog.getByRole('button', { name: 'Add slide' }).click();
  await app.dialog.getByLabel('Text').last().fill(text);
  return app.dialog.getByRole('group', { name: 'Preview' }).last();
}

test('after one visit that showed no formula, formulas are set offline', async ({ page }) => {
  const server = await serve(DIST);
  const app = await new App(page, server.address).goto();
  await controlled(page);
  server.close();
  await app.goto();
  await write(app, 'Only words.');
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => entry.name));
  expect(loaded.filter((address) => address.includes('formulas'))).toEqual([]);
  await app.dialog.getByLabel('Text').fill(TEXT);
  await expect(app.dialog.locator('.katex')).toHaveCount(4);
  await expect(app.dialog.locator('.katex-display')).toHaveCount(1);
  await expect(app.dialog.locator('em')).toHaveText('reduced');

  await page.reload();
  await app.press('Lessons', /^Slides/);
  await expect(app.dialog.locator('.katex')).toHaveCount(4);
});

test('the single file sets formulas with no network', async ({ app, context }, info) => {
  const file = info.outputPath('circuit-minors.html');
  writeFileSync(file, await (await app.page.request.get(`${app.address}circuit-minors.html`)).body());
  await context.setOffline(true);
  const alone = await new App(app.page, pathToFileURL(file).href).goto();
  await expect((await write(alone, TEXT)).locator('.katex')).toHaveCount(4);
});

test('a bad command is named, and a long text is kept whole', async ({ app }) => {
  await app.goto();
  const text = `${'Many words. '.repeat(60)}$\\overlin{B}$ and $\\frac{1}$ and $\\href{http://x}{y}$`;
  const preview = await write(app, text);
  await expect(preview.locator('.fault')).toHaveText([/\\overlin is not/, /This stays text/, /\\href is not/]);
  await app.page.reload();
  await app.press('Lessons', /^Slides/);
  await expect(app.dialog.getByLabel('Text')).toHaveValue(text);
});

test('KaTeX sets every command that we let through', async ({ app }) => {
  const formulas = everyCommand();
  await openTexts(app, formulas);
  await app.press('Edit slides');
  await expect(app.dialog.locator('.formula[aria-busy=false]')).toHaveCount(formulas.length);
  expect(await app.dialog.locator('.formula:has(.fault)').allTextContents()).toEqual([]);
});
