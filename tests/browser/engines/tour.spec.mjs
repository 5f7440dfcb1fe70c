// One tour of the whole product in each engine, from a host with few file types and the least policy.
// Its screenshots stay in test-results/, for comparing by eye.

import { expect, test } from '@playwright/test';
import { serve } from '../../../.dev/serve.mjs';
import { BOWTIE, cycle } from '../app.mjs';
import { DIST, LEAST_POLICY, USUAL_TYPES } from '../browser.mjs';
import { ENGINES } from './drivers.mjs';
import { Visitor } from './visitor.mjs';

const STATUS = '[role=status][aria-label=Search]';
const DETAIL = '[aria-label=Selection]';

/** In the page: formulas that are cut, with no ellipsis on the box that holds their line. */
function silentCuts() {
  const isCut = (element) => getComputedStyle(element).overflowX === 'hidden' && element.scrollWidth > element.clientWidth + 1;
  const marksIt = (element) => {
    const { textOverflow, webkitLineClamp } = getComputedStyle(element);
    return textOverflow === 'ellipsis' && webkitLineClamp === 'none';
  };
  const holders = [...document.querySelectorAll('.math, .math *, :has(> .math)')];
  return holders.filter((element) => isCut(element) && !marksIt(element)).map((element) => element.textContent);
}

const STOPS = {
  async draw(user) {
    await user.goto();
    await user.sees(STATUS, '3 even circuits');
    await user.screenshot('first');
    await user.press('Clear');
    await user.draw(BOWTIE);
    await user.sees(DETAIL, BOWTIE.binomial);
    await user.sees(DETAIL, 'submatrix 1 of 4');
  },

  async 'glossary words are underlined'(user) {
    const decoration = () => {
      const { textDecorationLine, textDecorationStyle } = getComputedStyle(document.querySelector('.defined'));
      return [textDecorationLine, textDecorationStyle];
    };
    expect(await user.driver.evaluate(decoration)).toEqual(['underline', 'dotted']);
  },

  async 'save and reload'(user) {
    await user.press('Open');
    await user.type('Name this drawing', 'week 3');
    await user.press('Save', 'Close');
    await user.driver.reload();
    await user.sees(DETAIL, BOWTIE.binomial);
    await user.press('Open');
    await user.sees('.saved', 'week 3');
    await user.press('Close');
  },

  async paste(user) {
    await user.press('Open');
    await user.stroke('textarea', '', [0.5, 0.5]);
    for (const character of 'petersen') await user.driver.chord([character]);
    for (const key of 'ax') await user.driver.chord(['Control', key]);
    await user.press('Close');
    await user.driver.chord(['Control', 'v']);
    await user.sees(STATUS, '25 even circuits');
  },

  async 'no drag selects text'(user) {
    const selected = () => user.driver.evaluate(() => getSelection().toString());
    const drags = [
      ['[role=separator][aria-orientation=vertical]', [0.5, 0.3], [30, 0.5], [60, 0.9]],
      ['#canvas', [0.05, 0.05], [0.6, 0.5], [1.3, 1.2]],
      ['.histogram', [0.1, 0.5], [1.5, 2], [3, 3]],
    ];
    for (const [selector, ...places] of drags) {
      await user.stroke(selector, '', ...places);
      expect(await selected(), selector).toBe('');
    }
    await user.press('Fit', 'Panes and theme', 'Reset');
  },

  async 'each dialog'(user) {
    await user.goto('#g=Petersen');
    for (const title of ['Examples', 'Lessons', 'Open', 'Export', 'Share', 'Panes and theme', 'Help and keys']) {
      await user.press(title);
      await user.sees('#dialog-title', title);
      await user.screenshot(title.split(' ')[0].toLowerCase());
      await user.press('Close');
    }
    await user.press('Export', 'Print a handout');
    await user.sees('#dialog-title', 'Print a handout');
    await user.press('Close');
  },

  async 'a formula that is cut says so'(user) {
    for (const [name, text, count] of [['long-binomial', 'C40', '1 even circuit'], ['long-cycle', cycle(40, '->'), '1 directed cycle']]) {
      await user.goto(`#g=${encodeURIComponent(text)}`);
      await user.sees(STATUS, count);
      await user.box('[role=option]');
      await user.screenshot(name);
      expect(await user.driver.evaluate(silentCuts)).toEqual([]);
    }
    await user.goto('#g=C40');
    await user.press('Rees ideal');
    await user.box('.report[aria-busy=false]');
    await user.screenshot('rees');
    expect(await user.driver.evaluate(silentCuts)).toEqual([]);
  },

  async 'a lesson'(user) {
    await user.goto('#lesson=square&step=4');
    await user.press('Row x1', 'Row x5', 'Column T4, T5', 'Column T6, T7', 'Check');
    await user.sees('#lesson', 'Right.');
    await user.screenshot('lesson');
  },

  async slides(user) {
    await user.goto('#g=K4');
    await user.press('Share', 'Prepare slides', 'Add slide');
    await user.type('Title', 'three squares');
    await user.type('Text', '$\\overline{B}$');
    await user.sees('.slide-preview .katex', 'B');
    await user.screenshot('slides');
    await user.press('Close', 'Examples', 'Bowtie');
    await user.sees(DETAIL, BOWTIE.binomial);
    await user.press('Add slide', 'Present');
    await user.sees('[aria-label=Slide]', 'three squares');
    await user.screenshot('present');
    await user.driver.chord(['PageDown']);
    await user.sees(DETAIL, BOWTIE.binomial);
    await user.press('Leave');
  },

  async 'the lab'(user) {
    await user.goto('#g=K4');
    await user.press('Conjecture');
    await user.sees(DETAIL, 'Generator of J');
    await user.screenshot('lab');
    await user.press('Layers and columns', 'Grow them again', 'Next layer');
    await user.sees('[aria-label=Algebra]', '1 + 4 + 4 = 9 of 13 vertices');
    await user.press('Atlas');
    await user.box('[aria-label=Algebra] [role=application]');
    await user.screenshot('atlas');
  },

  async offline(user, server) {
    await expect.poll(() => user.driver.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    server.close();
    await user.goto('#g=K6');
    await user.sees(STATUS, '195 even circuits');
    await user.screenshot('offline');
  },
};

for (const { name, program, start } of ENGINES) {
  // Playwright reads the fixtures that a test wants from this pattern.
  // eslint-disable-next-line no-empty-pattern
  test(`the tour in ${name}`, async ({}, info) => {
    test.skip(!program, `${name} is not on this system`);
    const types = { ...USUAL_TYPES, '.woff2': 'font/woff2' };
    const server = await serve(DIST, 0, '/course/', { types, headers: { 'Content-Security-Policy': LEAST_POLICY } });
    const driver = await start(program, info.outputPath('home'));
    const user = new Visitor(driver, server.address, (file) => info.outputPath(file));
    try {
      for (const [title, stop] of Object.entries(STOPS)) await test.step(title, () => stop(user, server));
    } catch (error) {
      await user.screenshot('failure').catch(() => {});
      throw error;
    } finally {
      await driver.close();
      server.close();
    }
  });
}
