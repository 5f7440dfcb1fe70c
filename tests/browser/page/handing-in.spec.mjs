import { App, BOWTIE } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';
import { prepareLecture } from '../lecture.mjs';

const stored = (app) => app.page.evaluate(() => Object.keys(localStorage).filter((key) => /answer|slides/.test(key)));

test('hints come one at a time, and a lesson is handed in by a link that leaves the teacher’s work alone', async ({ app, browser, site }) => {
  await app.goto('#lesson=matrix&step=5');
  await app.press('Hint');
  await expect(app.lesson).toContainText('Hint 1 of 2.');
  await app.press('Hint');
  await expect(app.lesson).not.toContainText('Hint 1 of 2.');
  await app.pick([], ['1, 2']);
  await app.press('Next');
  await app.pick([], ['3, 4', '3, 5']);
  await app.press('Check');
  await expect(app.lesson).toContainText('Right.');
  await expect(app.page.locator('#stage')).not.toContainText('add 1 row');
  await app.press('Hand in');
  await app.dialog.getByLabel('Your name').fill('<b>A student</b>');
  const link = await app.dialog.getByLabel('Link to your work').inputValue();

  const teacher = await new App(await browser.newPage(), site).open(BOWTIE.text);
  await teacher.page.evaluate((fragment) => (location.hash = fragment), link.slice(site.length));
  await expect(teacher.dialog).toContainText('<b>A student</b>: 1 right, of 2 exercises.');
  await expect(teacher.dialog.getByRole('listitem')).toContainText([/Columns: \(T1, T2\).*Not right/, /Columns: \(T3, T5\).*Right/]);
  await teacher.press('Close');
  await expect(teacher.results).toContainText([BOWTIE.binomial]);
  expect(await stored(teacher)).toEqual([]);
});

test('the exercises of a set of slides are handed in as a file', async ({ app, browser, site }) => {
  await prepareLecture(app, [1, 7]);
  await app.press('Show slide 2');
  await app.pick(['x1', 'x3', 'x5'], ['1, 2', '3, 5', '6, 7']);
  await app.press('Check', 'Hand in');
  const buffer = await app.download(() => app.press('Download the file'));
  const teacher = await new App(await browser.newPage(), site).goto();
  await teacher.chooseFile({ name: 'work.json', mimeType: 'application/json', buffer });
  await expect(teacher.dialog).toContainText('1 right, of 1 exercise.');
  await expect(teacher.dialog).toContainText('Pick the submatrix of the 6-cycle.');
  expect(await stored(teacher)).toEqual([]);
});
