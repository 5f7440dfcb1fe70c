// A user of the page in any engine, with a real pointer and real keys.

import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BEFORE_FIRST_RESULT } from '../app.mjs';

/** In the page: the box of the first usable element that matches, and whose name starts with `name`. */
function locate(selector, name) {
  const scope = document.querySelector('dialog[open]') ?? document;
  const nameOf = (element) => (element.getAttribute('aria-label') ?? element.labels?.[0]?.textContent ?? element.textContent).trim();
  const shown = [...scope.querySelectorAll(selector)].filter((element) => element.getClientRects().length > 0 && !element.disabled);
  const found = shown.find((element) => nameOf(element) === name) ?? shown.find((element) => nameOf(element).startsWith(name));
  if (!found || document.getAnimations().some(({ playState }) => playState === 'running')) return null;
  found.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = found.getBoundingClientRect();
  return { x, y, width, height };
}

const within = (box, [across, down]) => [Math.round(box.x + across * box.width), Math.round(box.y + down * box.height)];

export class Visitor {
  /** `pathOf` gives the place for a screenshot. */
  constructor(driver, address, pathOf) {
    Object.assign(this, { driver, address, pathOf, shots: 0 });
  }

  async goto(fragment = '') {
    await this.driver.goto('about:blank');
    await this.driver.goto(this.address + fragment);
    await this.box('#stage[aria-busy=false]');
    const status = () => document.querySelector('[role=status][aria-label=Search]')?.textContent ?? '';
    await expect.poll(() => this.driver.evaluate(status)).not.toMatch(BEFORE_FIRST_RESULT);
  }

  /** Waits until the element is there and has stopped moving. */
  async box(selector, name = '') {
    let box;
    const isSettled = async () => {
      const before = JSON.stringify(box);
      box = await this.driver.evaluate(locate, selector, name);
      return box !== null && JSON.stringify(box) === before;
    };
    await expect.poll(isSettled, { message: `${selector} “${name}”`, intervals: [50] }).toBe(true);
    return box;
  }

  /** Drags through places that are given as shares of an element's box. One place is a click. */
  async stroke(selector, name, ...places) {
    const box = await this.box(selector, name);
    await this.driver.stroke(places.map((place) => within(box, place)));
  }

  async press(...names) {
    for (const name of names) await this.stroke('button', name, [0.5, 0.5]);
  }

  async type(field, text) {
    await this.stroke('input, textarea', field, [0.5, 0.5]);
    await this.driver.chord(['Control', 'a']);
    for (const character of text) await this.driver.chord([character]);
  }

  async draw({ places, edges }) {
    for (const place of places) await this.stroke('#canvas', '', place);
    for (const ends of edges) {
      const [from, to] = ends.map((end) => places[end - 1]);
      await this.stroke('#canvas', '', from, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], to);
    }
  }

  async sees(selector, text) {
    const read = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent).join('\n');
    await expect.poll(() => this.driver.evaluate(read, selector)).toContain(text);
  }

  async screenshot(name) {
    await this.box('*');
    this.shots += 1;
    writeFileSync(this.pathOf(`${String(this.shots).padStart(2, '0')}-${name}.png`), await this.driver.screenshot());
  }
}
