// The Rees ideal's tab. The figures are those of tests/reference/rees.json.

import { complete } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';

const line = (app, name) => app.panel.getByRole('listitem').filter({ hasText: name });
const ideal = (app, name) => app.panel.getByRole('region', { name });

test('each line stands under the ideal that it describes', async ({ app }) => {
  // Here J has 5 generators and height 3, so only the toric ideal is a complete intersection.
  await app.open('C4');
  await app.press('Rees ideal');
  await expect(ideal(app, 'The toric ideal').getByRole('listitem')).toHaveText(['Complete intersection yes', 'Minimal generating sets 1']);
  await expect(ideal(app, 'The Rees ideal J')).not.toContainText(/intersection|generating sets/);
  await app.filters();
  await expect(app.button(/^Even circuits/)).toContainText('indecomposable');
});

test('it lists generators by degree, and each selects its walk', async ({ app }) => {
  await app.goto();
  await app.example('Petersen');
  await app.press('Rees ideal');
  await expect(app.panel).toContainText('10 of degree 3, 15 of degree 4');
  await expect(line(app, 'Relation type')).toContainText('4: not of linear type');
  await app.panel.getByLabel('Generators', { exact: true }).evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await app.panel.getByRole('button', { name: /^degree 4/ }).first().click();
  await expect(app.submatrix.getByRole('cell')).toHaveCount(16);
  await app.open('1-2-3-1');
  await app.press('Rees ideal');
  await expect(app.panel).toContainText('The edge ideal is of linear type');
});

test('K6 needs 40 of its 105 entries, and the others are marked', async ({ app }) => {
  await app.open(complete(6));
  await app.press('Rees ideal', 'From T·φ');
  await expect(app.panel).toContainText('40 needed of 105');
  await expect(line(app, 'Minimal generating sets')).toContainText('14,348,907');
  await expect(line(app, 'Complete intersection')).toContainText('no');
  await expect(app.panel.locator('.redundant')).toHaveCount(0);
  await app.page.getByLabel('Show the redundant').check();
  await expect(app.panel.locator('.redundant').first()).toContainText('redundant');
});

test('K20 is complete, and a line that is not settled says so', async ({ app }) => {
  await app.open(complete(20));
  await app.press('Rees ideal');
  await expect(line(app, 'Minimal generating sets').locator('sup')).toHaveText('4845');
  await expect(ideal(app, 'The toric ideal')).toContainText('generators: 9,690 of degree 2');
  await app.open(complete(200));
  await app.press('Rees ideal');
  await expect(ideal(app, 'The toric ideal').getByRole('heading')).toContainText('so far');
  await expect(line(app, 'Minimal generating sets')).toContainText('not settled yet');
  await expect(line(app, 'Relation type')).toContainText('at least 2');
});

test('the two odd cycles light on the canvas, in place of the walk', async ({ app }) => {
  await app.open('1-2-3-1, 4-5-6-4, 7-8-9-10-7');
  await app.press('Rees ideal');
  await expect(line(app, 'Normal')).toContainText('no');
  await expect.poll(() => app.pixels('plus')).toBeGreaterThan(50);
  await app.press('Odd cycles');
  await expect.poll(() => app.pixels('plus')).toBe(0);
  await app.press('Longest');
  await expect.poll(() => app.pixels('plus')).toBeGreaterThan(50);
});

test('walks show their roles, can be filtered by them, and keep the filter in a link', async ({ app }) => {
  await app.open('1-2-3-1, 1-4-5-1, 2-6-7-2, 3-8-9-3');
  await app.family('walks');
  await expect(app.status).toHaveText('10 primitive walks');
  await expect(app.results.last()).toContainText('not minimal · not Gröbner');
  await expect(app.detail).toContainText('A toric circuit is not the paper’s even circuit');
  await app.page.getByLabel('Role', { exact: true }).selectOption('indispensable');
  await expect(app.status).toHaveText('6 primitive walks (indispensable)');
  await app.goto((await app.shared('Link')).slice(app.address.length));
  await expect(app.status).toHaveText('6 primitive walks (indispensable)');
  await expect(app.page.getByLabel('Role', { exact: true })).toHaveValue('indispensable');
});

test('Why? gives a chord, a chain of moves, or the fibre', async ({ app }) => {
  const askAboutLast = async (text, status) => {
    await app.open(text);
    await app.family('walks');
    await expect(app.status).toHaveText(status);
    await app.results.last().click();
    await app.press('Why?');
  };
  await askAboutLast('1-2-3-4-5-6-1, 1-4', '3 primitive walks');
  await expect(app.panel).toContainText('The chord T7 cuts it');
  await expect(app.panel.locator('.identity')).toHaveText('T1T3T5 − T2T4T6 = T5(T1T3 − T2T7) + T2(T5T7 − T4T6)');
  await app.panel.getByRole('button', { name: /A walk of 4 edges/ }).first().click();
  await expect(app.panel.getByRole('heading')).toHaveText('Indispensable');
  await askAboutLast('1-2-3-1, 1-4-5-1, 2-6-7-2, 3-8-9-3', '10 primitive walks');
  await expect(app.panel).toContainText('No one chord splits it');
  await askAboutLast(complete(4), '3 primitive walks');
  await expect(app.panel.getByRole('group', { name: /^Class/ })).toHaveCount(3);
});

test('the module gives the same report, and roles when asked', async ({ app }) => {
  await app.visitOtherPage('');
  const [report, roles] = await app.page.evaluate(async (address) => {
    const { list, rees } = await import(`${address}circuit-minors.js`);
    return [rees('K6'), list('K4', { roles: true }).results[0].roles];
  }, app.address);
  expect(report).toMatchObject({ linear_equations: 40, generator_degrees: { 2: 30 }, markov_bases: '14348907' });
  expect(roles).toEqual(['toric_circuit', 'groebner', 'minimal']);
});
