import { App, BOWTIE, circulant } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';

const slide = (app) => app.page.getByRole('region', { name: 'Slide', exact: true });

async function prepare(app) {
  await app.goto();
  await app.results.last().click();
  await app.press('Share', 'Prepare slides');
  await app.dialog.getByRole('button', { name: 'Add slide' }).click();
  await app.press('Close');
  for (const example of ['Petersen', 'Bowtie']) {
    await app.example(example);
    await expect(app.submatrix).toBeVisible();
    await app.press('Add slide');
  }
  await app.press('Edit slides');
  await app.describeSlide(1, 'Two squares', 'The minor is $T_1T_3T_6 - T_2T_5T_7$, <b>and</b> $\\input{x}$.', 'shown');
  await app.describeSlide(2, 'Petersen', 'How many?', 'hidden');
  await app.describeSlide(3, 'Your turn', 'Trace the circuit.', 'trace');
}

test('three slides are prepared, shared by one link, and given with a clicker', async ({ app, browser, site }) => {
  await prepare(app);
  const link = await app.dialog.getByLabel('Link to the slides').inputValue();
  const room = await new App(await browser.newPage({ viewport: { width: 1024, height: 768 } }), site).goto(link.slice(site.length));
  await room.press('Present');
  await expect(slide(room).locator('.katex msub')).toHaveCount(6);
  await expect(slide(room)).toContainText(', <b>and</b> $\\input{x}$.');
  await expect(room.detail).toContainText('T1T3T6 − T2T5T7');
  await expect(room.page.locator('.qr')).toHaveCount(0);

  await room.click([0.5, 0.04]);
  await expect(room.spoken).toContainText('8 vertices');
  await room.keys('PageDown');
  await expect(room.button('Reveal the results')).toBeVisible();
  await room.keys('PageDown');
  await expect(room.status).toHaveText('25 even circuits');
  await room.keys('PageUp');
  await expect(room.button('Reveal the results')).toBeVisible();
  await room.keys('PageUp');
  await expect(room.spoken).toContainText('8 vertices');

  await room.keys('PageDown PageDown PageDown');
  await expect(slide(room)).toContainText('Your turn');
  await room.visit(5, [1, 2, 3, 4, 5, 3, 1]);
  await room.press('Check');
  await expect(slide(room)).toContainText(`Right. Alternate edges of your walk give ${BOWTIE.binomial}`);
});

test('slides outlast a reload, travel as a file, and print without their hidden answers', async ({ app }) => {
  await app.page.addInitScript(() => (window.print = () => {}));
  await prepare(app);
  await app.dialog.getByRole('listitem', { name: 'Slide 3' }).getByRole('button', { name: 'Move up' }).click();
  await app.page.reload();
  await app.press('Lessons', /^Slides/);
  const buffer = await app.download(() => app.press('Download the file'));
  expect(JSON.parse(buffer).slides.map(({ title }) => title)).toEqual(['Two squares', 'Your turn', 'Petersen']);
  await app.press('Print a handout');
  await app.page.emulateMedia({ media: 'print' });
  await expect(app.page.getByRole('article').locator('figure')).toHaveCount(3);
  await expect(app.page.getByRole('article').getByRole('table', { name: 'Submatrix' })).toHaveCount(1);
  await app.page.emulateMedia({ media: 'screen' });
  await app.chooseFile({ name: 'slides.json', mimeType: 'application/json', buffer });
  await expect(slide(app)).toContainText('1 of 3');
});

test('the handout of the circulant on 13 is its result, and not pages of zeros', async ({ app }) => {
  await app.open(circulant(13, [1, 2, 3, 4]).join('\n').replaceAll('-', '->'));
  await expect(app.submatrix).toBeVisible();
  await app.page.emulateMedia({ media: 'print' });
  await expect(app.page.getByRole('article')).toContainText('It has 26 rows and 260 columns, too many to print legibly.');
  await expect(app.page.getByRole('article').getByRole('table')).toHaveCount(1);
  expect((await app.page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});
