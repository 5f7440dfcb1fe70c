// Large inputs. How fast they are is measured by the benchmarks; these check that they work.

import { gzipSync } from 'node:zlib';
import { BEFORE_FIRST_RESULT, circulant, complete, cycle, diamonds, range, star } from '../app.mjs';
import { controlled, expect, test } from '../fixtures.mjs';

const counted = async (app) => Number((await app.status.textContent()).replace(/\D/g, ''));

test('on K12 the count rises past the cap, can be stopped, and more can be listed', async ({ app }) => {
  await app.open(complete(12));
  await expect(app.status).toContainText(/^At least/);
  await expect.poll(() => counted(app)).toBeGreaterThan(100_000);
  await app.press('Show more');
  await expect(app.page.getByText('First 100,000 listed')).toBeVisible();
  await app.press('Stop');
  await expect(app.status).toContainText(/^At least .*; stopped$/);
  await app.list.focus();
  await app.keys('End');
  await expect(app.selected).toHaveAttribute('aria-posinset', '100000');
  await expect(app.selected).toBeInViewport();
  expect(await app.results.count()).toBeLessThan(40);
  const stoppedAt = await counted(app);
  await app.press('Continue');
  await expect.poll(() => counted(app)).toBeGreaterThan(stoppedAt);
});

test('an edit cancels the search, and its stale results never show', async ({ app }) => {
  await app.open(complete(12));
  await expect(app.results.first()).toBeVisible();
  await app.page.evaluate(() => {
    const [spoken, results] = ['spoken', 'results'].map((id) => document.getElementById(id));
    window.stale = 0;
    new MutationObserver(() => (window.stale += spoken.textContent.startsWith('0 ') && results.textContent !== '')).observe(document.body, { subtree: true, characterData: true, childList: true });
  });
  await app.press('Clear');
  await expect(app.status).toHaveText('0 even circuits');
  expect(await app.page.evaluate(() => window.stale)).toBe(0);
});

test('small answers on large graphs finish', async ({ app }) => {
  for (const [text, status] of [[diamonds(40), '40 even circuits'], [complete(200, '->'), '0 directed cycles'], [cycle(2000), '1 even circuit']]) {
    await app.open(text);
    await expect(app.status).toHaveText(status);
  }
  await expect(app.submatrix).toHaveAttribute('aria-rowcount', '1001');
  await app.open(diamonds(40, '->'));
  await expect(app.results.first()).toContainText('81-cycle');
  await app.filters();
  await app.page.getByLabel('Length ≤').fill('80');
  await expect(app.status).toHaveText('0 directed cycles of length ≤ 80');
});

test('the matrix of a star on 2,000 vertices scrolls to its last column, with fixed headers', async ({ app }) => {
  await app.open(star(2000));
  await expect(app.matrix).toHaveAttribute('aria-colcount', String((1999 * 1998) / 2 + 1));
  await app.page.locator('#panel-scroll').evaluate((scroller) => scroller.scrollTo(1e9, 1e9));
  await expect(app.matrix.getByRole('cell').last()).toHaveText('−T1998');
  await expect(app.matrix.getByRole('cell').last()).toBeInViewport();
  await expect(app.matrix.getByRole('columnheader', { name: /T ?1998 ?, T ?1999/ })).toBeInViewport();
  await expect(app.matrix.getByRole('rowheader').last()).toBeInViewport();
});

test('a graph at the limits opens, is searched and can be edited', async ({ app }) => {
  await app.open(circulant(2000, range(10).map((step) => 1 + step * step)).join('\n'));
  await expect(app.results.first()).toContainText('4-cycle', { timeout: 60_000 });
  await app.click([0.02, 0.02]);
  await expect(app.hint).toContainText('at most 2000 vertices');
});

test('a crashed worker is restarted, with a message', async ({ app }) => {
  await app.goto();
  await expect(app.status).toHaveText('3 even circuits');
  await app.page.workers()[0].evaluate(() => void setTimeout(() => self.reportError(new Error('on purpose'))));
  await expect(app.alert).toContainText('crashed and was restarted');
  await app.example('Petersen');
  await expect(app.status).toHaveText('25 even circuits');
  expect(app.faults.splice(0).filter((fault) => !fault.includes('on purpose'))).toEqual([]);
});

test('the first load is at most 1,300 KB gzipped, in all', async ({ app, context, request }) => {
  const addresses = new Set();
  // Only the offline copy asks for these two, and the next test holds that back.
  const isForLater = (sent) => sent.serviceWorker() && /formulas\.js|circuit-minors\.html/.test(sent.url());
  context.on('request', (sent) => isForLater(sent) || addresses.add(sent.url()));
  await app.goto();
  await expect(app.status).toHaveText('3 even circuits');
  await app.page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  for (const file of ['service-worker.js', 'icon-192.png']) addresses.add(app.address + file);
  const sizes = await Promise.all([...addresses].map(async (address) => gzipSync(await (await request.get(address)).body()).length));
  expect([...addresses].filter((address) => address.includes('.wasm'))).toHaveLength(1);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(1_300_000);
});

test('the offline copy is not begun while the first result is awaited', async ({ app, context }) => {
  let letWorkerStart;
  const held = new Promise((resolve) => (letWorkerStart = resolve));
  await context.route('**/scripts/worker.js*', (route) => held.then(() => route.continue()));
  await app.page.goto(app.address);
  await expect(app.status).toHaveText(BEFORE_FIRST_RESULT);
  await app.page.waitForTimeout(1500);
  expect(await app.page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
  letWorkerStart();
  await expect(app.status).toHaveText('3 even circuits');
  await controlled(app.page);
});

test('the offline copy is made though no result ever comes', async ({ app }) => {
  await app.page.addInitScript(() => (Worker.prototype.postMessage = () => {}));
  await app.page.goto(app.address);
  await controlled(app.page);
});
