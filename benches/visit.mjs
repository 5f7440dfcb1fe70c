// Times a visit in Chromium, from the start of navigation to the first result in the laid-out list.
// The host gzips, and the line has 10 Mbit/s with a round trip of 40 ms.
// Usage: node visit.mjs [OTHER_DIST], to compare with another build in the same run.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serve } from '../.dev/serve.mjs';
import { range } from '../tests/browser/app.mjs';
import { DIST, launchChromiumWith } from '../tests/browser/browser.mjs';

const RUNS = 5;
const LINE = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };

function noteFirstResult() {
  window.firstResult = new Promise((resolve) => {
    new MutationObserver(() => {
      // Reading a size makes the layout part of the time.
      if (document.querySelector('[role=option]')?.getBoundingClientRect()) resolve(performance.now());
    }).observe(document, { subtree: true, childList: true });
  });
}

/** Each visit starts the browser anew on the profile, so only what is on its disk helps. */
async function visit(profile, address) {
  const context = await launchChromiumWith(profile);
  const page = await context.newPage();
  await (await context.newCDPSession(page)).send('Network.emulateNetworkConditions', LINE);
  await page.addInitScript(noteFirstResult);
  // The browser's own start should not be in the time.
  await page.waitForTimeout(1000);
  await page.goto(address);
  const time = await page.evaluate(() => window.firstResult);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await context.close();
  return time;
}

async function firstAndLater(address) {
  const profile = mkdtempSync(join(tmpdir(), 'circuit-minors-'));
  const times = [await visit(profile, address), await visit(profile, address)];
  rmSync(profile, { recursive: true });
  return times;
}

const packed = new Map();
const gzip = (content, file) => packed.get(file) ?? packed.set(file, gzipSync(content)).get(file);
const servers = await Promise.all([DIST, ...process.argv.slice(2, 3)].map((folder) => serve(folder, 0, '/', { gzip })));
const samples = servers.map(() => []);
// The first run fills the host's store of gzipped files, and is not counted.
for (const run of range(RUNS + 1)) {
  for (const [at, server] of servers.entries()) {
    const times = await firstAndLater(server.address);
    if (run > 0) samples[at].push(times);
  }
}
for (const server of servers) server.close();

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
console.log(`| To the first result, median of ${RUNS} | Measured |\n| --- | --- |`);
for (const [kind, name] of ['First visit, at 10 Mbit/s', 'Later visit'].entries()) {
  const [ours, other] = samples.map((runs) => median(runs.map((times) => times[kind])));
  const comparison = other ? `; the other build takes ${other.toFixed(0)} ms, ${(other / ours).toFixed(2)} times as long` : '';
  console.log(`| ${name} | ${ours.toFixed(0)} ms${comparison} |`);
}
