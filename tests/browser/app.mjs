// The page as a user meets it: by accessible names, a mouse and a keyboard.

import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

/** The status "Search" until a search has found its first result, or has ended with none. */
export const BEFORE_FIRST_RESULT = /^At least 0 .*; searching$/;

export class App {
  constructor(page, address) {
    this.page = page;
    this.address = address;
    this.canvas = page.getByLabel('Graph', { exact: true });
    this.status = page.getByRole('status', { name: 'Search' });
    this.list = page.getByRole('listbox', { name: 'Results' });
    this.results = this.list.getByRole('option');
    this.selected = this.list.getByRole('option', { selected: true });
    this.submatrix = page.getByRole('table', { name: 'Submatrix' });
    this.matrix = page.getByRole('table', { name: 'Reduced Jacobian dual' });
    this.detail = page.getByRole('region', { name: 'Selection' });
    this.panel = page.getByRole('region', { name: 'Algebra' });
    this.lesson = page.getByRole('region', { name: 'Lesson' });
    this.lab = page.getByRole('region', { name: 'Conjecture lab' });
    this.figures = this.lab.getByRole('definition');
    this.dialog = page.getByRole('dialog');
    this.preview = this.dialog.getByRole('region', { name: 'Preview' });
    this.alert = page.getByRole('alert');
    this.hint = page.locator('.hint');
    this.spoken = page.locator('#spoken');
  }

  async ready() {
    await this.page.locator('#stage[aria-busy=false]').waitFor();
    await this.firstResult();
    return this;
  }

  /** A search's first result comes from a worker. It is then selected, moves the panes, and may fold the matrix. */
  firstResult() {
    const waiting = this.page.locator('[role=status][aria-label=Search]').filter({ hasText: BEFORE_FIRST_RESULT });
    return waiting.waitFor({ state: 'detached', timeout: 60_000 });
  }

  async goto(fragment = '') {
    await this.page.goto('about:blank');
    await this.page.goto(this.address + fragment);
    return this.ready();
  }

  open(text) {
    return this.goto(`#g=${encodeURIComponent(text)}`);
  }

  /** Goes to someone else's page on the same server. */
  async visitOtherPage(body) {
    const address = new URL('/other.html', this.address).href;
    await this.page.route(address, (route) => route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="data:,">${body}` }));
    await this.page.goto(address);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  /** If a button starts a search, this waits for its first result. */
  async press(...names) {
    for (const name of names) {
      await this.button(name).click();
      await this.firstResult();
    }
  }

  /** Shows the families, lengths and shares, which wait behind a button while the results are few. */
  async filters() {
    if ((await this.list.count()) === 0) await this.page.getByRole('button', { name: 'Results', exact: true, pressed: false }).click();
    await this.page.locator('[aria-label=Search][aria-busy=false]').or(this.page.locator('.histogram')).first().waitFor({ state: 'attached' });
    if (await this.button('Filters').isVisible()) await this.press('Filters');
  }

  /** By its name in links. A low pane has a menu in place of the buttons. */
  async family(name) {
    await this.filters();
    const menu = this.page.getByLabel('Family to list');
    const place = await menu.evaluate((select, name) => [...select.options].findIndex(({ value }) => value === name), name);
    await ((await menu.isVisible()) ? menu.selectOption(name) : this.page.getByRole('group', { name: 'Family' }).getByRole('button').nth(place).click());
    await this.firstResult();
  }

  async extend() {
    await this.detail.locator('.grounds').evaluate((details) => (details.open = true));
    await this.press('Extend to a maximal minor');
  }

  /** Shows the rarer tools, which wait behind a button. */
  async moreTools() {
    const button = this.page.getByRole('button', { name: 'More tools', expanded: false });
    if (await button.isVisible()) await button.click();
  }

  /** Rows go by their vertex, and columns by their two edge numbers. */
  pick(rows, columns) {
    const names = [...rows.map((row) => `^Row ${row.split('').join(' ?')}$`), ...columns.map((column) => `^Column ${column.split(', ').map((number) => `T ?${number}`).join(' ?, ')} `)];
    return this.press(...names.map((name) => new RegExp(name)));
  }

  example(name) {
    return this.press('Examples', new RegExp(`^${name}`));
  }

  async randomGraph(order, size) {
    await this.press('Examples');
    await this.dialog.getByLabel('vertices').fill(String(order));
    await this.dialog.getByLabel('edges').fill(String(size));
    await this.press('Random graph');
  }

  /** The point of the window at shares [x, y] of the canvas. */
  async at([x, y]) {
    const box = await this.canvas.boundingBox();
    return [box.x + x * box.width, box.y + y * box.height];
  }

  async click(...places) {
    for (const place of places) await this.page.mouse.click(...(await this.at(place)));
  }

  async drag(...places) {
    await this.page.mouse.move(...(await this.at(places[0])));
    await this.page.mouse.down();
    for (const place of places.slice(1)) await this.page.mouse.move(...(await this.at(place)), { steps: 3 });
    await this.page.mouse.up();
  }

  /** Clicks the vertices at `places`, then drags the `edges`, which count from 1. */
  async draw(places, edges) {
    await this.click(...places);
    for (const [a, b] of edges) await this.drag(places[a - 1], places[b - 1]);
    await this.firstResult();
  }

  async keys(sequence) {
    for (const key of sequence.split(' ')) await this.page.keyboard.press(key);
  }

  /** Clicks vertices by keyboard, by their place in the vertex order, from 1. */
  async visit(order, stops) {
    await this.canvas.focus();
    // The cursor stays where it was left, so it is first taken to an edge, from where N starts at the first vertex.
    await this.keys('g');
    let at = 0;
    for (const stop of stops) {
      await this.keys(`${'n '.repeat((stop - at + order) % order || order)}Enter`);
      at = stop;
    }
  }

  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return readFileSync(await download.path());
  }

  async exported(title) {
    await this.press('Export');
    await this.dialog.getByRole('button', { name: title, exact: true }).click();
    const content = await this.download(() => this.press('Download'));
    await this.press('Close');
    return content;
  }

  async shared(title) {
    await this.press('Share');
    const value = await this.dialog.getByLabel(title, { exact: true }).inputValue();
    await this.press('Close');
    return value;
  }

  async describeSlide(number, title, text, mode) {
    const row = this.dialog.getByRole('listitem', { name: `Slide ${number}` });
    await row.getByLabel('Title').fill(title);
    await row.getByLabel('Text').fill(text);
    await row.getByLabel('Results').selectOption(mode);
  }

  async chooseFile(file) {
    await this.press('Open');
    await this.page.getByLabel('Choose a file').setInputFiles(file);
  }

  /** From the next visit on, notes the text and the discs of each painting of the canvas, for `painted`. */
  watchPainting() {
    return this.page.addInitScript(() => {
      const proto = CanvasRenderingContext2D.prototype;
      const note = (method, act) => {
        const original = proto[method];
        proto[method] = function (...args) {
          if (this.canvas.id === 'canvas') act(...args);
          return original.apply(this, args);
        };
      };
      note('fillRect', () => (window.painted = { texts: [], discs: [] }));
      note('fillText', (text, x, y) => window.painted.texts.push({ text, x, y }));
      note('arc', (x, y, radius) => window.painted.discs.push({ x, y, radius }));
    });
  }

  /** The labels that lie inside the canvas, and how many discs do. A label is painted as a base and a subscript. */
  async painted() {
    const { width, height } = await this.canvas.boundingBox();
    const { texts, discs } = await this.page.evaluate(() => window.painted ?? { texts: [], discs: [] });
    const inside = ({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height;
    const labels = texts.flatMap((base, at) => (at % 2 === 0 && inside(base) ? [base.text + texts[at + 1].text] : []));
    return { labels, discs: discs.filter(inside).length };
  }

  /** How many pixels of a canvas have the colour of a custom property. */
  pixels(colour, id = 'canvas') {
    return this.page.evaluate(([colour, id]) => {
      const canvas = document.getElementById(id);
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true });
      copy.fillStyle = getComputedStyle(canvas).getPropertyValue(`--${colour}`);
      copy.fillRect(0, 0, 1, 1);
      const [wanted] = new Uint32Array(copy.getImageData(0, 0, 1, 1).data.buffer);
      copy.drawImage(canvas, 0, 0);
      return new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer).filter((pixel) => pixel === wanted).length;
    }, [colour, id]);
  }

  /** How many pixels have the colour of a walk's first term, once the canvas has caught up and lit one. */
  async litPixels() {
    await expect.poll(() => this.pixels('plus')).toBeGreaterThan(0);
    return this.pixels('plus');
  }
}

export const BOWTIE = {
  places: [[0.15, 0.8], [0.15, 0.2], [0.5, 0.5], [0.85, 0.2], [0.85, 0.8]],
  edges: [[1, 2], [2, 3], [1, 3], [3, 4], [4, 5], [3, 5]],
  text: '1-2, 2-3, 1-3, 3-4, 4-5, 3-5',
  binomial: 'T1T4T6 − T2T3T5',
};
export const DUMBBELL = '1-2, 2-3, 1-3, 3-4, 4-5, 5-6, 4-6';
export const DIGRAPH = '1->2, 2->3, 1->3, 4->2, 5->4, 3->5';

export const range = (count) => [...Array(count).keys()];
export const complete = (order, sign = '-') => range(order).flatMap((b) => range(b).map((a) => `${a + 1}${sign}${b + 1}`)).join('\n');
export const diamonds = (count, sign = '-') =>
  [...range(count).flatMap((i) => [[0, 1], [0, 2], [1, 3], [2, 3]].map(([a, b]) => `${3 * i + a}${sign}${3 * i + b}`)), `${3 * count}${sign}0`].join('\n');
export const cycle = (order, sign = '-') => range(order).map((v) => `${v}${sign}${(v + 1) % order}`).join('\n');
export const star = (order) => range(order - 1).map((v) => `0-${v + 1}`).join('\n');
/** Each vertex is joined to those at the given distances round a circle. */
export const circulant = (order, steps) => steps.flatMap((step) => range(order).map((v) => `${v}-${(v + step) % order}`));
