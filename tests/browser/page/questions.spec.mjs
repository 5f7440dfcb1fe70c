import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { complete } from '../app.mjs';
import { ROOT } from '../browser.mjs';
import { expect, test } from '../fixtures.mjs';

const REFERENCE = JSON.parse(readFileSync(join(ROOT, 'tests/reference/circuits.json'), 'utf8'));
const textOf = (name) => REFERENCE[name].edges.map((ends) => ends.join('-')).join(', ');
const grouped = (digits) => BigInt(digits).toLocaleString('en');
const findings = (app) => app.page.getByRole('region', { name: 'Findings' });
const shares = (app) => app.page.getByRole('group', { name: 'Shares' });
const chips = (app) => app.page.getByRole('group', { name: 'Conditions' }).getByRole('button');

for (const name of ['karate club', 'triangular 6x6', 'K12']) {
  test(`the circuits of ${name} get their exact count and histogram`, async ({ app }) => {
    const { total, by_length: lengths } = REFERENCE[name].circuits;
    await app.open(textOf(name));
    await expect(app.status).toHaveText(`${grouped(total)} even circuits`);
    const bars = app.page.getByRole('toolbar', { name: 'Results by length' }).getByRole('button');
    const expected = Object.entries(lengths).map(([length, count]) => `Length ${length}: ${grouped(count)} even circuits`);
    await expect.poll(() => bars.evaluateAll((all) => all.map((bar) => bar.ariaLabel))).toEqual(expected);
  });
}

test('the rung of a drawn ladder is asked about by mouse, and the question goes into the link', async ({ app }) => {
  await app.goto();
  await app.press('Clear');
  const places = [0.3, 0.7].flatMap((y) => [0.15, 0.38, 0.62, 0.85].map((x) => [x, y]));
  await app.draw(places, [[1, 2], [2, 3], [3, 4], [5, 6], [6, 7], [7, 8], [1, 5], [2, 6], [3, 7], [4, 8]]);
  // A cycle is a pair of rungs.
  await expect(app.status).toHaveText('6 even circuits');
  await app.click([0.38, 0.5]);
  await app.press('Through');
  await expect(app.status).toHaveText('3 even circuits through T8');
  await expect(findings(app).getByText('3 fewer than before')).toBeVisible();
  await app.click(places[3]);
  await app.press('Avoid');
  await expect(app.results).toHaveCount(2);
  await app.goto(new URL(await app.shared('Link')).hash);
  await expect(chips(app)).toHaveText([/through T8/, /avoid x4/]);
  await chips(app).first().click();
  await expect(app.status).toHaveText('3 even circuits avoiding x4');
});

test('the shares of the karate club are those of the reference, and a draw is of the lengths asked for', async ({ app }) => {
  const { total, by_edge: counts } = REFERENCE['karate club'].circuits;
  const most = Math.max(...counts.map(Number));
  await app.open(textOf('karate club'));
  await app.press('Shade by share');
  await expect(shares(app)).toContainText(`${grouped(most)} of ${grouped(total)} even circuits`);
  await expect(shares(app).getByRole('listitem')).toHaveCount(4);
  await app.page.getByLabel('Length ≥').fill('30');
  await expect(app.status).not.toContainText(grouped(total));
  await app.press('Random');
  await expect(app.detail).toContainText(/^3\d-circuit/);
});

test('shares and draws from a search that cannot finish say that they are partial', async ({ app }) => {
  await app.open(complete(30));
  await app.press('Shade by share');
  await expect(shares(app)).toContainText('met so far');
  await app.press('Random');
  await expect(findings(app).getByText(/^Drawn from only the first/)).toBeVisible();
});

test('JavaScript has the same conditions, shares and draws', async ({ app }) => {
  await app.visitOtherPage('');
  const answers = await app.page.evaluate(async ([address, text]) => {
    const { count, countByEdge, list } = await import(`${address}circuit-minors.js`);
    const draws = list(text, { throughEdges: [1], avoidVertices: [34], sample: 5, seed: 1 }).results;
    return [countByEdge(text).by_edge, count(text, { throughEdges: [2] }), draws.map((found) => found.plus[0])];
  }, [app.address, textOf('karate club')]);
  const { by_edge: counts } = REFERENCE['karate club'].circuits;
  expect(answers).toEqual([counts, Number(counts[1]), [1, 1, 1, 1, 1]]);
});
