// The three engines behind one small interface: Chromium and Firefox by Puppeteer, and WebKit by WebDriver.

import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { freePort, launchOptions } from '../browser.mjs';

const WINDOW = { width: 1280, height: 720 };

async function byPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: WINDOW });
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    screenshot: async () => Buffer.from(await page.screenshot()),
    /** Presses at the first place, and lets go at the last. */
    async stroke([first, ...rest]) {
      await page.mouse.move(...first);
      await page.mouse.down();
      for (const place of rest) await page.mouse.move(...place);
      await page.mouse.up();
    },
    /** Holds the keys down in order, and lets them go. */
    async chord(keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    close: () => browser.close(),
  };
}

const WEBDRIVER_KEYS = { Control: '\uE009', Enter: '\uE007', Escape: '\uE00C', PageDown: '\uE00F' };

async function byWebDriver(program, home) {
  const port = await freePort();
  const env = { ...process.env, HOME: home, XDG_CACHE_HOME: home, XDG_DATA_HOME: home, XDG_CONFIG_HOME: home };
  const words = ['-a', '-s', '-screen 0 1400x900x24', program, `--port=${port}`, '--host=127.0.0.1'];
  const driver = spawn('xvfb-run', words, { env, detached: true, stdio: 'ignore' });
  const stop = () => process.kill(-driver.pid);
  let base = `http://127.0.0.1:${port}`;
  const call = async (method, path, body) => {
    const { value } = await (await fetch(base + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  const evaluate = (script, ...args) => call('POST', '/execute/sync', { script: `return (${script})(...arguments)`, args });
  const perform = (type, actions) => call('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const move = ([x, y]) => ({ type: 'pointerMove', x, y, duration: 0 });
  try {
    await expect(() => call('GET', '/status')).toPass({ timeout: 60_000 });
    base += `/session/${(await call('POST', '/session', { capabilities: {} })).sessionId}`;
    const [across, down] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
    await call('POST', '/window/rect', { width: WINDOW.width + across, height: WINDOW.height + down });
  } catch (error) {
    stop();
    throw error;
  }
  return {
    goto: (url) => call('POST', '/url', { url }),
    reload: () => call('POST', '/refresh', {}),
    evaluate,
    screenshot: async () => Buffer.from(await call('GET', '/screenshot'), 'base64'),
    stroke: ([first, ...rest]) => perform('pointer', [move(first), { type: 'pointerDown', button: 0 }, ...rest.map(move), { type: 'pointerUp', button: 0 }]),
    chord(keys) {
      const each = (type, keys) => keys.map((key) => ({ type, value: WEBDRIVER_KEYS[key] ?? key }));
      return perform('key', [...each('keyDown', keys), ...each('keyUp', keys.toReversed())]);
    },
    close: () => call('DELETE', '').finally(stop),
  };
}

const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** `./dev` leaves `program` empty for an engine that this system does not have. */
export const ENGINES = [
  {
    name: 'Chromium',
    program: launchOptions.executablePath,
    start: (executablePath) => byPuppeteer({ executablePath, args: [...launchOptions.args, ...asRoot] }),
  },
  { name: 'Firefox', program: process.env.FIREFOX, start: (executablePath) => byPuppeteer({ browser: 'firefox', executablePath }) },
  { name: 'WebKit', program: process.env.WEBKIT, start: byWebDriver },
];
