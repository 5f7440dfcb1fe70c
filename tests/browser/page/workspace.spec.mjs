// Any circuit is whole beside its submatrix, on any screen.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BOWTIE, DIGRAPH, complete, cycle, range, star } from '../app.mjs';
import { ROOT } from '../browser.mjs';
import { expect, test } from '../fixtures.mjs';

const LEGIBLE = 14;
const whole = (locator) => expect(locator).toBeInViewport({ ratio: 0.995 });
const box = (locator) => locator.boundingBox();
const divider = (app, pane) => app.page.getByRole('separator', { name: `Size of the ${pane}` });

/** Nothing of the submatrix or its determinant is cut off, squeezed or broken inside a term. */
async function expectWhole(app, size) {
  await expect(app.submatrix).toHaveAttribute('aria-rowcount', String(size + 1));
  for (const part of [app.canvas, app.submatrix, app.detail.locator('.determinant')]) await whole(part);
  const faults = () => app.detail.evaluate((pane) => {
    const squeezed = [...pane.querySelectorAll('.matrix td > span, .matrix .mid, .matrix .row-name')].filter((item) => item.offsetWidth > item.parentElement.offsetWidth || item.scrollWidth > item.offsetWidth + 1);
    const broken = [...pane.querySelectorAll('.term')].filter((term) => term.offsetHeight > 2 * parseFloat(getComputedStyle(term).fontSize));
    return [...squeezed, ...broken].map((element) => element.textContent);
  });
  await expect.poll(faults).toEqual([]);
  await expect(app.detail.locator('.term').first()).toHaveText(/^det = −?\(?T\d/);
}

async function expectLegible(app, size) {
  await expectWhole(app, size);
  await expect(app.submatrix.getByRole('cell')).toHaveCount(size * size);
  await expect.poll(() => app.submatrix.evaluate((table) => parseFloat(getComputedStyle(table).fontSize))).toBeGreaterThanOrEqual(LEGIBLE);
}

for (const [width, height, size, hasTouch] of [[1920, 1080, 12], [1280, 720, 9], [1024, 600, 7], [390, 844, 6, true], [844, 390, 4, true], [640, 360, 3]]) {
  test.describe(`at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch });

    test(`${size} × ${size} is whole and legible, in Present too, with every label of its walk`, async ({ app }) => {
      await app.watchPainting();
      for (const [text, first] of [[cycle(2 * size), 1], [cycle(size, '->'), size + 1]]) {
        await app.open(text);
        const lit = range(2 * size + 1 - first).map((at) => `T${first + at}`);
        for (const step of ['Present', 'Leave']) {
          await expectLegible(app, size);
          await expect.poll(async () => (await app.painted()).labels).toEqual(expect.arrayContaining(lit));
          await app.press(step);
        }
      }
    });

    test('every button of the header is in view', async ({ app }) => {
      await app.goto();
      for (const button of await app.page.locator('header button').all()) await whole(button);
    });

    test('a larger one shows its whole cyclic shape, and can be enlarged', async ({ app }) => {
      await app.open(cycle(80));
      await expectWhole(app, 40);
      await expect(app.submatrix.getByRole('cell')).toHaveCount(80);
      await whole(app.submatrix.getByRole('row').first().getByRole('cell').last());
      await app.press('Enlarge the submatrix');
      await expect(app.submatrix.getByRole('cell').first()).toHaveText('T2');
      await whole(app.detail.locator('.term').first());
      await app.keys('Escape');
      await expectWhole(app, 40);
    });
  });
}

test('on a phone on its side, canvas and submatrix stand side by side, whatever tab is open', async ({ app }) => {
  await app.page.setViewportSize({ width: 640, height: 360 });
  await app.open(cycle(6));
  for (const tab of ['Results', 'Matrix', 'Matrix']) {
    await app.press(tab);
    await expectWhole(app, 3);
    const [canvas, submatrix] = [await box(app.canvas), await box(app.submatrix)];
    expect(canvas.x + canvas.width).toBeLessThanOrEqual(submatrix.x);
  }
});

test('the count is shown and announced while the results are out of sight', async ({ app }) => {
  await app.open(complete(6));
  await app.page.getByRole('separator', { name: 'Size of the results' }).press('Enter');
  await expect(app.button('Show the results')).toContainText('195');
  await expect(app.status).toHaveText('195 even circuits');
  await app.page.setViewportSize({ width: 844, height: 390 });
  await expect(app.page.getByRole('group', { name: 'View' }).getByText('195')).toBeInViewport({ ratio: 1 });
  for (const tab of ['Results', 'Results', 'Matrix']) {
    await expect(app.status).toHaveText('195 even circuits');
    await app.press(tab);
  }
});

test.describe('on an upright phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('each step of the results, the algorithm or a lesson is in view', async ({ app }) => {
    await app.open(complete(5));
    await app.button('Next result').tap();
    await expect(app.selected).toHaveAttribute('aria-posinset', '2');
    await whole(app.selected);
    await expectLegible(app, 2);
    await app.press('The algorithm', 'Next hit');
    await whole(app.panel.getByText('A hit: this minor qualifies.'));
    await whole(app.panel.getByText(/^Tried/));
    await expectLegible(app, 2);
    await app.goto('#lesson=matrix&step=1');
    await app.button('Next').tap();
    for (const part of [app.lesson, app.canvas, app.panel.getByRole('table')]) await whole(part);
    await app.goto('#lesson=square&step=2');
    await app.button('Next').tap();
    await whole(app.lesson);
    await expectLegible(app, 3);
  });

  test('hints say tap, and a finger resizes a pane', async ({ app, context }) => {
    await app.goto('#lesson=square&step=4');
    await expect(app.lesson).toContainText('tap two row headings');
    await app.goto();
    await expect(app.hint).toHaveText(/^Tap to add a vertex/);
    const before = await box(app.detail);
    const device = await context.newCDPSession(app.page);
    for (const [type, y] of [['touchStart', before.y], ['touchMove', before.y - 30], ['touchMove', before.y - 60]]) {
      await device.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: 195, y }] });
    }
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(async () => (await box(app.detail)).height).toBe(before.height + 60);
  });
});

test('panes resize, fold and maximise by mouse and keyboard, are remembered, and can be reset', async ({ app }) => {
  await app.open(BOWTIE.text);
  const width = async () => (await box(app.detail)).width;
  const usual = await box(app.detail);
  await app.page.mouse.move(usual.x, 200);
  await app.page.mouse.down();
  await app.page.mouse.move(usual.x - 100, 200, { steps: 3 });
  await app.page.mouse.up();
  await expect.poll(width).toBe(usual.width + 100);
  await divider(app, 'submatrix').press('ArrowRight');
  await divider(app, 'results').press('Enter');
  await divider(app, 'algebra').dblclick({ force: true });
  await app.page.reload();
  await expect.poll(width).toBe(usual.width + 68);
  for (const folded of [app.list, app.matrix]) await expect(folded).toHaveCount(0);
  await app.press('Show the results', 'Matrix', 'Panes and theme', 'Maximise the algebra');
  await app.page.reload();
  await expect.poll(async () => (await box(app.panel)).width).toBe(1280);
  await app.press('Show all the panes');
  await whole(app.list);
  await app.press('Panes and theme', 'Reset the panes');
  await app.page.reload();
  await expect.poll(() => box(app.detail)).toEqual(usual);
});

test('a link’s result is whole in its list, even as the last', async ({ app }) => {
  await app.open(complete(9));
  await app.page.getByText('First 10,000 listed').waitFor();
  await app.list.focus();
  await app.keys('End');
  const link = (await app.shared('Link')).slice(app.address.length);
  for (const height of [720, 660, 600]) {
    await app.page.setViewportSize({ width: 1100, height });
    await app.goto(link);
    await expect(app.selected).toBeInViewport({ ratio: 0.95 });
  }
});

test('a digraph shows D, G(D) or both', async ({ app }) => {
  await app.open(DIGRAPH);
  const bipartite = app.page.getByRole('img', { name: /^G\(D\)/ });
  for (const [choice, counts] of [['D', [1, 0]], ['G(D)', [0, 1]], ['Both', [1, 1]]]) {
    await app.press(choice);
    await expect.poll(async () => [await app.canvas.count(), await bipartite.count()]).toEqual(counts);
  }
  await expect.poll(() => app.pixels('plus', 'bipartite')).toBeGreaterThan(100);
});

test.describe('the whole matrix', () => {
  const overview = (app) => app.page.getByRole('img', { name: 'Overview of the whole matrix' });
  const scroller = (app) => app.page.locator('#panel-scroll');
  const position = (app) => scroller(app).evaluate(({ scrollTop, scrollLeft }) => [scrollTop, scrollLeft]);

  test('starts folded when the chosen columns do not fit, and its overview unfolds it at a click', async ({ app }) => {
    await app.open(complete(8));
    await expect(app.page.getByLabel('Fold to the chosen columns')).toBeChecked();
    await expect(app.matrix).toHaveAttribute('aria-colcount', '3');
    await expect(app.panel.locator('.overview .entry')).toHaveCount(4);
    const { width } = await box(overview(app));
    await overview(app).click({ position: { x: width - 1, y: 2 } });
    await whole(app.matrix.locator('th[aria-colindex="169"]'));
    const frame = await box(app.panel.locator('.overview .frame'));
    expect(frame.x + frame.width).toBeCloseTo((await box(overview(app))).x + width, 0);
  });

  test('has an overview of its entries at 2 million columns', async ({ app }) => {
    await app.open(star(2000));
    await overview(app).evaluate((canvas) => (canvas.id = 'overview'));
    // A column has entries in two rows, the first of which moves down as the columns go on.
    await expect.poll(() => app.pixels('faint', 'overview')).toBeGreaterThan(0.5 * 232 * 48);
    expect(await app.pixels('paper', 'overview')).toBeGreaterThan(0.2 * 232 * 48);
    await overview(app).click();
    const shown = async () => Number(await app.matrix.getByRole('columnheader').nth(3).getAttribute('aria-colindex'));
    await expect.poll(async () => Math.abs((await shown()) / 1_997_001 - 0.5)).toBeLessThan(0.01);
  });

  test('rests on whole rows, and each tab keeps its own position', async ({ app }) => {
    await app.open(complete(14));
    const fold = app.page.getByLabel('Fold to the chosen columns');
    await expect(fold).toBeChecked();
    await fold.uncheck();
    const hiddenPart = () => scroller(app).evaluate((element) => {
      const below = element.querySelector('thead th').getBoundingClientRect().bottom;
      return [...element.querySelectorAll('tbody tr')].map((row) => row.getBoundingClientRect()).filter(({ top, bottom }) => top < below - 1 && bottom > below + 1).length;
    });
    for (const top of [1e6, 57]) {
      await scroller(app).evaluate((element, top) => element.scrollTo(900, top), top);
      await expect.poll(hiddenPart).toBe(0);
    }
    const left = await position(app);
    expect(Math.min(...left)).toBeGreaterThan(0);
    await app.press('Any minor');
    await expect.poll(() => position(app)).toEqual([0, 0]);
    await app.press('Matrix');
    await expect.poll(() => position(app)).toEqual(left);
  });
});

test.describe('a drawing made on a large screen', () => {
  test.use({ viewport: { width: 1920, height: 1080 } });
  const ORDER = 15;
  const places = range(ORDER).map((v) => [0.5 + 0.46 * Math.cos((2 * Math.PI * v) / ORDER), 0.5 + 0.44 * Math.sin((2 * Math.PI * v) / ORDER)]);

  test('opens whole on a smaller one, from a new link, an old one or an embed, and after rotating', async ({ app, site }) => {
    await app.watchPainting();
    await app.goto();
    await app.press('Clear');
    await app.draw(places, range(ORDER).map((v) => [v + 1, ((v + 1) % ORDER) + 1]));
    const link = (await app.shared('Link')).slice(site.length);
    expect(link).toMatch(/&canvas=/);
    const discs = async () => (await app.painted()).discs;
    for (const fragment of [link, link.replace(/&canvas=.*/, ''), `${link}&embed`]) {
      await app.page.setViewportSize({ width: 1280, height: 720 });
      await app.goto(fragment);
      for (const [width, height] of [[390, 844], [844, 390], [1280, 720]]) {
        await expect.poll(discs).toBe(ORDER);
        await app.page.setViewportSize({ width, height });
      }
    }
    await app.drag([0.02, 0.02], [0.5, 0.5]);
    await expect.poll(discs).toBeLessThan(ORDER);
    await app.press('Fit');
    await expect.poll(discs).toBe(ORDER);
  });
});

test('a link of version 1 with a view far off its drawing still shows it', async ({ app }) => {
  await app.page.setViewportSize({ width: 640, height: 360 });
  await app.watchPainting();
  await app.goto(readFileSync(join(ROOT, 'tests/fixtures/link-v1.txt'), 'utf8').trim());
  await expect.poll(async () => (await app.painted()).labels).toEqual(expect.arrayContaining(['T1', 'T2', 'T3', 'T4', 'T5', 'T6', 'Zürich']));
});

test('a drawing panned out of sight offers a way back', async ({ app }) => {
  await app.open(BOWTIE.text);
  await expect(app.button('Show the drawing')).toHaveCount(0);
  await app.drag([0.5, 0.98], [0.5, -0.1]);
  await app.press('Show the drawing');
  await expect.poll(() => app.pixels('plus')).toBeGreaterThan(300);
});

test('on a Mac the keys are named Cmd; shortcuts work in Cyrillic, and wait for composed text', async ({ app, context }) => {
  await app.page.addInitScript(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));
  await app.open(BOWTIE.text);
  await app.press('Help and keys');
  await expect(app.dialog).toContainText('Cmd Z');
  await app.press('Close', 'Clear');
  const device = await context.newCDPSession(app.page);
  await device.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'я', code: 'KeyZ', modifiers: 4 });
  await expect(app.status).toHaveText('1 even circuit');
  await app.press('Text');
  await app.page.getByLabel('Edge list').press('Control+End');
  await device.send('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
  await expect(app.page.getByLabel('Edge list')).toHaveValue(/か$/);
  await device.send('Input.insertText', { text: '花' });
  await expect(app.spoken).toContainText('6 vertices: x1, x2, x3, x4, x5, 花');
  await app.press('Undo');
  await expect(app.spoken).toContainText('5 vertices');
});
