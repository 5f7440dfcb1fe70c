// Times one count in Chromium, through the JavaScript interface. It reads and answers as native.rs does.
// The mode `list` makes an object for every result.

import { readFileSync } from 'node:fs';
import { serve } from '../.dev/serve.mjs';
import { App } from '../tests/browser/app.mjs';
import { DIST, launchChromium } from '../tests/browser/browser.mjs';

const [mode, family, bound, text] = readFileSync(0, 'utf8').split('\t');
const [server, browser] = await Promise.all([serve(DIST), launchChromium()]);
const app = new App(await browser.newPage(), server.address);
await app.visitOtherPage('');
const answer = await app.page.evaluate(async ([mode, text, options]) => {
  const { count, list } = await import('./circuit-minors.js');
  let [found, best] = [0, Infinity];
  for (let run = 0; run < 5; run += 1) {
    const start = performance.now();
    try {
      found = mode === 'list' ? list(text, { ...options, limit: 1e9 }).results.length : count(text, options);
    } catch (error) {
      // A count that a number cannot hold is given whole in the error.
      if (!(error instanceof RangeError)) throw error;
      [found] = /\d+/.exec(error.message);
    }
    best = Math.min(best, performance.now() - start);
    if (best > 5000) break;
    // The browser optimises hot code in the background.
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return `${found} ${best / 1000}`;
}, [mode, text, { format: 'edges', family, maxLength: bound ? Number(bound) : undefined, memory: mode === 'search' ? 0 : undefined }]);
console.log(answer);
await browser.close();
server.close();
