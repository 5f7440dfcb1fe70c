// Looks for text and controls that are cut, overlapped or too small, in every view at every size.

import { expect, test } from '../fixtures.mjs';
import { tour } from '../views.mjs';

/** Runs in the page. `least` is the side of the smallest target. */
function findFaults(least) {
  // These are made to scroll, so what crosses their edge is only out of view.
  const SCROLLS = '.scroller, .dialog-body, .detail, .side, .bench, .panel-body, .tabs, .views, .strip, .board, .histogram, header nav, textarea, .preview';
  const CONTROLS = 'button, select, input, textarea, summary';
  const root = document.querySelector('dialog[open]') ?? document.body;
  const describe = (kind, element) => `${kind}: ${element.outerHTML.slice(0, 110)} in .${element.parentElement.className}`;
  const meet = (a, b) => ({ left: Math.max(a.left, b.left), right: Math.min(a.right, b.right), top: Math.max(a.top, b.top), bottom: Math.min(a.bottom, b.bottom) });
  const sides = (box) => [box.right - box.left, box.bottom - box.top];
  const faults = [];

  /** The part of a box that shows, or nothing. Type may lose the empty edge of its line. */
  function shown(element, whole, slack) {
    let box = whole;
    let isScrolled = false;
    for (let outer = element; outer; outer = outer.parentElement) {
      const style = getComputedStyle(outer);
      if (style.clipPath !== 'none') return undefined;
      if (style.overflow === 'visible' || style.display === 'contents') continue;
      const rest = meet(box, outer.getBoundingClientRect());
      const [across, down] = sides(box).map((side, way) => side - sides(rest)[way]);
      isScrolled ||= outer.matches(SCROLLS);
      const isCut = (across > 1.5 && style.textOverflow !== 'ellipsis') || down > slack;
      if (isCut && !isScrolled) faults.push(describe(`cut by .${outer.className || outer.tagName}`, element));
      if (Math.min(...sides(rest)) <= 0) return undefined;
      box = rest;
    }
    return box;
  }

  const pieces = [];
  const isVisible = (element) => element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  for (const element of [...root.querySelectorAll(CONTROLS)].filter(isVisible)) {
    pieces.push({ element, box: shown(element, element.getBoundingClientRect(), 1.5) });
  }
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    const element = text.parentElement;
    if (!text.data.trim() || !isVisible(element) || element.closest('sub, sup, svg, textarea, select, .katex')) continue;
    const range = document.createRange();
    range.selectNode(text);
    for (const line of range.getClientRects()) pieces.push({ element, box: shown(element, line, 0.25 * line.height) });
  }

  // A notice, a definition or a fixed heading is meant to lie over things.
  const layer = (element) => element.closest('.notices, .tip, .scroller thead, .scroller .corner, .scroller tbody th, .preview + .row');
  const seen = pieces.filter((piece) => piece.box);
  for (const [at, { element, box }] of seen.entries()) {
    const isOverlapped = (other) => {
      const [across, down] = sides(meet(box, other.box));
      const isNested = element.contains(other.element) || other.element.contains(element);
      return across > 2 && down > 0.4 * Math.min(sides(box)[1], sides(other.box)[1]) && !isNested && layer(element) === layer(other.element);
    };
    if (seen.slice(0, at).some(isOverlapped)) faults.push(describe('overlapped', element));
  }

  const boxes = [document.documentElement, ...document.querySelectorAll('.dialog-body, .detail, .side, .bench')];
  faults.push(...boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => `too wide: .${box.className}`));
  const isSmall = ({ width, height }) => width > 0 && Math.min(width, height) < least;
  const targets = [...document.querySelectorAll('button, select, [role=option], .check, .file')];
  faults.push(...targets.filter((target) => isSmall(target.getBoundingClientRect())).map((target) => describe('small', target)));
  return [...new Set(faults)];
}

for (const [width, height, hasTouch] of [[390, 844, true], [844, 390, true], [820, 1180, true], [1280, 720, false], [1920, 1080, false]]) {
  test.describe(`at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch });

    test('nothing is cut, overlapped or too small to hit, in any view', async ({ app }) => {
      test.slow();
      await app.page.emulateMedia({ reducedMotion: 'reduce' });
      await tour(app, async (view) => {
        await expect.configure({ soft: true, timeout: 1500 }).poll(() => app.page.evaluate(findFaults, hasTouch ? 43.5 : 20), view).toEqual([]);
      });
    });
  });
}

test('the search for faults finds text that is cut, and a control that is covered', async ({ app }) => {
  await app.goto();
  await app.page.addStyleTag({ content: '.summary { height: 2.9rem; flex: none } .toolbar .more-tools { margin-left: -3rem }' });
  const faults = (await app.page.evaluate(findFaults, 20)).join('\n');
  expect(faults).toContain('cut by .summary');
  expect(faults).toContain('overlapped');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('the first result is explained without scrolling', async ({ app }) => {
    await app.goto();
    await expect(app.detail.getByText('So one term of the determinant')).toBeInViewport({ ratio: 1 });
  });
});

test('the first screen says what the page does, with at most 30 controls', async ({ app }) => {
  await app.goto();
  await expect(app.status).toHaveText('3 even circuits');
  await expect(app.page.getByText('Draw a graph, and see each')).toBeInViewport({ ratio: 1 });
  await expect(app.detail).toContainText('Every other vertex of the walk is a row: x1, x3.');
  expect(await app.page.locator('button, input, select, textarea, summary, a[href]').filter({ visible: true }).count()).toBeLessThanOrEqual(30);
  await expect(app.page.getByRole('img', { name: 'Overview of the whole matrix' })).toHaveCount(0);
  await app.press('Filters');
  await expect(app.page.getByRole('group', { name: 'Family' }).getByRole('button')).toHaveCount(4);
});
