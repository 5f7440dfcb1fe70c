import axe from 'axe-core';
import { BOWTIE, DIGRAPH, complete } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';
import { tour } from '../views.mjs';

for (const colorScheme of ['light', 'dark']) {
  test(`axe-core finds no WCAG 2.1 AA violation in any view: ${colorScheme}`, async ({ app }) => {
    test.slow();
    await app.page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await app.page.addInitScript(axe.source);
    await tour(app, async (view) => {
      const { violations } = await app.page.evaluate(() => window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'] }));
      expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`), view).toEqual([]);
    });
  });
}

for (const [width, height, hasTouch] of [[390, 844, true], [820, 1180, true], [1280, 720, false], [1920, 1080, false]]) {
  test.describe(`at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch });

    test('the circuit and its submatrix are in view together', async ({ app }) => {
      for (const text of [BOWTIE.text, DIGRAPH]) {
        await app.open(text);
        for (const part of [app.canvas, app.submatrix, app.detail.locator('.determinant')]) await expect(part).toBeInViewport({ ratio: 0.99 });
      }
    });
  });
}

test('the main job works by keyboard alone, and is announced', async ({ app }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 60 && !(await target.evaluate((element) => element === document.activeElement)); presses += 1) await app.keys('Tab');
    await expect(target).toBeFocused();
  };
  await app.goto();
  await tabTo(app.button('Clear'));
  await app.keys('Enter');
  await tabTo(app.canvas);
  await app.keys('Enter');
  await expect(app.page.locator('#announcement')).toContainText('Added the vertex x1');
  await app.keys('Enter ArrowRight ArrowRight Enter ArrowDown ArrowDown Enter ArrowLeft ArrowLeft Enter n Enter Escape');
  await expect(app.status).toHaveText('1 even circuit');
  await expect(app.spoken).toHaveText(/4 vertices: x1, x2, x3, x4\. 4 edges: T1 from x1 to x2/);
  await expect(app.canvas).toHaveAccessibleDescription(/^Arrow keys move a cursor/);
  await app.keys('n');
  await expect(app.page.locator('#announcement')).toContainText('Vertex x2, joined to x1 by T1, x3 by T2.');
  await app.keys('g Delete');
  await expect(app.status).toHaveText('0 even circuits');
  await app.keys('Control+z');
  await tabTo(app.list);
  await app.keys('s');
  await expect(app.detail).toContainText('submatrix 2 of 2');
  await expect(app.page.locator('#announcement')).toContainText('Submatrix 2, with the rows x2, x4.');
  await app.keys('?');
  await expect(app.dialog).toContainText('Next or previous vertex');
  await app.keys('Escape');
  await expect(app.list).toBeFocused();
});

test('Tab reaches each column of a wide matrix in turn, as it scrolls', async ({ app }) => {
  await app.open(complete(7));
  await app.press('Any minor');
  await app.matrix.getByRole('button').first().focus();
  for (let column = 3; column <= 40; column += 1) {
    await app.matrix.locator(`th[aria-colindex="${column}"]`).waitFor();
    await app.keys('Tab');
    await expect(app.matrix.locator('th:focus-within')).toHaveAttribute('aria-colindex', String(column));
  }
});

test('reduced motion turns the animations off', async ({ app }) => {
  await app.goto();
  await app.press('Examples');
  await expect(app.dialog).toHaveCSS('animation-name', 'arrive');
  await app.page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(app.dialog).toHaveCSS('animation-name', 'none');
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

  test('fingers draw, move and pinch with no stray vertex; a pen draws; a tap defines a term', async ({ app, context }) => {
    const device = await context.newCDPSession(app.page);
    const touch = async (...frames) => {
      for (const [at, fingers] of frames.entries()) {
        const touchPoints = await Promise.all(fingers.map(async (place, id) => app.at(place).then(([x, y]) => ({ x, y, id }))));
        await device.send('Input.dispatchTouchEvent', { type: at === 0 ? 'touchStart' : 'touchMove', touchPoints });
      }
      await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const corners = [[0.3, 0.2], [0.7, 0.2], [0.7, 0.8], [0.3, 0.8]];
    await app.goto();
    await app.button('Clear').tap();
    await touch([corners[0]]);
    for (const at of [0, 1, 2]) await touch([corners[at]], [[0.5, 0.5]], [corners[at + 1]]);
    for (const [type, place] of [['mousePressed', corners[3]], ['mouseMoved', corners[0]], ['mouseReleased', corners[0]]]) {
      const [x, y] = await app.at(place);
      await device.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', buttons: Number(type !== 'mouseReleased'), pointerType: 'pen' });
    }
    await expect(app.status).toHaveText('1 even circuit');
    await app.button('Move').tap();
    const drawn = await app.litPixels();
    await touch([corners[1]], [[0.8, 0.2]], [[0.95, 0.2]]);
    await expect.poll(() => app.pixels('plus')).toBeGreaterThan(drawn * 1.15);
    await app.button('Draw').tap();
    await touch([corners[0], [0.9, 0.9]], [[0.4, 0.4], [0.7, 0.6]], [[0.45, 0.45], [0.6, 0.55]]);
    await expect.poll(() => app.pixels('plus')).toBeLessThan(drawn * 0.6);
    await expect(app.spoken).toContainText(/4 vertices.*4 edges/);
    await app.detail.getByText('Why it qualifies').tap();
    await app.detail.getByText('coprime').tap();
    await expect(app.page.getByRole('tooltip')).toHaveText('No variable appears in both terms.');
  });
});
