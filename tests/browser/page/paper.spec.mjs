import { BOWTIE, DUMBBELL } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';

test('the steps lead from the edge ideal to the reduced dual', async ({ app }) => {
  await app.open('1-2-3-4, 5');
  await app.press('From graph to matrix');
  await expect(app.panel.getByLabel('Edge ideal')).toHaveText('T1 ↦ x1x2T2 ↦ x2x3T3 ↦ x3x4');
  await app.press('φ');
  await expect(app.panel.getByRole('cell')).toHaveText(['−x3', '−x3x4', '0', 'x1', '0', '−x4', '0', 'x1x2', 'x2']);
  await app.panel.getByRole('columnheader').nth(2).hover();
  await expect.poll(() => app.pixels('glow')).toBeGreaterThan(500);
  await app.press('T·φ');
  await expect(app.panel.getByLabel('Linear relations')).toContainText('x1x2T3 − x3x4T1');
  await app.press('B(φ)');
  await expect(app.panel.getByRole('row').nth(1).getByRole('cell')).toHaveText(['T2', 'x2T3', '0']);
  await app.press('Reduced');
  await expect(app.panel).toContainText('wipes out the 1 quadratic column');
  await expect(app.matrix.getByRole('cell')).toHaveCount(15);
  for (const option of ['Hide zero columns', 'Hide zero rows']) await app.page.getByLabel(option).check();
  await expect(app.matrix.getByRole('cell')).toHaveCount(8);
  await expect(app.panel).toContainText('rank 2');
});

test('any pick gets its determinant and verdicts, or guidance', async ({ app }) => {
  await app.open(DUMBBELL);
  await app.press('Any minor');
  await app.pick(['x1', 'x2'], ['1, 2']);
  await expect(app.detail).toContainText('2 rows and 1 column. A minor needs a square: add 1 column, or drop 1 row.');
  await app.pick([], ['2, 3']);
  await expect(app.detail).toContainText('The determinant is a monomial');
  await app.page.getByLabel('Rearrange into block form').uncheck();
  await expect(app.detail.locator('.determinant')).toHaveText('det = T2T3');
  await app.pick(['x6'], ['1, 3']);
  await expect(app.detail.locator('.determinant')).toHaveText('det = 0');
  await expect(app.submatrix.locator('.blamed')).toHaveText('x6');
});

test('a traced walk gets its submatrix', async ({ app }) => {
  await app.goto();
  await app.press('Clear');
  await app.draw(BOWTIE.places, BOWTIE.edges);
  await app.press('Any minor', 'Trace a walk');
  await app.click(...[1, 4].map((v) => BOWTIE.places[v - 1]));
  await expect(app.hint).toHaveText('No edge joins x1 to x4.');
  await app.click(...[2, 3, 4, 5, 3, 1].map((v) => BOWTIE.places[v - 1]));
  await expect(app.detail.locator('.determinant')).toContainText(BOWTIE.binomial);
  await expect(app.matrix.getByRole('button', { pressed: true })).toHaveCount(6);
});

test('a result extends to a maximal minor, in block form', async ({ app }) => {
  await app.open('1-2-3-4-1-5-6');
  await app.extend();
  await expect(app.detail).toContainText('maximal minor 6 × 6');
  await expect(app.detail.locator('.determinant')).toContainText('(T1T3 − T2T4)');
  await expect(app.detail).toContainText('Block form: the first 2 × 2 block');
});

test('the paper’s algorithm steps, gives reasons and finds every hit', async ({ app }) => {
  await app.open(BOWTIE.text);
  await app.press('The algorithm', 'Next submatrix');
  await expect(app.panel).toContainText('Tried 1 of 3,002 submatrices, with 0 hits. Distinct results in all: 1.');
  await expect(app.panel).toContainText('Rejected. The determinant is a monomial.');
  await app.press('Play');
  await expect(app.panel).toContainText(/Tried [3-9] of/);
  await app.press('Pause');
  for (const hits of ['1 hit', '2 hits', '3 hits', '4 hits']) {
    await app.press('Next hit');
    await expect(app.panel).toContainText(`with ${hits}.`);
    await expect(app.detail.locator('.determinant')).toContainText(BOWTIE.binomial);
  }
  await app.press('Next hit');
  await expect(app.panel).toContainText('Tried 3,002 of 3,002 submatrices, with 4 hits.');
});

test('a hopeless hunt for the next hit can be paused', async ({ app }) => {
  await app.open(Array.from({ length: 60 }, (_, v) => `${v}-${v + 1}`).join());
  await app.press('The algorithm', 'Next hit');
  await expect(app.panel).toContainText(/Tried \d+,\d{3} of about 10/);
  await app.press('Pause');
  await expect(app.button('Play')).toBeVisible();
});
