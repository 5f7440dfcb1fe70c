// What Orca says of the page, with real keys and no change of its mode by hand.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App, DUMBBELL } from '../app.mjs';
import { expect, test as base } from '../fixtures.mjs';
import { startOrca } from './orca.mjs';

const test = base.extend({
  orca: async ({ site }, use) => {
    const home = mkdtempSync(join(tmpdir(), 'orca'));
    const orca = await startOrca(home);
    const app = new App(orca.page, site);
    const visit = async (go) => {
      await orca.hear(go);
      await orca.enterPage();
      await orca.press('Control_L');
    };
    /** Reaches a control by Tab, from just before it, and returns what is said of it. */
    const tabTo = async (target) => {
      await orca.hear(() => target.focus());
      await orca.press('shift+Tab');
      return orca.press('Tab');
    };
    await use({ ...orca, app, visit, tabTo });
    await orca.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  },
});

// Two screen readers at once would be too slow to keep up with the keys.
test.describe.configure({ mode: 'default' });
test.skip(process.platform !== 'linux', 'Orca runs only on Linux');

test('a square is drawn by keys, and each edit is told in a sentence', async ({ orca }) => {
  const { app } = orca;
  await orca.visit(() => app.goto().then(() => app.press('Clear')));
  expect(await orca.tabTo(app.canvas)).toMatch(/Graph canvas.*Arrow keys move a cursor/);
  expect(await orca.press('Return')).toContain('Added the vertex x1');
  expect(await orca.press('Return')).toContain('A path starts at x1');
  await orca.press('Right Right Return Down Down Return Left Left Return n');
  const closing = await orca.press('Return');
  expect(closing).toMatch(/x4.*x1.*1 even circuit/);
  expect(closing).not.toMatch(/At least|4 vertices/);

  await orca.press('Escape');
  await orca.tabTo(app.button('Next submatrix'));
  expect(await orca.press('Return')).toContain('Submatrix 2, with the rows x2, x4.');
  await orca.press('Tab');
  expect(await orca.press('Return')).toMatch(/The walk goes from x2 by T\d to x\d, by/);

  await orca.hear(() => app.press('Text'));
  await orca.tabTo(app.page.getByLabel('Edge list'));
  await orca.press('ctrl+End');
  expect(await orca.type('\n4 -- 5', 700)).not.toMatch(/line \d/i);
  expect(await orca.type('\n5 --', 2500)).toMatch(/line \d/i);
});

test('a submatrix is read row by row, and the second lesson is done by keys', async ({ orca }) => {
  const { app } = orca;
  await orca.visit(() => app.goto('#lesson=square&step=1'));
  await orca.tabTo(app.detail);
  const read = (await orca.press('Down Down Down Down Down')).replace(/\.? \| subscript | column header|\. \|/g, '');
  expect(read).toContain('x1 x2 T2 x4 −T3 x3 x2 −T1 x4 T4');
  await orca.visit(() => app.goto('#lesson=square&step=4'));
  const picks = [];
  for (const name of [/^Row x ?1$/, /^Row x ?5$/, /^Column T ?4 ?, T ?5/, /^Column T ?6 ?, T ?7/, 'Check']) {
    await orca.tabTo(app.button(name));
    if (name !== 'Check') picks.push(await orca.press('space'));
  }
  expect(picks.filter((said) => said.includes('pressed'))).toHaveLength(4);
  expect(picks[0]).toContain('1 row and 0 columns');
  expect(picks[3]).toMatch(/Its determinant is .*T4 ?T6/);
  expect(await orca.press('Return')).toMatch(/Right\..*The determinant is/);
  await orca.press('Tab');
  expect(await orca.press('Return')).toContain('Trace the circuit');
  await orca.tabTo(app.canvas);
  expect(await orca.press(`${'n Return '.repeat(6)}n n n Return`)).toContain('The walk is closed');
  expect(await orca.press('ctrl+Return')).toMatch(/Right\..*Alternate edges/);
});

test('a dialog says its name, a lesson is read in order, and nothing old is said again', async ({ orca }) => {
  const { app } = orca;
  await orca.visit(() => app.goto().then(() => app.press('Clear')));
  await orca.tabTo(app.button('Lessons'));
  expect(await orca.press('Return')).toMatch(/Lessons/);
  await orca.tabTo(app.button(/^2\. A square/));
  expect(await orca.press('Return')).not.toContain('Cleared');
  await orca.tabTo(app.button('Next'));
  const step = await orca.press('Return');
  expect(step).toMatch(/Step 2 of 5\. Its determinant is a binomial\. One term[^|]*det = T2 ?· ?T4/);
  expect(step).not.toMatch(/\| \d \||exactly two terms/);
  expect(step.match(/Step 2 of 5/g)).toHaveLength(1);
});

test('powers, ℓ and ceilings have spoken forms, and a chart takes its keys', async ({ orca }) => {
  const { app } = orca;
  await orca.visit(() => app.open(DUMBBELL).then(() => app.family('walks')));
  expect(await orca.tabTo(app.list)).toMatch(/T ?1 ?T ?4 to the power 2 ?, T ?6/);
  await orca.visit(() => app.goto('#lab'));
  const term = await orca.tabTo(app.lab.getByText('Caccetta–Häggkvist conjecture'));
  expect(term).toMatch(/Caccetta–Häggkvist conjecture.*ceiling of n\/r/);
  expect(term).not.toMatch(/description (list|term)/);
  expect(await orca.press('Down')).toMatch(/ell = ceiling of n\/r end of ceiling/);
  await orca.hear(() => app.press('Atlas'));
  expect(await orca.tabTo(app.panel.getByRole('toolbar'))).toMatch(/Atlas of n and r chart/);
  expect(await orca.press('Right Down')).toMatch(/n = 13, r = 5, +ell += 3 is settled/);
});
