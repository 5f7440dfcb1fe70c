import { BOWTIE, DIGRAPH, complete } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';

test('the first visit shows a circuit beside its submatrix', async ({ app }) => {
  await app.goto();
  await expect(app.status).toHaveText('3 even circuits');
  await expect(app.selected).toContainText('T1T3 − T2T4');
  await expect(app.submatrix.getByRole('cell')).toHaveText(['T2', '−T3', '−T1', 'T4']);
  await expect(app.detail).toContainText('det = −(T1T3 − T2T4)');
  await expect(app.matrix.locator('td.inside')).toHaveText(['T2', '−T3', '−T1', 'T4']);
  await expect.poll(() => app.pixels('plus')).toBeGreaterThan(300);
});

test('the bowtie, drawn by mouse, gives one binomial with four submatrices; undo restores the earlier results', async ({ app }) => {
  await app.goto();
  await app.press('Clear');
  await app.draw(BOWTIE.places, BOWTIE.edges);
  await expect(app.status).toHaveText('1 even circuit');
  await expect(app.results).toHaveText([`${BOWTIE.binomial} 6-circuit`]);
  const seen = new Set();
  for (const number of [1, 2, 3, 4]) {
    await expect(app.detail).toContainText(`submatrix ${number} of 4`);
    await expect(app.detail.locator('.determinant')).toContainText(BOWTIE.binomial);
    seen.add((await app.submatrix.getByRole('rowheader').allTextContents()).sort().join());
    await app.press('Next submatrix');
  }
  expect([...seen].sort()).toEqual(['x1,x3,x4', 'x1,x3,x5', 'x2,x3,x4', 'x2,x3,x5']);
  await app.press('Undo');
  await expect(app.status).toHaveText('0 even circuits');
  await app.press('Redo');
  await expect(app.results).toContainText([BOWTIE.binomial]);
  await app.press(...Array(12).fill('Undo'));
  await expect(app.status).toHaveText('3 even circuits');
});

test('the dumbbell gives no circuit, says why, and points to its primitive walk', async ({ app }) => {
  await app.goto();
  await app.press('Clear');
  await app.draw([[0.1, 0.8], [0.1, 0.2], [0.4, 0.5], [0.6, 0.5], [0.9, 0.2], [0.9, 0.8]], [[1, 2], [2, 3], [1, 3], [3, 4], [4, 5], [5, 6], [4, 6]]);
  await expect(app.status).toHaveText('0 even circuits');
  await expect(app.detail).toContainText('Every cycle is odd, and no two share a vertex');
  await app.press('Show the primitive walk');
  await expect(app.results).toHaveText(['T1T42T6 − T2T3T5T7 8-walk indispensable · toric circuit']);
  await expect(app.detail).toContainText('T4 appears twice in one term');
});

test('the paper’s digraph, drawn by mouse, gives its one directed cycle', async ({ app }) => {
  await app.goto();
  await app.press('Clear', 'Digraph');
  await app.draw([[0.15, 0.25], [0.5, 0.25], [0.5, 0.75], [0.85, 0.25], [0.85, 0.75]], [[1, 2], [2, 3], [1, 3], [4, 2], [5, 4], [3, 5]]);
  await expect(app.results).toHaveText(['z2 → z3 → z5 → z4 4-cycle']);
  await expect(app.matrix.locator('td.plus')).toHaveCount(4);
  await expect.poll(async () => Math.min(await app.pixels('minus'), await app.pixels('minus', 'bipartite'), await app.pixels('plus', 'bipartite'))).toBeGreaterThan(100);
});

test('even cycles of G(D) that are not directed say why', async ({ app }) => {
  await app.open(DIGRAPH);
  await app.press(/^Even cycles of G\(D\)/);
  await expect(app.status).toHaveText('3 even cycles');
  await app.results.filter({ hasText: 'not directed' }).first().click();
  await expect(app.detail).toContainText('each term has an edge outside the matching');
});

test('a decomposable minor is marked, with its two circuits', async ({ app }) => {
  await app.goto();
  await app.example('Eight edges');
  await app.results.filter({ hasText: 'T1T3T5T7 − T2T4T6T8 decomposable' }).click();
  await expect.poll(async () => (await app.detail.locator('.part').allTextContents()).sort()).toEqual(['T1T4T5T6', 'T2T3T7T8']);
  const whole = await app.litPixels();
  await app.detail.locator('.part').first().hover();
  await expect.poll(() => app.pixels('plus')).toBeLessThan(whole * 0.8);
});

test('the list is shortest first, filters by length and steps by arrow keys', async ({ app }) => {
  await app.open(complete(6));
  await expect(app.status).toHaveText('195 even circuits');
  await app.list.focus();
  await app.keys('ArrowDown ArrowDown');
  await expect(app.selected).toHaveAttribute('aria-posinset', '3');
  await app.keys('End');
  await expect(app.selected).toContainText(/8-circuit|6-c/);
  await expect(app.selected).toBeInViewport();
  await app.filters();
  await app.page.getByLabel('Length ≤').fill('4');
  await expect(app.status).toHaveText('45 even circuits of length ≤ 4');
  await app.page.getByLabel('Length ≤').fill('3');
  await expect(app.detail).toContainText('None has such a length');
});

test('pointing links the canvas, the matrix and the formula both ways', async ({ app }) => {
  await app.goto();
  await app.press('Clear');
  await app.draw(BOWTIE.places, BOWTIE.edges);
  const inFormula = app.detail.locator('.determinant [data-e="0"]');
  await app.page.mouse.move(...(await app.at([0.15, 0.5])));
  for (const entry of [inFormula, app.matrix.locator('[data-e="0"]').first()]) await expect(entry).toHaveCSS('background-color', 'rgb(255, 233, 163)');
  await app.page.mouse.move(0, 0);
  await expect.poll(() => app.pixels('glow')).toBe(0);
  await inFormula.hover();
  await expect.poll(() => app.pixels('glow')).toBeGreaterThan(500);
  const oneEdge = await app.pixels('glow');
  await app.matrix.getByRole('columnheader').nth(1).hover();
  await expect.poll(() => app.pixels('glow')).toBeGreaterThan(1.5 * oneEdge);
});

test('the walk plays edge by edge, and the matrix folds to the chosen columns', async ({ app }) => {
  await app.goto();
  await expect(app.submatrix).toBeVisible();
  await app.filters();
  await app.page.getByLabel('Fold to the chosen columns').check();
  await expect(app.matrix.getByRole('columnheader')).toHaveText(['edges via', 'T1, T2 x2', 'T3, T4 x4']);
  await app.page.clock.install();
  await app.page.clock.pauseAt(Date.now() + 60_000);
  await app.press('Play the walk');
  await expect.poll(() => app.pixels('plus')).toBe(0);
  await app.page.clock.runFor(700);
  await expect.poll(() => app.pixels('plus')).toBeGreaterThan(100);
  expect(await app.pixels('minus')).toBe(0);
});
