import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { BOWTIE, complete } from '../app.mjs';
import { ROOT } from '../browser.mjs';
import { expect, test } from '../fixtures.mjs';

const sample = (name) => join(ROOT, 'tests/inputs', name);
const file = (text) => ({ name: 'graph.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });

test('every sample opens by the file picker; an error leaves the drawing as it was', async ({ app }) => {
  await app.goto();
  for (const [name, expected] of Object.entries(JSON.parse(readFileSync(sample('expected.json'), 'utf8')))) {
    const before = await app.spoken.textContent();
    await app.chooseFile(sample(name));
    if (expected.error) {
      await expect(app.alert).toContainText(/Nothing was opened: line \d/);
      await expect(app.spoken).toHaveText(before);
      await app.press('Close');
    } else {
      await expect(app.preview).toContainText(`${expected.vertices.length} vertices and ${expected.edges.length} `);
      await expect(app.spoken).toHaveText(before);
      await app.press('Open this graph');
      await expect(app.dialog).toBeHidden();
      await expect(app.spoken).toContainText(new RegExp(`^${expected.vertices.length} vertices.*\\. ${expected.edges.length} ${expected.directed ? 'arc' : 'edge'}`));
      await expect(app.alert).toContainText(expected.warning ? [expected.warning] : []);
    }
  }
});

test('a graph can be pasted or dropped', async ({ app, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.goto();
  await app.page.evaluate(() => navigator.clipboard.writeText('ideal(x1*x2, x2*x3, x3*x4, x4*x1)'));
  await app.keys('Control+V');
  await expect(app.status).toHaveText('1 even circuit');
  const dataTransfer = await app.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['E~~w\n'], 'k6.g6'));
    return transfer;
  });
  await app.canvas.dispatchEvent('drop', { dataTransfer });
  await expect(app.status).toHaveText('195 even circuits');
});

test('a paste is read while its event lasts', async ({ app }) => {
  await app.goto();
  await app.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'E~~w');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    clipboardData.clearData();
  });
  await expect(app.status).toHaveText('195 even circuits');
});

test('ambiguous text names both readings, and either can be chosen', async ({ app }) => {
  await app.open('0 1\n1 0');
  await expect(app.alert).toContainText('a 2 × 2 adjacency matrix, or an edge list');
  await app.press('Read as an adjacency matrix');
  await expect(app.spoken).toContainText('2 vertices: x1, x2. 1 edge');
});

test('Open previews typed text, with its doubts and its other reading, before it replaces the drawing', async ({ app }) => {
  await app.open(BOWTIE.text);
  await app.press('Open');
  const text = app.page.getByLabel('Text to open');
  await text.fill('Please see the attached graph');
  await expect(app.preview).toContainText('line 1: “Please see the attached graph” is not a graph');
  await text.fill('4 4\n1 2\n2 3\n3 4\n4 1');
  await expect(app.preview).toContainText(/Read as an edge list.*may be a header/);
  await expect(app.preview.getByRole('img', { name: 'Thumbnail' })).toBeVisible();
  await app.press('Read the first line as a header');
  await expect(app.preview).toHaveText('4 vertices and 4 edgesRead as an edge list.');
  await expect(app.spoken).toContainText('5 vertices');
  await app.press('Open the text');
  await expect(app.spoken).toContainText('4 vertices');
  await expect(app.alert).toHaveCount(0);
});

test('the Text pane marks the faulty line, and reads textbook notation', async ({ app }) => {
  await app.open(BOWTIE.text);
  await app.moreTools();
  await app.press('Text');
  const pane = app.page.getByLabel('Edge list');
  await pane.fill('1 -- 2\n2 -- 3\n3 --\n4 -- 1');
  await expect(pane).toHaveAttribute('aria-invalid', 'true');
  await expect(pane).toHaveCSS('background-position-y', '44px');
  await pane.fill('ab, bc, cd, da');
  await expect(app.spoken).toContainText('4 vertices: a, b, c, d. 4 edges');
  await expect(pane).not.toHaveAttribute('aria-invalid');
});

test('an accent is one letter however it was typed', async ({ app }) => {
  await app.open('\u00e9 -- a\ne\u0301 -- b');
  await expect(app.spoken).toContainText('3 vertices');
});

test('a file of many graphs can be stepped through, and one that is too large is refused', async ({ app }) => {
  await app.goto();
  await app.chooseFile(file('C~\nD~{\nE~~w\n'));
  await expect(app.preview).toContainText('The first of 3 graphs');
  await app.press('Open this graph');
  for (const [number, count] of [[1, 3], [2, 30]]) {
    await expect(app.page.getByText(`Graph ${number} of 3`)).toBeVisible();
    await expect(app.status).toHaveText(`${count} even circuits`);
    await app.press('Next in file');
  }
  await expect(app.status).toHaveText('195 even circuits');
  await app.chooseFile(file('1 2\n'.repeat(3_000_000)));
  await expect(app.alert).toContainText('larger than the limit of 10 MB');
});

test('labels stay text on the page and in the figure', async ({ app }) => {
  await app.open('"<img src=x onerror=alert(1)>" -- b -- c -- d -- "<img src=x onerror=alert(1)>"');
  await expect(app.submatrix).toContainText('<img src=x');
  await app.press('Export');
  await expect(app.dialog.getByLabel('Preview')).toContainText('<img src…(1)>');
  await expect(app.page.locator('img')).toHaveCount(0);
});

test('figures, LaTeX and results download and copy', async ({ app, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(BOWTIE.text);
  await expect(app.submatrix).toBeVisible();
  expect(String(await app.exported('SVG')).match(/stroke-dasharray/g)).toHaveLength(3);
  const picture = PNG.sync.read(await app.exported('PNG'));
  expect(picture.data.includes(Buffer.from([0x0b, 0x62, 0xb0, 0xff]))).toBe(true);
  expect(String(await app.exported('Submatrix'))).toContain('T_{1}T_{4}T_{6} - T_{2}T_{3}T_{5}');
  expect(String(await app.exported('Matrix')).match(/T_/g)).toHaveLength(20);
  expect(String(await app.exported('Results as CSV'))).toContain('"T1*T4*T6 - T2*T3*T5",circuit,6');
  expect(JSON.parse(await app.exported('Results as JSON'))).toMatchObject({ complete: true, results: [{ plus: [1, 4, 6] }] });
  await app.press('Export', 'Edge list', 'Copy');
  await expect.poll(() => app.page.evaluate(() => navigator.clipboard.readText())).toContain('1 -- 2\n2 -- 3\n');
  await app.press('PNG', 'Copy');
  await expect.poll(() => app.page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(['image/png']);
});

test('a TikZ figure reopens its drawing, and a cut list says that it is cut', async ({ app }) => {
  await app.goto();
  await app.results.last().click();
  const tikz = String(await app.exported('TikZ'));
  await app.open(complete(9));
  expect(JSON.parse(await app.exported('Results as JSON')).complete).toBe(false);
  await app.chooseFile(file(tikz));
  await app.press('Open this graph');
  await expect(app.selected).toContainText('T1T3T6 − T2T5T7');
});

test('a link holds the drawing, the view and the selection, and embeds with little chrome', async ({ app, site }) => {
  await app.open(BOWTIE.text);
  await app.family('walks');
  await app.press('More tools', 'Next submatrix', 'Zoom out', 'Rees ideal');
  const [link, drawing] = [await app.shared('Link'), await app.exported('Circuit Minors file')];
  expect(link.length - site.length).toBeLessThan(130);
  await app.goto(link.slice(site.length));
  await expect(app.status).toHaveText('1 primitive walk');
  await expect(app.detail).toContainText('submatrix 2 of 4');
  await expect(app.panel).toContainText('The Rees ideal J');
  expect([await app.shared('Link'), await app.exported('Circuit Minors file')]).toEqual([link, drawing]);
  await app.press('Matrix');
  const snippet = await app.shared('Embed code');
  await app.visitOtherPage(snippet);
  const frame = app.page.frameLocator('iframe');
  await expect(frame.getByRole('table', { name: 'Submatrix' })).toBeInViewport();
  await expect(frame.getByRole('button', { name: 'Export' })).toHaveCount(0);
});

test('a link of version 1 opens whole; a newer or damaged one says so', async ({ app }) => {
  await app.goto(readFileSync(join(ROOT, 'tests/fixtures/link-v1.txt'), 'utf8').trim());
  await expect(app.status).toHaveText('1 primitive walk of length ≤ 8');
  await expect(app.detail).toContainText(/Zürich.*submatrix 3 of 4/);
  for (const [fragment, message] of [['#v=7&d=AAAA', 'newer version'], ['#v=1&d=AAU', 'damaged']]) {
    await app.goto(fragment);
    await expect(app.alert).toContainText(message);
  }
});

test('another page can import the module', async ({ app, site }) => {
  await app.visitOtherPage('');
  const answers = await app.page.evaluate(async ([site, bowtie]) => {
    const { count, info, list, matrix } = await import(`${site}circuit-minors.js`);
    const fault = await Promise.resolve().then(() => info('1 2\n3 4 5 6')).catch((error) => error.message);
    return { info: info(bowtie), list: list(bowtie), cut: list('E~~w', { limit: 5 }), matrix: matrix([[1, 2], [2, 3]]), count: count('E~~w', { family: 'cycles', maxLength: 4 }), fault };
  }, [site, BOWTIE.text]);
  expect(answers).toMatchObject({
    info: { directed: false, columns: 10, rank: 5, warnings: [] },
    list: { complete: true, results: [{ plus: [1, 4, 6], minus: [2, 3, 5], kind: 'circuit' }] },
    cut: { complete: false },
    matrix: { rows: ['1', '2', '3'], columns: [{ edges: [1, 2], mid_point: '2', plus_row: '1', minus_row: '3' }], complete: true },
    count: 45,
    fault: expect.stringContaining('line 2'),
  });
  await expect(app.page.locator('body')).toBeEmpty();
});
