// Measures the page in Chromium: delay to the first results, the longest task, and memory.

import { readFileSync } from 'node:fs';
import { serve } from '../.dev/serve.mjs';
import { App, circulant, complete, cycle, diamonds, range, star } from '../tests/browser/app.mjs';
import { DIST, launchChromium } from '../tests/browser/browser.mjs';

const server = await serve(DIST);

/** Runs `measure` on a graph in a new browser, and prints its row. */
async function row(name, target, unit, text, measure) {
  const browser = await launchChromium();
  const app = await new App(await browser.newPage({ viewport: { width: 1280, height: 720 } }), server.address).open(text);
  const value = await measure(app, browser);
  console.log(`| ${name} | ${value.toFixed(0)} ${unit} | ${value < target ? '' : 'MISSES '}${target} ${unit} |`);
  await browser.close();
}

/** From a press of Undo to the list's first entry, or to the final count. The worst of nine. */
const delayUntil = (until) => async (app) => {
  await app.press('Clear');
  const delays = [];
  while (delays.length < 9) {
    await app.page.waitForFunction(() => document.querySelector('[role=status]').textContent.startsWith('0 '));
    delays.push(await app.page.evaluate((until) => new Promise((resolve) => {
      const start = performance.now();
      const observer = new MutationObserver(() => {
        const arrived = until === 'first' ? document.querySelector('[role=option]') : /^\d/.test(document.querySelector('[role=status]').textContent);
        if (!arrived) return;
        observer.disconnect();
        // Reading a size makes the layout part of the time.
        document.body.getBoundingClientRect();
        resolve(performance.now() - start);
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
      document.querySelector('[aria-label=Undo]').click();
    }), until));
    await app.page.waitForTimeout(200);
    await app.press('Redo');
  }
  return Math.max(...delays);
};

/** The longest task on the page's thread while `act` runs, from a trace. */
const longestTask = (prepare, act) => async (app, browser) => {
  await prepare(app);
  await browser.startTracing(app.page, { categories: ['disabled-by-default-devtools.timeline'] });
  await act(app);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const main = traceEvents.filter((event) => event.args?.name === 'CrRendererMain').map((event) => `${event.pid} ${event.tid}`);
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && event.dur && main.includes(`${event.pid} ${event.tid}`));
  if (tasks.length === 0) throw new Error('the trace has no tasks');
  return tasks.reduce((longest, task) => Math.max(longest, task.dur / 1000), 0);
};

/** The peak resident memory of the page's process, workers included, after some use. */
async function memory(app, browser) {
  await app.page.waitForTimeout(3000);
  await app.page.locator('#panel-scroll').evaluate((scroller) => scroller.scrollTo(1e9, 1e9));
  await app.press('More tools', 'Zoom in', 'From graph to matrix', 'φ', 'Rees ideal', 'Matrix', 'Digraph', 'Undo');
  await app.page.waitForTimeout(2000);
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peak = ({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) / 1000;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peak));
}

async function listMany(app) {
  await app.press('Show more');
  await app.page.getByText('First 100,000 listed').waitFor();
  await app.list.hover();
}

async function scroll(app) {
  for (const turn of range(120)) await app.page.mouse.wheel(0, turn % 2 ? 200 : 52_000);
}

/** Puts the vertices on a circle, so that the first is at the top, and takes hold of it. */
async function holdVertex(app) {
  await app.moreTools();
  await app.page.getByLabel('Layout').selectOption('Circle');
  await app.page.locator('#announcement', { hasText: 'Laid out' }).waitFor();
  await app.press('Move');
  const box = await app.canvas.boundingBox();
  for (let down = 0; !(await app.hint.textContent()).includes('Drag to move'); down += 4) {
    if (down > box.height) throw new Error('no vertex was found');
    await app.page.mouse.move(box.x + box.width / 2, box.y + down);
  }
}

async function dragVertex(app) {
  await app.page.mouse.down();
  await app.page.mouse.move(...(await app.at([0.1, 0.9])), { steps: 60 });
  await app.page.mouse.up();
}

const sparse = (order, size) => circulant(order, range(10).map((step) => 1 + step * step)).slice(0, size).join('\n');

console.log('| In the page | Measured | Target: under |\n| --- | --- | --- |');
for (const [name, text] of [['K30', complete(30)], ['30 vertices and 60 edges', sparse(30, 60)], ['the complete digraph on 30', `${complete(30, '->')}\n${complete(30, '<-')}`]]) {
  await row(`Edit to first results, ${name}`, 50, 'ms', text, delayUntil('first'));
}
for (const [name, text] of [['40 diamonds', diamonds(40)], ['an acyclic tournament on 200', complete(200, '->')], ['a cycle on 2,000', cycle(2000)]]) {
  await row(`Edit to final count, ${name}`, 1000, 'ms', text, delayUntil('complete'));
}
const reference = JSON.parse(readFileSync('tests/reference/counts.json', 'utf8'));
const graphOf = (name) => reference.find((entry) => entry.name === name).graph;
for (const name of ['grid of 10 by 10 vertices', 'product of two directed 4-cycles']) {
  await row(`Edit to exact histogram, ${name}`, 1000, 'ms', graphOf(name), delayUntil('complete'));
}
const circuits = JSON.parse(readFileSync('tests/reference/circuits.json', 'utf8'));
for (const name of ['karate club', 'triangular 6x6', 'K12']) {
  const text = circuits[name].edges.map((ends) => ends.join('-')).join('\n');
  await row(`Edit to exact histogram of circuits, ${name}`, 2000, 'ms', text, delayUntil('complete'));
}
await row('Choosing length 64 to a Hamiltonian cycle, 8 × 8 grid', 1000, 'ms', graphOf('grid of 8 by 8 vertices'), async (app) => {
  await app.button('Copy the count').waitFor();
  const start = performance.now();
  await app.press(/^Length 64/);
  await app.selected.getByText('64-cycle').waitFor();
  return performance.now() - start;
});
for (const [name, text] of [['K12', complete(12)], ['K20', complete(20)], ['a random graph, 25 vertices and 50 edges', null]]) {
  await row(`Opening Rees ideal to all of it, ${name}`, 1000, 'ms', text ?? '1-2', async (app) => {
    if (!text) await app.randomGraph(25, 50);
    await app.results.first().waitFor();
    const start = performance.now();
    await app.press('Rees ideal');
    await app.page.waitForFunction(() => document.querySelector('.report[aria-busy=false]') && !document.querySelector('.generating-set').textContent.includes('Stop'));
    return performance.now() - start;
  });
}
const SEARCHES = [[25, 4, 'girth 7'], [18, 6, 'with 6 short'], [27, 9, 'with 9 short'], [22, 6, 'with 49 short']];
for (const [order, r, goal] of SEARCHES) {
  await row(`The lab’s search at n = ${order}, r = ${r}, to “${goal}”: slowest of seeds 1 to 10`, 10_000, 'ms', '1-2', async (app) => {
    await app.press('Conjecture', 'Build and search');
    await app.panel.getByLabel('n', { exact: true }).last().fill(String(order));
    await app.panel.getByLabel('r', { exact: true }).fill(String(r));
    const delays = [];
    for (const seed of range(10)) {
      await app.panel.getByLabel('seed').fill(String(seed + 1));
      const start = performance.now();
      await app.press('Search');
      await app.panel.getByRole('status').getByText(goal).waitFor();
      delays.push(performance.now() - start);
      await app.button('Search').waitFor();
      await app.press('Clear');
    }
    return Math.max(...delays);
  });
}
const tight = circulant(80, range(12).map((step) => step + 1)).join('\n').replaceAll('-', '->');
await row('Longest task, touring the lab on 80 vertices and 960 arcs', 100, 'ms', tight, longestTask((app) => app.press('Conjecture'), async (app) => {
  await app.press('Next generator', 'Layers and columns', 'Grow them again', 'Next layer', 'All', 'Next root', /^→ z ?5$/, 'Atlas', 'What if');
  await app.panel.getByRole('toolbar').focus();
  await app.keys('ArrowDown PageDown PageDown PageDown ArrowDown');
  await app.press('Build and search', 'Three forms');
}));
await row('Edit to final count, 40 directed diamonds, bound 80', 1000, 'ms', diamonds(40, '->'), async (app) => {
  await app.press('Clear');
  await app.filters();
  await app.page.getByLabel('Length ≤').fill('80');
  await app.press('Undo');
  return delayUntil('complete')(app);
});
await row('Longest task, searching K12', 50, 'ms', complete(12), longestTask((app) => app.press('Clear'), (app) => app.press('Undo').then(() => app.page.waitForTimeout(3000))));
await row('Longest task, opening Export with K30 shaded by share', 100, 'ms', complete(30), longestTask((app) => app.press('Shade by share'), (app) => app.press('Export').then(() => app.page.waitForTimeout(3000))));
await row('Longest task, scrolling 100,000 results', 50, 'ms', complete(12), longestTask(listMany, scroll));
await row('Longest task, dragging among 300 vertices and 1,000 edges', 50, 'ms', sparse(300, 1000), longestTask(holdVertex, dragVertex));
await row('Longest task, dragging among 2,000 vertices and 20,000 edges', 1000, 'ms', sparse(2000, 20_000), longestTask(holdVertex, dragVertex));
await row('Peak memory, 300 vertices and 1,000 edges', 500, 'MB', sparse(300, 1000), memory);
await row('Peak memory, 2,000 vertices and 20,000 edges', 500, 'MB', sparse(2000, 20_000), memory);
await row('Peak memory, a star on 2,000', 500, 'MB', star(2000), memory);
server.close();
