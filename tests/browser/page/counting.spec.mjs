import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../browser.mjs';
import { expect, test } from '../fixtures.mjs';

const REFERENCE = JSON.parse(readFileSync(join(ROOT, 'tests/reference/counts.json'), 'utf8'));
const reference = (name) => REFERENCE.find((entry) => entry.name === name);
const grouped = (digits) => BigInt(digits).toLocaleString('en');
const bars = (app) => app.page.getByRole('toolbar', { name: 'Results by length' }).getByRole('button');

for (const [name, noun] of [['grid of 10 by 10 vertices', 'even circuit'], ['product of two directed 4-cycles', 'directed cycle']]) {
  test(`the ${name} gets its exact count and histogram`, async ({ app }) => {
    const { graph, total, by_length: lengths } = reference(name);
    await app.open(graph);
    await expect(app.status).toHaveText(`${grouped(total)} ${noun}s`);
    const expected = Object.entries(lengths).map(([length, count]) => `Length ${length}: ${grouped(count)} ${noun}s`);
    await expect.poll(() => bars(app).evaluateAll((all) => all.map((bar) => bar.ariaLabel))).toEqual(expected);
  });
}

test('a bar or a range lists just those lengths, by mouse and keyboard, and goes into the link', async ({ app, context, site }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { graph, total, by_length: lengths } = reference('grid of 8 by 8 vertices');
  await app.open(graph);
  await app.press('Copy the count');
  await expect.poll(() => app.page.evaluate(() => navigator.clipboard.readText())).toBe(total);
  await bars(app).last().click();
  await expect(app.selected).toContainText('64-cycle');
  await expect(app.status).toHaveText(`${grouped(lengths[64])} even circuits of length 64`);
  await expect(bars(app)).toHaveCount(31);

  await app.keys('Home ArrowRight Enter ArrowRight Shift+Enter');
  await expect(app.status).toHaveText(`${Number(lengths[6]) + Number(lengths[8])} even circuits of length 6 to 8`);
  await app.goto((await app.shared('Link')).slice(site.length));
  await expect(app.status).toContainText('of length 6 to 8');
  await expect(bars(app)).toHaveCount(31);
  await bars(app).nth(3).dragTo(bars(app).nth(0));
  await expect(app.status).toContainText('of length 4 to 10');
});

test('the module gives huge counts whole, and never a rounded number', async ({ app }) => {
  const { graph, total, by_length: lengths } = reference('grid of 10 by 10 vertices');
  await app.visitOtherPage('');
  const [exact, refusal] = await app.page.evaluate(async ([address, graph]) => {
    const { count, countExactly } = await import(`${address}circuit-minors.js`);
    return [countExactly(graph), await Promise.resolve().then(() => count(graph)).catch((error) => error.name)];
  }, [app.address, graph]);
  expect([exact, refusal]).toEqual([{ total, by_length: lengths }, 'RangeError']);
});
