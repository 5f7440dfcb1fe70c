import { App, complete } from '../app.mjs';
import { expect, test } from '../fixtures.mjs';
import { prepareLecture } from '../lecture.mjs';

const slide = (app) => app.page.getByRole('region', { name: 'Slide', exact: true });

async function present(app, places) {
  await prepareLecture(app, places);
  await app.press('Present the slides');
  await slide(app).waitFor();
}

async function expectWhole(app, table, [rows, columns]) {
  await expect(table.locator('tbody td')).toHaveCount(rows * columns);
  const isOnWall = async (part) => {
    const [wall, box] = [await app.page.locator('.wall').boundingBox(), await part.boundingBox()];
    return box.x >= wall.x && box.y >= wall.y && box.x + box.width <= wall.x + wall.width + 1 && box.y + box.height <= wall.y + wall.height + 1;
  };
  for (const part of await table.all()) await expect.poll(() => isOnWall(part)).toBe(true);
}

for (const [width, height] of [[1920, 1080], [1024, 768]]) {
  test(`at ${width} × ${height} the wall shows all of φ, and a matrix of 12 × 30`, async ({ app }) => {
    await app.page.setViewportSize({ width, height });
    await app.goto();
    await app.example('Two squares');
    await app.press('From graph to matrix', 'φ', 'Present');
    await expectWhole(app, app.page.locator('.wall table'), [8, 28]);
    await app.keys('Escape');

    // Six vertices of degree 3, one of degree 5, two of degree 2 and three leaves make 30 columns.
    await app.open('1-2-3-4-5-6-1, 7-1, 7-2, 7-3, 7-4, 7-8, 5-9, 6-10, 8-11, 9-12');
    await app.press('From graph to matrix', 'Reduced');
    await app.page.getByLabel(/^Hide (quadratic|zero) columns/).check();
    await app.press('Present');
    await expectWhole(app, app.page.locator('.wall table'), [12, 30]);
  });
}

test('a clicker plays the hits and the layers, also after a click on the canvas', async ({ app }) => {
  await present(app, [2, 5]);
  const caption = app.page.locator('.subject-caption');
  await expect(caption).toContainText('with 1 hit.');
  await app.click([0.5, 0.1]);
  await app.keys('PageDown');
  await expect(caption).toContainText('with 2 hits.');
  await app.keys('ArrowRight Space');
  await expect(caption).toContainText('1 + 4 = 5 of 13 vertices.');
  await app.keys('PageDown');
  await expect(caption).toContainText('1 + 4 + 4 = 9 of 13 vertices.');
});

test('B and the full stop blank the screen, and a reload stays in Present', async ({ app }) => {
  await present(app, [1, 3]);
  for (const key of ['b', '.']) {
    await app.keys(key);
    await expect(app.button('Show the screen again')).toBeVisible();
    await app.keys(key);
    await expect(app.button('Show the screen again')).toHaveCount(0);
  }
  await app.keys('PageDown PageDown');
  await expect(app.page).toHaveURL(/slide=2/);
  await app.page.reload();
  await expect(app.page.locator('.wall')).toBeVisible();
  await expect(slide(app)).toContainText('Fourteen vertices');
  await app.keys('Escape');
  await expect(app.page.locator('.wall')).toHaveCount(0);
  await app.keys('F5');
  await expect(app.page.locator('.wall')).toBeVisible();
  await expect(slide(app)).toContainText('Fourteen vertices');
});

test('the laser and the pen work over the whole stage, and the ink goes with the slide', async ({ app }) => {
  await present(app, [3, 4]);
  await app.press('Laser');
  const entry = await app.submatrix.getByRole('cell').first().boundingBox();
  await app.page.mouse.move(entry.x, entry.y);
  const distance = async () => {
    const spot = await app.page.locator('.laser').boundingBox();
    return Math.hypot(spot.x + spot.width / 2 - entry.x, spot.y + spot.height / 2 - entry.y);
  };
  await expect.poll(distance).toBeLessThan(2);

  await app.press('Pen');
  await app.drag([0.2, 0.2], [0.4, 0.2], [0.4, 0.4]);
  await expect(app.page.locator('.ink path')).toHaveAttribute('d', /^M.*L/);
  await expect(app.spoken).toContainText('14 vertices');
  await app.keys('PageDown');
  await expect(app.page.locator('.ink path')).toHaveAttribute('d', '');
});

test('what is drawn on a slide outlasts a reload and is offered afterwards, and the slide is as it was', async ({ app }) => {
  await present(app, [3, 4]);
  await app.press('Draw and explore');
  await app.click([0.5, 0.96]);
  await expect(app.spoken).toContainText('15 vertices');
  await app.page.reload();
  await expect(app.spoken).toContainText('15 vertices');
  await app.keys('PageUp');
  await expect(app.spoken).toContainText('14 vertices');
  await expect(app.page.getByText('What you drew there is kept')).toBeVisible();
  await app.keys('Escape');
  await app.press('Open', /^Drawn on slide 1/);
  await expect(app.spoken).toContainText('15 vertices');
});

test('on a phone, a tap on a shared slide adds no vertex until drawing is asked for', async ({ app, browser, site }) => {
  await app.open(complete(4));
  await app.press('Share', 'Prepare slides');
  await app.dialog.getByRole('button', { name: 'Add slide' }).click();
  const link = await app.dialog.getByLabel('Link to the slides').inputValue();
  const phone = new App(await browser.newPage({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }), site);
  await phone.goto(link.slice(site.length));
  const tap = async () => phone.page.touchscreen.tap(...(await phone.at([0.04, 0.5])));
  await tap();
  await phone.press('Draw on it');
  await expect(phone.button('Undo')).toBeDisabled();
  await expect(phone.spoken).toContainText('4 vertices');
  await tap();
  await expect(phone.spoken).toContainText('5 vertices');
});

test('two deleted slides both come back', async ({ app }) => {
  await prepareLecture(app, [1, 3, 4]);
  const rows = app.dialog.getByRole('listitem', { name: /^Slide \d/ });
  for (const place of [2, 0]) await rows.nth(place).getByRole('button', { name: 'Remove' }).click();
  await expect(rows).toHaveCount(1);
  await app.keys('Control+z Control+z');
  await expect(rows).toHaveCount(3);
  await expect(rows.first().getByLabel('Title')).toHaveValue('A square');
});
