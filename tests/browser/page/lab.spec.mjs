// The Caccetta–Häggkvist lab.

import { BOWTIE, DIGRAPH, circulant, range } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';

const chart = (app) => app.panel.getByRole('toolbar');

async function pressInChart(app, keys) {
  await app.page.mouse.move(0, 0);
  await chart(app).focus();
  await app.keys(keys);
}

test('it is one click away, shows the three forms whole, and gives the drawing back', async ({ app }) => {
  await app.open(BOWTIE.text);
  await app.press('Conjecture');
  await expect(app.page).toHaveURL(/#lab$/);
  await expect(app.lab).toContainText('some directed cycle has at most ⌈n/r⌉ arcs');
  await expect(app.figures).toHaveText(['13', '4', '4', '4']);
  await expect(app.submatrix).toBeInViewport({ ratio: 1 });
  for (const witness of await app.detail.getByRole('definition').all()) await expect(witness).toBeInViewport({ ratio: 1 });
  await expect(app.detail).toContainText('Generator of J');
  expect((await app.canvas.boundingBox()).height).toBeGreaterThan(450);
  await expect.poll(() => app.pixels('minus')).toBeGreaterThan(200);
  await app.press('Leave the lab');
  await expect(app.results).toContainText([BOWTIE.binomial]);
});

test('on the user’s digraph it never cries counterexample', async ({ app }) => {
  await app.open(DIGRAPH);
  await app.press('Conjecture');
  await expect(app.figures).toHaveText(['5', '1', '5', '4']);
  await expect(app.detail.getByRole('definition')).toHaveText(['z2 → z3 → z5 → z4 → z2', 'T2T3T4T5 − T7T9T10T11']);
  await app.page.getByLabel('Choose ℓ').fill('3');
  await expect(app.panel).toContainText('The hypothesis is not met for ℓ = 3: out-degree 2 is needed, and is missed by 4 vertices.');
  await expect(app.page.locator('#stage')).not.toContainText('counterexample');
  await expect.poll(() => app.pixels('warning')).toBeGreaterThan(50);
  await app.press('List them');
  await expect(app.status).toHaveText('1 chordless cycle');
  await app.page.getByLabel(/Matching columns/).check();
  await expect(app.matrix.locator('thead .mid')).toHaveText(['x1', 'x1', 'x2', 'x3', 'x4', 'x5']);
  await expect(app.matrix.locator('td.matching')).toHaveCount(6);
});

test('the third form has its generators by degree, and each is lit in D and in G(D)', async ({ app }) => {
  await app.goto('#lab');
  await expect(app.panel.getByRole('listitem')).toHaveText([/directed cycle of length at most ℓ/, /binomial minor/, /binomial generator/]);
  await expect(app.panel).toContainText('78 generators of J with a term in the matching');
  await expect.poll(() => app.pixels('plus', 'bipartite')).toBeGreaterThan(200);
  const first = await app.submatrix.textContent();
  await app.press('Next generator');
  await expect(app.submatrix).not.toHaveText(first);
  await pressInChart(app, 'ArrowRight ArrowRight Enter');
  await expect(app.panel).toContainText('13 generators of degree 5');
  await expect(app.panel).toContainText('66 of 78');
  await expect(app.detail).toContainText('size 5 > ℓ');
  await app.visit(13, [3, 1]);
  // The arc back is a chord of the five that had a step from z1 to z3, and closes one more.
  await expect(app.panel).toContainText('74 generators');
  await expect(app.figures).toHaveText(['13', '4', '4', '2']);
});

test('a count of generators that is not finished says so', async ({ app }) => {
  await app.open(circulant(120, range(8).map((step) => step + 1)).join('\n').replaceAll('-', '->'));
  await app.press('Conjecture');
  await expect(app.panel).toContainText(/At least [1-9][\d,]* generators/);
});

test('the layers open whole, grow in motion, and leave the drawing as it was', async ({ app }) => {
  await app.goto('#lab');
  await expect(app.panel).toContainText('1 of 78');
  const before = await app.shared('Link');
  await app.press('Layers and columns');
  await expect(app.page.locator('#layers.moving')).toBeVisible();
  await expect(app.panel).toContainText('closes a cycle of length 4');
  await app.press('Grow them again', 'Next layer');
  await expect(app.panel).toContainText('1 + 4 + 4 = 9 of 13 vertices');
  await expect(app.submatrix.getByRole('cell')).toHaveCount(3 * 2);
  await app.press('All', 'Next root');
  await expect(app.detail.getByRole('definition').first()).toHaveText('z2 → z3 → z7 → z11 → z2');
  await expect.poll(() => app.pixels('minus', 'layers')).toBeGreaterThan(200);
  await app.press('Previous root', 'Three forms');
  await expect(app.page.locator('#layers')).toHaveCount(0);
  expect(await app.shared('Link')).toBe(before);
});

test('columns are followed by button or picked by keyboard, and their staircase closes', async ({ app }) => {
  await app.goto('#lab');
  await app.press('Layers and columns');
  await expect(chart(app)).toBeInViewport({ ratio: 1 });
  for (const head of [5, 9, 12]) await app.press(new RegExp(`^→ z ?${head}$`));
  await expect(app.submatrix.getByRole('cell')).toHaveCount(4 * 3);
  await app.press(/^→ z ?2$/, /^→ z ?5$/);
  await expect(app.detail.getByRole('definition').first()).toHaveText('z2 → z5 → z9 → z12 → z2');
  await expect(app.detail).toContainText('size 4 = ℓ');
  await app.press('Back to the layers');
  await pressInChart(app, 'ArrowRight ArrowRight Enter');
  await expect(app.panel).toContainText('Pick a column at z3');
});

test('a missing arc shows the cycle that it would close', async ({ app }) => {
  await app.goto('#lab');
  await app.press('What if');
  await pressInChart(app, 'ArrowRight PageDown');
  await expect(app.panel).toContainText('z1 → z11 would close a cycle of length 2');
  await expect(app.submatrix.getByRole('cell')).toHaveCount(4);
  await expect.poll(() => app.pixels('warning')).toBeGreaterThan(50);
  await app.visit(13, [2]);
  await app.keys('n n n n n');
  await expect(app.panel).toContainText('z2 → z7 would close a cycle of length 3');
  expect(await app.pixels('green')).toBe(0);
  await app.page.getByLabel('Colour vertices').check();
  await expect.poll(() => app.pixels('green')).toBeGreaterThan(500);
});

test('the module names the results that cover a digraph', async ({ app }) => {
  await app.visitOtherPage('');
  const answer = await app.page.evaluate(async ([address, text]) => (await import(`${address}circuit-minors.js`)).conjecture(text), [app.address, DIGRAPH]);
  expect(answer).toMatchObject({ bound: 5, girth: 4, holds: true, covered_by: expect.arrayContaining(['Elementary']) });
});

test('the atlas says what covers a cell, and loads it or searches there', async ({ app }) => {
  await app.goto('#lab');
  await app.press('Atlas');
  await pressInChart(app, `ArrowDown ArrowDown ArrowDown ${'ArrowRight '.repeat(3)}ArrowRight`);
  await expect(app.panel).toContainText('n = 17, r = 6, ℓ = 3 is settled by Hladký');
  await app.keys('ArrowRight Enter');
  await expect(app.panel).toContainText("n = 18, r = 6, ℓ = 3 is settled by Hladký, Král' and Norin, through a power");
  await expect(app.panel.getByRole('list', { name: 'Results' })).not.toContainText('Shen (triangles)');
  await expect(app.figures).toHaveText(['18', '6', '3', '3']);
  await expect(app.panel.getByText('arXiv:0908.2791')).toBeHidden();
  await app.press('Search at n = 18, r = 6');
  await expect(app.panel).toContainText('Found girth 3, with 6 short cycles. The circulant has 6.');
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

  test('a finger can hit a cell of the atlas', async ({ app }) => {
    await app.goto('#lab');
    await app.button('Atlas').tap();
    const box = await chart(app).boundingBox();
    const side = (box.width - 44) / 79;
    expect(Math.min(side, (box.height - 20) / 12)).toBeGreaterThanOrEqual(29);
    await app.page.touchscreen.tap(box.x + 38 + 20.5 * side, box.y + 18 + 5.5 * side);
    await expect(app.figures).toHaveText(['22', '6', '4', '4']);
  });
});

test('it builds circulants, and puts one digraph in place of the vertices of another', async ({ app }) => {
  await app.goto('#lab');
  await app.press('Build and search');
  const source = app.panel.getByLabel('Digraph to build with');
  await source.selectOption('Directed square');
  await app.press('Draw it', 'Put it in place of');
  await expect(app.figures).toHaveText(['16', '5', '4', '4']);
  await source.selectOption('Arcs that I type');
  await app.panel.getByLabel('Vertex to replace').selectOption('2.1');
  await app.press('Put it in place of');
  await expect(app.figures).toHaveText(['18', '5', '4', '3']);
  await expect(app.panel.getByLabel('Vertex to replace')).toHaveValue('2.2');
  await source.selectOption('A circulant');
  await app.panel.getByLabel('n', { exact: true }).first().fill('24');
  await app.panel.getByLabel('steps').fill('1-5, 6');
  await app.press('Draw it', 'Three forms');
  await expect(app.figures).toHaveText(['24', '6', '4', '4']);
  await expect(app.panel).toContainText('not covered by the results listed here');
});

test('the challenge has one ℓ, and lights the cycle that is too short', async ({ app }) => {
  await app.goto('#lab');
  await app.press('Atlas', 'What if', 'Start with no arcs');
  await expect(app.button('Draw')).toHaveAttribute('aria-pressed', 'true');
  await app.visit(7, [1, 2, 3, 4, 5, 6, 7, 1]);
  await expect(app.figures).toHaveText(['7', '1', '3', '7']);
  await expect(app.panel).toContainText('Best so far: 1, of the conjectured 2');
  expect(await app.pixels('minus')).toBe(0);
  await app.keys('Escape');
  await app.visit(7, [3]);
  await expect.poll(() => app.pixels('warning')).toBeGreaterThan(20);
  await app.visit(7, [1]);
  await expect(app.panel).toContainText('The lit cycle has length 3, which is too short');
  await expect(app.submatrix.getByRole('cell')).toHaveCount(9);
  await app.press('Undo');
  await expect(app.panel).toContainText('No short cycle');
});

test('the search plots its progress, names what it found, and can be stopped', async ({ app }) => {
  await app.goto('#lab');
  await app.press('Build and search');
  const order = app.panel.getByLabel('n', { exact: true }).last();
  await order.fill('25');
  await app.press('Search');
  await expect(app.figures).toHaveText(['25', '4', '7', '7']);
  await expect(app.detail).toContainText('Up to its labels, it is the circulant with steps 1 to 4, and has 300 cycles of length at most 7');
  await expect(app.panel.getByRole('img', { name: /^The search’s records/ })).toBeVisible();
  await order.fill('100');
  await app.press('Search');
  await expect(app.panel).toContainText('Searching');
  await app.press('Stop and show the best');
  await expect(app.spoken).toContainText('400 arcs');
  await app.press('Undo');
  await expect(app.panel).toContainText('Found girth');
  await expect(app.panel.getByRole('button', { name: /^Show girth/, pressed: true })).toHaveCount(0);
});

test('a view goes into a link, onto a slide and into a handout', async ({ app }) => {
  await app.goto('#lab');
  await app.press('Layers and columns', 'Grow them again', 'Next layer');
  await app.goto((await app.shared('Link')).slice(app.address.length));
  await expect(app.panel).toContainText('1 + 4 + 4 = 9');
  await app.press('Share', 'Prepare slides');
  await app.dialog.getByRole('button', { name: 'Add slide' }).click();
  await app.press('Show slide 1', 'Present');
  await app.keys('ArrowDown');
  await expect(app.page.locator('.subject-caption')).toContainText('They have run out');
  await app.page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await app.page.emulateMedia({ media: 'print' });
  await expect(app.page.locator('.handout')).toContainText('1 + 4 + 4 + 4 = 13');
  await expect(app.page.locator('.handout figure svg')).toBeVisible();
});
