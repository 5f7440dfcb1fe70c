// Every test runs on the release build, served from a sub-folder. It fails if the console shows an
// error, or if the page asks for anything from another origin.

import { test as base, expect } from '@playwright/test';
import { serve } from '../../.dev/serve.mjs';
import { App } from './app.mjs';
import { DIST } from './browser.mjs';

export { expect };

/** Waits until the page has been kept for use offline. */
export const controlled = (page) => expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');

export const test = base.extend({
  site: [
    async ({ browserName }, use) => {
      const server = await serve(DIST, 0, `/courses/${browserName}/`);
      await use(server.address);
      server.close();
    },
    { scope: 'worker' },
  ],

  /** A test that causes an error on purpose takes it out of this list. */
  faults: async ({ context }, use) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('request', (request) => /^(http:\/\/127\.0\.0\.1:|file:|blob:|data:)/.test(request.url()) || faults.push(request.url()));
    await use(faults);
    expect(faults).toEqual([]);
  },

  app: async ({ page, site, faults }, use) => {
    await use(Object.assign(new App(page, site), { faults }));
  },
});
