import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { BOWTIE } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';

const pick = (rows, columns) => (app) => app.pick(rows, columns);
const trace = (order, stops) => (app) => app.visit(order, stops);
const type = (text) => async (app) => {
  await app.press('Text');
  await app.page.getByLabel('Edge list').fill(text);
  await expect(app.spoken).not.toContainText('0 vertices: .');
};

/** A right answer to each exercise, in order. */
const ANSWERS = [
  pick([], ['1, 7']),
  pick([], ['3, 5']),
  pick(['x1', 'x5'], ['4, 5', '6, 7']),
  trace(8, [3, 2, 1, 6, 5, 4, 3]),
  pick(['x2', 'x3', 'x4'], ['1, 3', '2, 4', '5, 6']),
  type('1-2-3-1-4-5-1, 6-7-8-6-9-10-6'),
  trace(6, [4, 6, 5, 4, 3, 2, 1, 3, 4]),
  type('1-2-3-1-4-5-6-4, 1-7-8-9-7'),
  trace(6, [2, 6, 1, 3, 2]),
  pick(['x1', 'x2', 'x3', 'x4'], ['1, 2', '3, 4', '5, 6', '7, 8']),
  pick(['y2', 'y3', 'y4', 'y5'], ['2, 7', '3, 11', '4, 9', '5, 10']),
  type('1->2->3->4->5->1->3->5->2->4->1'),
  type('1->2->3->4->5->6->7->1->3->5->7->2->4->6->1'),
  trace(8, [1, 2, 3, 4, 5, 6, 1]),
  type('1-2-3-4-5-6-1, 1-4'),
];

test('all the lessons can be worked through, and leave the user’s drawing alone', async ({ app }) => {
  await app.open(BOWTIE.text);
  await app.press('Lessons', /^1\. /);
  const [answers, links] = [[...ANSWERS], new Set()];
  while (await app.lesson.isVisible()) {
    links.add(app.page.url());
    const [heading, check] = [await app.lesson.getByRole('heading').textContent(), app.lesson.getByRole('button', { name: 'Check' })];
    if (heading.includes('Exercise')) {
      await check.click();
      await expect(app.lesson).toContainText(/Not yet\. \w+/);
      await answers.shift()(app);
      await check.click();
      await expect(app.lesson).toContainText('Right.');
    }
    await app.lesson.getByRole('button', { name: /^(Next|Finish)/ }).click();
    await expect(app.page.getByRole('heading', { name: heading })).toHaveCount(0);
  }
  expect([answers.length, links.size]).toEqual([0, 42]);
  await expect(app.results).toContainText([BOWTIE.binomial]);
  expect(await app.page.evaluate(() => Object.keys(localStorage).filter((key) => !key.includes(':answer:')))).toEqual([]);
});

test('a step has a link, and a wrong answer says why it is wrong', async ({ app }) => {
  await app.goto('#lesson=square&step=4');
  await expect(app.list).toHaveCount(0);
  await pick(['x1', 'x3'], ['1, 2', '3, 4'])(app);
  await app.press('Check');
  await expect(app.lesson).toContainText('The determinant is ±(T1T3 − T2T4), which belongs to another walk.');
});

test('an exercise link hides the results until they are revealed', async ({ app, site }) => {
  await app.open(BOWTIE.text);
  await app.goto((await app.shared('Exercise link')).slice(site.length));
  await expect(app.matrix).toBeVisible();
  await expect(app.page.locator('body')).not.toContainText(/T1T4T6|1 even circuit/);
  expect(await app.pixels('plus')).toBe(0);
  await app.press('Reveal the results');
  await expect(app.results).toContainText([BOWTIE.binomial]);
});

test('a term of art is defined on hover and on focus', async ({ app }) => {
  await app.goto();
  await app.detail.getByText('Why it qualifies').click();
  await app.detail.getByText('square-free').hover();
  await expect(app.page.getByRole('tooltip')).toHaveText('No variable appears twice in one term.');
  await app.detail.getByText('coprime').focus();
  await expect(app.page.getByRole('tooltip')).toHaveText('No variable appears in both terms.');
  await app.keys('Escape');
  await expect(app.page.getByRole('tooltip')).toHaveCount(0);
});

test('Present mode is full screen and large, steps by clicker, and shows the link as a QR code', async ({ app, site }) => {
  await app.goto();
  const [type, stroke] = [(await app.submatrix.boundingBox()).height, await app.litPixels()];
  await app.press('Present');
  await expect.poll(() => app.page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect.poll(async () => (await app.submatrix.boundingBox()).height).toBeGreaterThan(1.2 * type);
  await expect.poll(() => app.pixels('plus')).toBeGreaterThan(1.3 * stroke);
  await app.keys('PageDown PageDown PageUp ArrowRight');
  await expect(app.detail).toContainText('6-cycle');
  await app.press('QR code');
  const image = PNG.sync.read(await app.page.getByRole('img', { name: 'QR code' }).screenshot());
  const link = jsQR(Uint8ClampedArray.from(image.data), image.width, image.height).data;
  await app.keys('Escape Escape');
  await expect(app.button('Export')).toBeVisible();
  await app.goto(link.slice(site.length));
  await expect(app.selected).toContainText('6-cycle');
});

test('leaving full screen, as a swipe on a tablet does, does not end Present', async ({ app }) => {
  const isFullScreen = () => app.page.evaluate(() => document.fullscreenElement !== null);
  await app.goto();
  await app.press('Present');
  await expect.poll(isFullScreen).toBe(true);
  await app.page.evaluate(() => document.exitFullscreen());
  await app.press('Full screen');
  await expect.poll(isFullScreen).toBe(true);
  await expect(app.button('Export')).toBeHidden();
  await app.press('Leave');
  await expect.poll(isFullScreen).toBe(false);
  await expect(app.page.getByText('Still presenting')).toHaveCount(0);
});

test('the handout has the graph, the matrix and the chosen results, or leaves the answers out', async ({ app }) => {
  await app.page.addInitScript(() => (window.print = () => (window.printed = true)));
  await app.goto();
  await expect(app.submatrix).toBeVisible();
  await app.press('Export', 'Print a handout…');
  await app.dialog.getByRole('checkbox').last().check();
  await app.press('Print');
  await expect.poll(() => app.page.evaluate(() => window.printed)).toBe(true);
  await app.page.emulateMedia({ media: 'print' });
  const handout = app.page.getByRole('article');
  await expect(handout.locator('.determinant')).toContainText(['T1T3 − T2T4', 'T1T3T6 − T2T5T7']);
  await expect(handout.locator('path[stroke-dasharray]').first()).toHaveCSS('stroke', 'rgb(0, 0, 0)');
  await expect(app.canvas).toBeHidden();
  await app.page.emulateMedia({ media: 'screen' });
  await app.press('Export', 'Print a handout…');
  await app.page.getByLabel('With the answers').uncheck();
  await app.press('Close');
  await app.page.emulateMedia({ media: 'print' });
  await expect(handout).toContainText('Find the even circuits');
  await expect(handout.getByRole('table')).toHaveCount(1);
  await expect(handout.locator('path[stroke-dasharray]')).toHaveCount(0);
});
