// Offline, as one file, and when things go wrong.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serve } from '../../../.dev/serve.mjs';
import { App, BOWTIE } from '../app.mjs';
import { DIST } from '../browser.mjs';
import { controlled, expect, test } from '../fixtures.mjs';

test('after one visit the app works with the server gone; a new release replaces it whole and keeps the work', async ({ page, faults }, info) => {
  const folder = info.outputPath('site');
  cpSync(DIST, folder, { recursive: true });
  const server = await serve(folder, 0, '/app/');
  const app = await new App(page, server.address).goto();
  await controlled(page);
  await app.press('Clear');
  await app.draw(BOWTIE.places, BOWTIE.edges);

  const old = await page.locator('html').getAttribute('data-release');
  for (const name of ['index.html', 'service-worker.js']) writeFileSync(join(folder, name), readFileSync(join(folder, name), 'utf8').replaceAll(old, 'next-release'));
  await page.reload();
  await expect(app.alert).toContainText('A new release is ready');
  await controlled(page);
  server.close();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-release', 'next-release');
  await expect(app.results).toContainText([BOWTIE.binomial]);
  const versions = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => new URL(entry.name).searchParams.get('v')));
  expect([...new Set(versions.filter(Boolean))]).toEqual(['next-release']);
  await app.open('E~~w');
  await expect(app.status).toHaveText('195 even circuits');
  expect(faults.splice(0).filter((fault) => !fault.includes('when fetching the script'))).toEqual([]);
});

test('on a host that redirects a folder to its index.html, later visits work, offline too', async ({ page }) => {
  const server = await serve(DIST, 0, '/app/');
  const host = createServer(async (request, response) => {
    if (request.url === '/app/') return response.writeHead(302, { Location: '/app/index.html' }).end();
    try {
      const answer = await fetch(new URL(request.url, server.address));
      response.writeHead(answer.status, { 'Content-Type': answer.headers.get('Content-Type') ?? 'text/plain' }).end(Buffer.from(await answer.arrayBuffer()));
    } catch {
      // The site may go offline while a request is being passed on.
      response.destroy();
    }
  });
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  const app = await new App(page, `http://127.0.0.1:${host.address().port}/app/`).goto();
  await controlled(page);
  host.close().closeAllConnections();
  server.close();
  await app.open('E~~w');
  await expect(app.status).toHaveText('195 even circuits');
});

test('a visit in the middle of an upload caches nothing, and the next caches the whole release', async ({ page }, info) => {
  const folder = info.outputPath('site');
  cpSync(DIST, folder, { recursive: true });
  const styles = join(folder, 'styles/page.css');
  writeFileSync(styles, `${readFileSync(styles, 'utf8')}html{--stale:1}`);
  const server = await serve(folder, 0, '/app/');
  const app = await new App(page, server.address).goto();
  await page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register('service-worker.js');
    if (installing) await new Promise((resolve) => installing.addEventListener('statechange', resolve));
  });
  expect(await page.evaluate(() => caches.keys())).toEqual([]);

  cpSync(join(DIST, 'styles/page.css'), styles);
  await app.goto();
  await controlled(page);
  server.close();
  await app.goto();
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue('--stale'))).toBe('');
});

test('the app can be installed', async ({ app, context }) => {
  await app.goto();
  await controlled(app.page);
  const browser = await context.newCDPSession(app.page);
  expect((await browser.send('Page.getAppManifest')).errors).toEqual([]);
  const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});

test('the single file downloads from the page, and runs from disk with no server', async ({ app, context }, info) => {
  await app.goto();
  await app.press('Help and keys');
  const path = info.outputPath('circuit-minors.html');
  writeFileSync(path, await app.download(() => app.page.getByRole('link', { name: 'Download the app as one file' }).click()));
  const requests = [];
  context.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const local = await new App(app.page, pathToFileURL(path).href).goto();
  await local.press('Clear');
  await local.draw(BOWTIE.places, BOWTIE.edges);
  await expect(local.results).toContainText([BOWTIE.binomial]);
  expect(requests).toEqual([local.address]);
  await local.press('Help and keys');
  const [licences] = await Promise.all([context.waitForEvent('page'), app.page.getByRole('link', { name: /^Licences/ }).click()]);
  await expect(licences.locator('body')).toContainText('SIL OPEN FONT LICENSE');
});

test('Share says that links work only on this computer when the app runs from a file, and only then', async ({ app }) => {
  await app.goto();
  await app.press('Share');
  await expect(app.dialog).toContainText('Exercise link');
  await expect(app.dialog).not.toContainText('only on this computer');
  const local = await new App(app.page, pathToFileURL(join(DIST, 'circuit-minors.html')).href).goto();
  await local.press('Share');
  await expect(local.dialog.getByText('These links work only on this computer')).toBeInViewport({ ratio: 1 });
});

test.describe('when the app cannot run', () => {
  test.use({ serviceWorkers: 'block' });

  async function expectRescue(app, reason) {
    await expect(app.alert).toContainText(reason);
    expect(JSON.parse(await app.download(() => app.press(/^Download Untitled/))).vertices).toHaveLength(9);
  }

  test('it says that it is loading', async ({ app }) => {
    await app.page.route('**/*.wasm*', () => {});
    await app.page.goto(app.address);
    await expect(app.alert).toHaveText('Loading…');
  });

  test('without JavaScript it says so', async ({ browser, site }) => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(site);
    await expect(page.locator('noscript p')).toContainText('needs JavaScript');
    await expect(page.getByText('Loading…')).toBeHidden();
    await page.close();
  });

  test('without WebAssembly it says so, and gives the drawings back', async ({ app }) => {
    await app.goto();
    await app.click([0.5, 0.05]);
    await app.page.addInitScript(() => delete window.WebAssembly);
    await app.page.reload();
    await expectRescue(app, 'needs WebAssembly');
  });

  test('after a panic it says so, and gives the drawing back', async ({ app }) => {
    await app.goto();
    await app.click([0.5, 0.05]);
    // Yew panics when it cannot make an element.
    await app.page.evaluate(() => {
      const create = document.createElement.bind(document);
      document.createElement = (name) => create(name === 'textarea' ? '' : name);
    });
    await app.press('Text');
    await expectRescue(app, 'The app has stopped');
    expect(app.faults.splice(0).join()).toContain('panicked');
    await app.press('Reload');
    await expect(app.spoken).toContainText('9 vertices');
  });
});
