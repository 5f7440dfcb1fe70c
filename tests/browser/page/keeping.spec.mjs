import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, BOWTIE } from '../app.mjs';
import { ROOT } from '../browser.mjs';
import { expect, test } from '../fixtures.mjs';

const KEY = 'circuit-minors:drawing:1';
const savedList = (app) => app.dialog.locator('.saved .choice');

test('work survives a reload, and neither a link, an example nor Clear overwrites it', async ({ app }) => {
  await app.goto();
  await app.press('Clear');
  await app.draw(BOWTIE.places, BOWTIE.edges);
  await app.page.reload();
  await expect(app.results).toContainText([BOWTIE.binomial]);
  await app.press('Open');
  await app.page.getByLabel('Name this drawing').fill('Week 3');
  await app.press('Save', 'Close', 'Clear');
  await app.example('Petersen');
  await app.open('1-2-3');
  await app.click([0.5, 0.1]);
  await app.page.reload();
  await expect(app.spoken).toContainText('4 vertices');
  await app.press('Open');
  await expect(savedList(app)).toContainText(['Week 3 5 vertices, 6 edges', 'Untitled 4 vertices, 2 edges']);
  await app.press(/^Week 3/);
  await expect(app.results).toContainText([BOWTIE.binomial]);
});

test('two tabs never overwrite each other', async ({ app, context, site }) => {
  await app.goto();
  await app.press('Clear');
  await app.click([0.2, 0.2]);
  const other = await new App(await context.newPage(), site).goto();
  await expect(other.spoken).toContainText('1 vertex');
  await other.click([0.8, 0.8], [0.8, 0.2], [0.2, 0.8]);
  await app.click([0.5, 0.8]);
  for (const [tab, vertices] of [[app, '2 vertices'], [other, '4 vertices']]) {
    await tab.page.reload();
    await expect(tab.spoken).toContainText(vertices);
  }
});

test('an autosave of version 1 opens whole', async ({ app }) => {
  await app.page.addInitScript(([key, text]) => location.host && localStorage.setItem(key, text), [KEY, readFileSync(join(ROOT, 'tests/fixtures/autosave-v1.json'), 'utf8')]);
  await app.goto();
  expect(JSON.parse(await app.exported('Circuit Minors file'))).toEqual(JSON.parse(readFileSync(join(ROOT, 'tests/fixtures/file-v1.json'), 'utf8')));
});

test('damaged storage gives a message and a working app, and is kept', async ({ app }) => {
  await app.visitOtherPage('');
  await app.page.evaluate((key) => localStorage.setItem(key, '{"version": 1, "fi'), KEY);
  await app.goto();
  await expect(app.alert).toContainText('damaged');
  await app.click([0.5, 0.05]);
  await expect(app.spoken).toContainText('9 vertices');
  await app.press('Open');
  expect(String(await app.download(() => app.press(/^Cannot be opened/)))).toBe('{"version": 1, "fi');
});

const fillStorage = (app) => app.page.evaluate(() => {
  for (let size = 1 << 22, key = 0; size >= 1; key += 1) {
    try {
      localStorage.setItem(key, 'x'.repeat(size));
    } catch {
      size >>= 1;
    }
  }
});

/** Reloads, and returns whether the browser first asked. */
async function asksBeforeLeaving(app) {
  let hasAsked = false;
  const accept = (dialog) => {
    hasAsked = dialog.type() === 'beforeunload';
    return dialog.accept();
  };
  app.page.on('dialog', accept);
  await app.page.reload();
  app.page.off('dialog', accept);
  await app.ready();
  return hasAsked;
}

test('with full storage the page says what is unsaved, offers it, and asks before leaving', async ({ app }) => {
  await app.goto();
  await fillStorage(app);
  await app.click([0.5, 0.05]);
  await app.keys('Escape Escape');
  await expect(app.alert).toContainText('not being saved');
  const { entries } = JSON.parse(await app.download(() => app.press('Download it')));
  expect(entries.map(([, text]) => JSON.parse(text).file.vertices.length)).toEqual([9]);
  expect(await asksBeforeLeaving(app)).toBe(true);
  await expect(app.spoken).toContainText('9 vertices');
  await app.press('Open');
  await expect(savedList(app)).toContainText(['not stored']);
  await app.page.evaluate(() => localStorage.clear());
  await app.press('Close', 'Open');
  await expect(app.alert).toHaveCount(0);
  expect(await asksBeforeLeaving(app)).toBe(false);
});

test('blocked storage gives a message and a working app', async ({ app }) => {
  await app.page.addInitScript(() => {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await app.goto();
  await expect(app.alert).toContainText('blocks storage');
  await app.click([0.5, 0.05]);
  await expect(app.spoken).toContainText('9 vertices');
});

async function saveAs(app, name) {
  await app.press('Open');
  await app.page.getByLabel('Name this drawing').fill(name);
  await app.press('Save');
}

const paste = (app, text) => app.page.evaluate((text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
}, text);

test('a named drawing keeps its vertex; changes wait beside it, and can be reverted', async ({ app }) => {
  await app.open(BOWTIE.text);
  await saveAs(app, 'Slide 1');
  await app.press('Close');
  await app.canvas.focus();
  await app.keys('n Delete');
  await app.press('Open');
  await expect(savedList(app)).toContainText(['Slide 1 5 vertices', 'Unsaved changes to Slide 1 4 vertices']);
  await app.press('Close');
  await saveAs(app, 'Slide 2');
  await expect(savedList(app)).toHaveText([/^Slide 1 5 vertices/, /^Slide 2 4 vertices/]);
  await expect(savedList(app).locator('canvas')).toHaveCount(2);
  await app.press('Close');
  await app.click([0.5, 0.05]);
  await app.press('Open', 'Revert');
  await expect(app.spoken).toContainText('4 vertices');
  await app.press('Undo this');
  await expect(app.spoken).toContainText('5 vertices');
});

test('a deletion can be undone, and a backup restores a drawing with its family and selection', async ({ app }) => {
  await app.page.addInitScript(() => location.host && (navigator.storage.persist = async () => (window.askedToPersist = true)));
  await app.goto();
  await app.family('walks');
  await app.results.last().click();
  await saveAs(app, 'Week 3');
  expect(await app.page.evaluate(() => window.askedToPersist)).toBe(true);
  await expect(app.dialog).toContainText('Safari clears');
  await app.press('Delete');
  await expect(savedList(app)).toHaveCount(0);
  await app.press('Undo this');
  const buffer = await app.download(() => app.press('Back up everything'));
  await app.page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await app.open('1-2');
  await app.chooseFile({ name: 'backup.json', mimeType: 'application/json', buffer });
  await app.press(/^Week 3/);
  await expect(app.status).toHaveText('3 primitive walks');
  await expect(app.selected).toContainText('T1T3T6 − T2T5T7');
});

test('a double click deletes one drawing, which can be restored after a reload', async ({ app }) => {
  await app.goto();
  for (const name of ['A', 'B', 'C']) {
    await saveAs(app, name);
    await app.press('Close');
  }
  await app.press('Open');
  await app.button('Delete').first().dblclick({ delay: 60 });
  await expect(savedList(app)).toHaveText([/^B/, /^C/]);
  await app.page.reload();
  await app.ready();
  await app.press('Open');
  await app.dialog.getByText('Recently deleted (1)').click();
  await app.dialog.getByRole('button', { name: 'Restore' }).click();
  await expect(savedList(app)).toHaveText([/^A/, /^B/, /^C/]);
  await expect(app.dialog.getByText('Recently deleted')).toBeHidden();
});

test('of two dropped files the page reads the first, and says so', async ({ app }) => {
  await app.goto();
  await app.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['1-2-3'], 'path.txt'));
    dataTransfer.items.add(new File(['K5'], 'complete.txt'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(app.spoken).toContainText('3 vertices');
  await expect(app.alert).toContainText('Of those 2 files, only “path.txt” was read');
});

test('a tab that changed nothing writes nothing', async ({ app, context, site }) => {
  await app.goto();
  await app.click([0.5, 0.05]);
  await app.page.reload();
  await expect(app.spoken).toContainText('9 vertices');
  const other = await new App(await context.newPage(), site).goto();
  await other.click([0.1, 0.05]);
  await app.page.reload();
  await expect(app.spoken).toContainText('9 vertices');
  const third = await new App(await context.newPage(), site).goto();
  await expect(third.spoken).toContainText('10 vertices');
  expect(await third.page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':drawing:')))).toHaveLength(1);
});

test('a stray paste replaces nothing, the middle button never pastes, and a paste can be undone from its notice', async ({ app }) => {
  await app.goto();
  await paste(app, 'thanks, everyone');
  await expect(app.alert).toContainText('Nothing was opened');
  await paste(app, 'Anna Karenina');
  await expect(app.preview).toContainText('2 vertices and 1 edge');
  await app.press('Close');
  await app.canvas.evaluate((canvas) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'K6');
    canvas.dispatchEvent(new PointerEvent('pointerup', { button: 1, bubbles: true }));
    window.pasted = !canvas.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  expect(await app.page.evaluate(() => window.pasted)).toBe(false);
  await expect(app.spoken).toContainText('8 vertices');
  await expect(async () => {
    await paste(app, 'K5');
    await expect(app.spoken).toContainText('5 vertices', { timeout: 3000 });
  }).toPass();
  await app.press('Undo this');
  await expect(app.spoken).toContainText('8 vertices');
});

test('Back closes a dialog, and returns from a lesson’s step, a link and an example', async ({ app }) => {
  await app.goto();
  await app.example('Petersen');
  await app.page.evaluate(() => (location.hash = '#g=K5'));
  await expect(app.spoken).toContainText('5 vertices');
  await app.press('Lessons', /^2\./, 'Next', 'Export');
  await app.page.goBack();
  await expect(app.dialog).toBeHidden();
  await app.page.goBack();
  await expect(app.lesson).toContainText('Step 1 of');
  for (const order of [5, 10, 8]) {
    await app.page.goBack();
    await expect(app.spoken).toContainText(`${order} vertices`);
  }
  await app.page.goForward();
  await expect(app.spoken).toContainText('10 vertices');
});

test('an answer survives a paste, Back, Next and a reload, and is ticked', async ({ app }) => {
  await app.goto('#lesson=bowtie&step=3');
  await app.pick(['x1', 'x3', 'x5'], ['1, 2', '4, 5', '3, 6']);
  await paste(app, 'K5');
  await expect(app.preview).toContainText('5 vertices and 10 edges');
  await app.press('Close', 'Check', 'Back', 'Next');
  await app.page.reload();
  await expect(app.lesson).toContainText('✓ Solved');
  await app.press('Check');
  await expect(app.lesson).toContainText('Right.');
  await app.press('Lessons');
  await expect(app.button(/^3\./)).toContainText('1 solved');
});
