// The laws of the page's state where only a browser can try them: a mouse that moves in steps, and real reloads.

import { complete } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';

const chart = (app) => app.panel.locator('.board canvas[tabindex]');

/** The point of the window in the middle of a cell. `margins` are the headings' width and height. */
async function cell(app, [column, row], margins) {
  await expect.poll(async () => (await chart(app).boundingBox()).width).toBeGreaterThan(100);
  await chart(app).focus();
  await app.keys('ArrowLeft');
  const { width, height } = await app.panel.locator('.cursor').boundingBox();
  const box = await chart(app).boundingBox();
  await chart(app).blur();
  return [box.x + margins[0] + (column + 0.5) * width, box.y + margins[1] + (row + 0.5) * height];
}

/** Goes to a button as a hand does, over whatever lies between. */
async function glideTo(app, name) {
  const { x, y, width, height } = await app.button(name).boundingBox();
  await app.page.mouse.move(x + width / 2, y + height / 2, { steps: 40 });
}

async function reload(app) {
  await app.page.reload();
  await app.ready();
}

test('a mouse that crosses the atlas leaves the case that was clicked', async ({ app, site }) => {
  await app.goto('#lab');
  await app.press('Atlas');
  const headline = app.panel.locator('.outcome');
  await app.page.mouse.click(...(await cell(app, [20, 5], [38, 18])));
  await expect(app.figures).toHaveText(['22', '6', '4', '4']);
  await glideTo(app, 'Share');
  await expect(headline).toContainText('n = 22, r = 6');
  await app.goto((await app.shared('Link')).slice(site.length));
  await expect(headline).toContainText('n = 22, r = 6');
  await app.panel.getByLabel('n', { exact: true }).fill('90');
  await app.press('Draw this case');
  await expect(headline).toContainText('n = 90, r = 4');
});

test('a mouse that crosses What if keeps the verdict, and leaves only the arc that was clicked', async ({ app }) => {
  await app.goto('#lab');
  await app.press('What if');
  await app.panel.getByLabel('ℓ').fill('3');
  const [verdict, supposing] = [app.panel.locator('.verdict'), app.panel.locator('.supposing')];
  await expect(verdict).toContainText('No short cycle');
  const link = await app.shared('Link');
  const missing = await cell(app, [5, 0], [26, 18]);
  await app.page.mouse.move(...missing, { steps: 20 });
  await expect(supposing).toContainText('z1 → z6 would close a cycle of length 3');
  await expect(verdict).toContainText('No short cycle');
  await glideTo(app, 'Share');
  await expect(supposing).toContainText('Each missing arc');
  await expect.poll(() => app.pixels('warning')).toBe(0);
  expect(await app.shared('Link')).toBe(link);

  await app.page.mouse.click(...missing);
  await app.page.mouse.move(missing[0] + 60, missing[1] + 90, { steps: 20 });
  await glideTo(app, 'Export');
  await expect(supposing).toContainText('z1 → z6');
  await expect(app.submatrix.getByRole('cell')).toHaveCount(9);
  expect(String(await app.exported('Submatrix'))).toContain('{*{3}{r}}');
});

test('a reload keeps the challenge, and the drawing that waits behind the lab', async ({ app }) => {
  await app.open(complete(5));
  await app.family('cycles');
  await app.press('Conjecture', 'What if', 'Start with no arcs');
  await reload(app);
  await expect(app.figures).toHaveText(['7', '0', '3']);
  await app.press('Leave the lab');
  await expect(app.status).toHaveText('15 even cycles');
});

test('an exercise link has no pick, and hides through a click and a reload', async ({ app, site }) => {
  await app.goto();
  await app.press('Any minor');
  await app.pick(['x1', 'x3'], ['1, 2', '3, 4']);
  await expect(app.submatrix).toBeVisible();
  await app.goto((await app.shared('Exercise link')).slice(site.length));
  await expect(app.submatrix).toHaveCount(0);
  await app.click([0.05, 0.1]);
  await reload(app);
  await expect(app.spoken).toContainText('9 vertices');
  await expect(app.status).toHaveCount(0);
  await app.press('Reveal the results');
  await expect(app.status).toHaveText('3 even circuits');
});

test('the algorithm counts all its results, whatever the list is filtered to', async ({ app, site }) => {
  await app.open(complete(4));
  await app.goto(`${(await app.shared('Link')).slice(site.length)}&avoid=v1`);
  await app.press('The algorithm', 'Next hit');
  await expect(app.status).toContainText('0 even circuits');
  await expect(app.panel).toContainText('with 1 hit. Distinct results in all: 3.');
});

test('Text edits the drawing in Present', async ({ app }) => {
  await app.goto();
  await app.press('Present', 'Draw and explore');
  await app.moreTools();
  await app.press('Text');
  await app.page.locator('.text-pane textarea').fill(complete(4));
  await expect(app.status).toHaveText('3 even circuits');
  await expect(app.spoken).toContainText('4 vertices');
});

test('one Back leaves an exercise, also after a dialog and a reload', async ({ app }) => {
  await app.open(complete(4));
  const exercise = await app.shared('Exercise link');
  await app.page.evaluate((link) => (location.href = link), exercise);
  await app.press('Export', 'Close');
  await reload(app);
  await expect(app.button('Reveal the results')).toBeVisible();
  await app.page.evaluate(() => history.back());
  await expect(app.status).toHaveText('3 even circuits');
});
