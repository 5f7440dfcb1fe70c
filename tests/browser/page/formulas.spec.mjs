import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { App } from '../app.mjs';
import { controlled, expect, test } from '../fixtures.mjs';
import { TEXT, everyCommand, openTexts } from '../lecture.mjs';

async function write(app, text) {
  await app.press('Share', 'Prepare slides');
  await app.dialog.getByRole('button', { name: 'Add slide' }).click();
  await app.dialog.getByLabel('Text').last().fill(text);
  return app.dialog.getByRole('group', { name: 'Preview' }).last();
}

test('the library is fetched for the first formula, and is then there offline', async ({ app, context }) => {
  const fetched = [];
  context.on('request', (request) => fetched.push(request.url()));
  await app.goto();
  await controlled(app.page);
  await write(app, 'Only words.');
  expect(fetched.filter((address) => address.includes('formulas'))).toEqual([]);
  await app.dialog.getByLabel('Text').fill(TEXT);
  await expect(app.dialog.locator('.katex')).toHaveCount(4);
  await expect(app.dialog.locator('.katex-display')).toHaveCount(1);
  await expect(app.dialog.locator('em')).toHaveText('reduced');

  const isKept = () => app.page.evaluate(async () => {
    const kept = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return kept.flat().some(({ url }) => url.includes('formulas'));
  });
  await expect.poll(isKept).toBe(true);
  await context.setOffline(true);
  await app.page.reload();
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
