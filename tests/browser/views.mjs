import { DIGRAPH, complete, cycle } from './app.mjs';
import { expect } from './fixtures.mjs';

const LONG_NAMES = 'Wolverhampton-Middlesbrough-Kingston_upon_Thames-York-Wolverhampton';

/** Goes through every view, and calls `check` in each. */
export async function tour(app, check) {
  const visit = async (...names) => {
    for (const name of names) {
      await app.press(name);
      await check(String(name));
    }
  };
  await app.goto();
  await expect(app.submatrix).toBeVisible();
  await check('the first screen');
  await app.filters();
  await visit('More tools', 'Text', 'From graph to matrix', 'φ', 'T·φ', 'B(φ)', 'Reduced', 'Rees ideal', 'From T·φ', 'Why?', 'Any minor', 'Matrix');
  await app.extend();
  await check('a maximal minor');
  await visit('The algorithm', 'Next hit');
  for (const dialog of ['Examples', 'Lessons', 'Open', 'Share', 'Help and keys', 'Panes and theme', 'Export']) {
    await visit(dialog);
    if (dialog === 'Export') await visit('TikZ', 'Print a handout…');
    await app.press('Close');
  }
  await app.open(`${DIGRAPH}, 1->1`);
  await visit('Dismiss', 'Conjecture', 'Layers and columns', 'Grow them again', /^→ z ?3$/, 'What if', 'Atlas', 'Build and search', 'Search', 'Conjecture', 'Present', 'Leave');
  await visit('Examples', /^Circulant on 13/);
  await app.filters();
  await app.page.locator('.listing .more').waitFor({ state: 'attached' });
  await visit('Shade by share', 'Shade by share');
  await app.canvas.focus();
  await app.keys('n F2');
  await app.page.locator('input:focus').waitFor();
  await app.keys('v _ 1');
  await check('a new name');
  await visit('Rename all');
  await app.open(complete(9));
  await app.family('walks');
  await visit('Rees ideal');
  await app.moreTools();
  await visit('Clear');
  await app.open(LONG_NAMES);
  await visit('Any minor', 'Matrix');
  await app.open(cycle(60));
  await app.submatrix.waitFor();
  await visit('Enlarge the submatrix', 'Show all the panes', 'Panes and theme', 'Fold the drawing', 'Reset the panes');
  await app.goto('#lesson=bowtie&step=3');
  await visit('Hint', 'Check');
  await app.goto('#lesson=generators&step=1');
  await visit('Next', 'Next', 'Next', 'Next', 'Next');
  await app.goto();
  await visit('Share', 'Prepare slides', 'Add slide', 'Show slide 1', 'Back to your drawing', 'Present');
}
