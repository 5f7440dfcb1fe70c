import { BOWTIE } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';

const [A, B, C, D] = [[0.2, 0.2], [0.7, 0.2], [0.7, 0.8], [0.2, 0.8]];

test.beforeEach(async ({ app }) => {
  await app.goto();
  await app.press('Clear');
});

const positions = async (app) => JSON.parse(await app.exported('Circuit Minors file')).vertices.map(({ x, y }) => [x, y]);

test('dragging to empty space and clicking a path both draw; loops and repeats are declined', async ({ app }) => {
  await app.click(A);
  await app.drag(A, B);
  await app.click(B, C, D, A, A);
  await expect(app.status).toHaveText('1 even circuit');
  await app.drag(B, A);
  await expect(app.hint).toHaveText('There is already an edge between x2 and x1.');
  await app.drag(A, [0.4, 0.5], A);
  await expect(app.hint).toContainText('No loops');
  await expect(app.spoken).toContainText('4 edges');
});

test('the selection survives edits that keep its circuit', async ({ app }) => {
  await app.draw([A, B, C, D], [[1, 2], [2, 3], [3, 4], [4, 1]]);
  await app.drag(B, [0.9, 0.5]);
  await app.drag([0.9, 0.5], [0.9, 0.9]);
  await app.drag([0.9, 0.9], C);
  await app.results.filter({ hasText: '6-cycle' }).click();
  await app.press('Erase');
  await app.click([0.7, 0.5]);
  await expect(app.status).toHaveText('1 even circuit');
  await app.press('Undo');
  await expect(app.status).toHaveText('3 even circuits');
  await expect(app.selected).toContainText('6-cycle');
});

test('several vertices move together without a new search, and one undo puts them back', async ({ app }) => {
  await app.draw([A, B, C, D], [[1, 2], [2, 3], [3, 4], [4, 1]]);
  const before = await positions(app);
  await app.page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.requests = 0;
    Worker.prototype.postMessage = function (message) {
      window.requests += 1;
      postMessage.call(this, message);
    };
  });
  await app.press('Move');
  await app.drag([0.55, 0.05], [0.95, 0.95]);
  await app.drag(B, [0.9, 0.2]);
  expect(await app.page.evaluate(() => window.requests)).toBe(0);
  expect((await positions(app)).map(([x], at) => x > before[at][0])).toEqual([false, true, true, false]);
  await app.press('Undo');
  expect(await positions(app)).toEqual(before);
});

test('rename, reverse, delete and the switch can all be undone', async ({ app }) => {
  await app.press('Digraph');
  await app.draw([A, B], [[1, 2]]);
  await app.click([0.45, 0.2]);
  await app.press('Reverse');
  await app.click(A);
  await app.press('Rename');
  await app.page.getByLabel('Name').fill('<b>x</b>');
  await app.keys('Enter');
  await expect(app.spoken).toContainText('T3 from z2 to <b>x</b>');
  await app.click(B);
  await app.press('Delete', 'Graph');
  await expect(app.spoken).toContainText('1 vertex: <b>x</b>. 0 edges');
  await app.press('Undo', 'Undo', 'Undo', 'Undo');
  await expect(app.spoken).toContainText('1 arc: T3 from z1 to z2');
});

test('zoom, pan and fit change the view and not the drawing', async ({ app }) => {
  await app.draw(BOWTIE.places, BOWTIE.edges);
  await app.press('Fit');
  const [before, fitted] = [await positions(app), await app.litPixels()];
  await app.page.mouse.move(...(await app.at([0.5, 0.1])));
  await app.page.mouse.wheel(0, 400);
  await expect.poll(() => app.pixels('plus')).toBeLessThan(fitted * 0.8);
  await app.drag([0.02, 0.98], [0.98, 0.02]);
  await expect.poll(() => app.pixels('plus')).toBe(0);
  await app.press('Fit');
  await expect.poll(() => app.pixels('plus')).toBe(fitted);
  expect(await positions(app)).toEqual(before);
});

test('each example has its known count', async ({ app }) => {
  const counts = { 'Two squares': 3, Bowtie: 1, Dumbbell: 0, Petersen: 25, 'Complete graph': 30, 'Complete bipartite': 15, Cycle: 1, Wheel: 28, Grid: 40, Cube: 28 };
  for (const [name, count] of Object.entries(counts)) {
    await app.example(name);
    await expect(app.status).toHaveText(new RegExp(`^${count} even circuits?$`));
  }
  await app.example('Random graph');
  await expect(app.spoken).toContainText(/8 vertices.*12 edges/);
});

test('layouts move the vertices, and the bipartite one declines an odd cycle', async ({ app }) => {
  await app.example('Cube');
  for (const [layout, rows] of [['Bipartite', 2], ['Circle', 5]]) {
    await app.moreTools();
    await app.page.getByLabel('Layout').selectOption(layout);
    await expect.poll(async () => new Set((await positions(app)).map(([, y]) => y)).size).toBe(rows);
  }
  await app.example('Bowtie');
  await app.moreTools();
  await app.page.getByLabel('Layout').selectOption('Bipartite');
  await expect(app.hint).toContainText('odd cycle');
});

test('an export does not cancel a layout that is under way', async ({ app }) => {
  await app.example('Cube');
  await app.press('Export', 'Circuit Minors file');
  await app.page.evaluate(() => {
    const layout = document.querySelector('[aria-label=Layout]');
    layout.value = 'Bipartite';
    layout.dispatchEvent(new Event('change', { bubbles: true }));
    document.querySelector('dialog [aria-pressed=true]').click();
  });
  await expect(app.dialog.getByLabel('Preview')).toHaveValue(/"x": -165, "y": 0/);
});

test('the text pane and the canvas stay in step, both ways', async ({ app }) => {
  await app.press('Text');
  await app.draw([A, B], [[1, 2]]);
  const pane = app.page.getByLabel('Edge list');
  await expect(pane).toHaveValue('1 -- 2\n');
  await pane.press('Control+End');
  await pane.pressSequentially('2-3-4-1');
  await expect(app.status).toHaveText('1 even circuit');
  await pane.pressSequentially('\n5 ->');
  await expect(app.page.locator('.text-pane')).toContainText('line 3: an edge in “5 ->” lacks one of its ends');
  await expect(pane).toHaveValue('1 -- 2\n2-3-4-1\n5 ->');
  await pane.fill('');
  await expect(app.spoken).toContainText('0 vertices');
});

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2.5 });
  test('the canvas has a pixel for each of the screen’s', async ({ app }) => {
    const { width } = await app.canvas.boundingBox();
    await expect(app.canvas).toHaveJSProperty('width', Math.round(width * 2.5));
  });
});

test('typing replaces the old name', async ({ app }) => {
  await app.click(A);
  await app.page.mouse.dblclick(...(await app.at(A)));
  await expect(app.page.getByLabel('Name')).toBeFocused();
  await app.keys('a Enter');
  await expect(app.spoken).toContainText('1 vertex: a.');
});

test('a double click renames, names are typeset, and the rows come in reading order', async ({ app }) => {
  const corners = [[0.2, 0.2], [0.8, 0.2], [0.8, 0.8], [0.2, 0.8]];
  await app.goto();
  await app.press('Clear');
  await app.draw(corners, [[1, 2], [2, 3], [3, 4], [4, 1]]);
  for (const [at, name] of ['a', "b'", 'v_{10}', 'v10'].entries()) {
    await app.page.mouse.dblclick(...(await app.at(corners[at])));
    await app.page.getByLabel('Name', { exact: true }).fill(name);
    await app.keys('Enter');
  }
  await expect(app.hint).toContainText('would look the same');
  await app.page.getByLabel('Name', { exact: true }).fill('\\alpha');
  await app.keys('Enter');
  await expect(app.matrix.getByRole('rowheader')).toHaveText(['a', 'b′', 'v10', 'α']);
  await expect(app.matrix.getByRole('rowheader').locator('sub')).toHaveText(['10']);
});

test('a drag snaps to a row unless Alt is held; an edge is subdivided and a selection duplicated', async ({ app }) => {
  const heights = async () => new Set(JSON.parse(await app.exported('Circuit Minors file')).vertices.map(({ y }) => y)).size;
  await app.goto();
  await app.press('Clear');
  await app.draw([[0.2, 0.3], [0.6, 0.7]], [[1, 2]]);
  await app.press('Move');
  await app.drag([0.6, 0.7], [0.8, 0.31]);
  expect(await heights()).toBe(1);
  await app.page.keyboard.down('Alt');
  await app.drag([0.8, 0.3], [0.6, 0.31]);
  await app.page.keyboard.up('Alt');
  expect(await heights()).toBe(2);
  await app.click([0.4, 0.305]);
  await app.press('Subdivide');
  await app.drag([0.05, 0.1], [0.95, 0.9]);
  await app.press('Duplicate');
  await expect(app.spoken).toContainText(/^6 vertices.* 4 edges/);
});
