// Hosts that serve few file types, or that set a Content-Security-Policy.

import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TYPES, serve } from '../../../.dev/serve.mjs';
import { App } from '../app.mjs';
import { DIST, LEAST_POLICY, ROOT, USUAL_TYPES } from '../browser.mjs';
import { controlled, expect, test as base } from '../fixtures.mjs';

const test = base.extend({
  /** Starts a host of some manner, and gives the app on it. */
  host: async ({ page }, use) => {
    const servers = [];
    await use(async (manner) => {
      const server = await serve(DIST, 0, '/app/', manner);
      servers.push(server);
      return Object.assign(new App(page, server.address), { server });
    });
    for (const server of servers) server.close();
  },
});

const under = (policy) => ({ headers: { 'Content-Security-Policy': policy } });

async function expectMainJob(app) {
  await app.open('E~~w');
  await expect(app.status).toHaveText('195 even circuits');
  await expect(app.submatrix).toBeInViewport({ ratio: 1 });
}

for (const [name, types] of [
  ['serves no manifest and no font', USUAL_TYPES],
  ['gives the module a wrong type', { ...TYPES, '.wasm': 'application/octet-stream' }],
]) {
  test(`on a host that ${name}, the app works, and then offline`, async ({ host }) => {
    const app = await host({ types });
    await expectMainJob(app);
    await controlled(app.page);
    app.server.close();
    await expectMainJob(app);
  });
}

test('the module is compiled as it streams, from the host and from the offline copy', async ({ app }) => {
  await app.page.addInitScript(() => delete WebAssembly.compile);
  await expectMainJob(app);
  await controlled(app.page);
  await expectMainJob(app);
});

test('the documented policy is enough, and holds on later visits and offline', async ({ host, faults }) => {
  const app = await host(under(LEAST_POLICY));
  await expectMainJob(app);
  await controlled(app.page);
  await app.exported('PNG');
  expect(faults).toEqual([]);
  app.server.close();
  const response = await app.page.reload();
  expect([response.fromServiceWorker(), response.headers()['content-security-policy']]).toEqual([true, LEAST_POLICY]);
  await expect(app.status).toHaveText('195 even circuits');
  expect(faults.splice(0).filter((fault) => fault.includes('Policy'))).toEqual([]);
});

test('a policy that is set after the first visit reaches later ones', async ({ host }) => {
  const manner = {};
  const app = await (await host(manner)).goto();
  await controlled(app.page);
  Object.assign(manner, under(LEAST_POLICY));
  await expect.poll(async () => (await app.page.reload()).headers()['content-security-policy']).toBe(LEAST_POLICY);
});

for (const [allowed, instead, sentence] of [
  [" 'unsafe-inline'", '', /blocks inline styles.*style-src 'self' 'unsafe-inline'/],
  ["style-src 'self'", 'style-src', /style sheet did not arrive.*style-src 'self'/],
  [" 'wasm-unsafe-eval'", '', /blocks WebAssembly.*'wasm-unsafe-eval'/],
  ["script-src 'self'", 'script-src', /script has not started[^]*script-src 'self'/],
  ["connect-src 'self'", "connect-src 'none'", /blocks fetching the app.*connect-src 'self'/],
  ["worker-src 'self'", "worker-src 'none'", /blocks workers.*worker-src 'self'/],
  ["font-src 'self'", "font-src 'none'", /blocks the typeface.*font-src 'self'/],
]) {
  test(`a policy without ${allowed.trim()} is named as the cause`, async ({ host }) => {
    const app = await host(under(LEAST_POLICY.replace(allowed, instead)));
    await app.page.goto(app.address);
    await expect(app.page.getByText(sentence)).toBeVisible();
  });
}

test('offline, the single file downloads, and the licences open', async ({ host, context }) => {
  const app = await (await host({})).goto();
  await controlled(app.page);
  app.server.close();
  await app.press('Help and keys');
  const file = await app.download(() => app.page.getByRole('link', { name: 'Download the app as one file' }).click());
  expect(Buffer.from(file).equals(readFileSync(join(DIST, 'circuit-minors.html')))).toBe(true);
  const [licences] = await Promise.all([context.waitForEvent('page'), app.page.getByRole('link', { name: /^Licences/ }).click()]);
  await expect(licences.locator('body')).toContainText('Permission is hereby granted');
});

test('offline, a single file that the host had altered is not kept, and the page says to connect', async ({ page }, info) => {
  const folder = info.outputPath('site');
  cpSync(DIST, folder, { recursive: true });
  appendFileSync(join(folder, 'circuit-minors.html'), '<!-- by the host -->');
  const server = await serve(folder);
  const app = await new App(page, server.address).goto();
  await controlled(page);
  server.close();
  await app.press('Help and keys');
  await page.getByRole('link', { name: 'Download the app as one file' }).click();
  await expect(app.alert).toContainText('The single file could not be fetched. Connect');
});

test('the licences name the font, the bundled script, and each crate that the page depends on', () => {
  const notices = readFileSync(join(DIST, 'licences.txt'), 'utf8');
  const { packages } = JSON.parse(execFileSync('cargo', ['metadata', '--format-version', '1', '--no-deps'], { cwd: ROOT }));
  const crates = packages.find(({ name }) => name === 'circuit-minors').dependencies.filter(({ kind, target }) => !kind && !target);
  expect(crates.length).toBeGreaterThan(10);
  for (const name of ['STIX Two Text', 'fflate', 'The Rust standard library', 'indexmap', ...crates.map((crate) => crate.name)]) {
    expect(notices).toMatch(new RegExp(`^${name}\\b.*\\n.*see text \\d`, 'm'));
  }
  expect(notices).not.toMatch(/^(clap|circuit-minors) /m);
});

test('the fonts of KaTeX have their own licence, with their holders and reserved names', () => {
  const notices = readFileSync(join(DIST, 'licences.txt'), 'utf8');
  const [, number] = /^The KaTeX fonts.*\n +OFL-1\.1; see text (\d+)$/m.exec(notices);
  const text = notices.split(/^=+ Text \d+ =+$/m)[number];
  expect(text).toMatch(/Design Science[^]*Khan Academy[^]*Reserved Font Names KaTeX_AMS,.* KaTeX_Main,[^]*SIL OPEN FONT LICENSE\s+Version 1\.1/);
});
