import { statSync } from 'node:fs';
import { generateShop } from '@shopcrew/shop-generator';
import { expect, test } from 'vitest';
import { accessibilityFaults, button, EXAMPLE, MARKUP, shopOfMarkup, useBrowser, workspace } from './browser.ts';

const open = useBrowser();

async function openReport(shop, options) {
  const { path, run, write } = workspace();
  if (shop) write('shop.json', shop);
  const plan = run('plan', shop ? 'shop.json' : EXAMPLE, '--iterations', '3', '--out', 'out');
  return { plan, page: await open(path('out/report.html'), options), bytes: statSync(path('out/report.html')).size };
}

const picture = (page) =>
  page
    .locator('canvas')
    .evaluate((canvas) => new Promise((resolve) => requestAnimationFrame(() => resolve(canvas.toDataURL()))));

test('the first screen has the answer, the chart and the late jobs, and the folds pass an accessibility check', async () => {
  const { page, plan } = await openReport(undefined, { viewport: { width: 1366, height: 768 } });
  for (const part of ['h1', 'canvas', '#late li']) {
    expect((await page.locator(part).first().boundingBox()).y).toBeLessThan(400);
  }
  expect(await page.locator('#late li').count()).toBe(plan.lateJobs);
  expect(await page.locator('#jobs table').count()).toBe(0);
  for (const id of ['who', 'loads', 'jobs', 'bounds', 'training', 'lists'])
    await page.locator(`#${id} summary`).first().press('Enter');
  expect(await page.locator('h1').textContent()).toContain(`${plan.lateJobs} of 30 jobs are late`);
  expect(await page.locator('#jobs tbody tr').first().textContent()).toMatch(/(people|machines) in \w+ \(\d/);
  expect(await page.locator('.lead').textContent()).toContain(
    plan.jobs.find(({ lateness }) => lateness === plan.lmax).id,
  );
  expect(await page.locator('section').evaluateAll((all) => all.map(({ id }) => id))).toEqual([
    'answer',
    'late',
    'schedule',
    'why',
    'who',
    'loads',
    'jobs',
    'bounds',
    'training',
    'lists',
  ]);
  await page.locator('#jobs tbody button').first().click();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a job is found, and the chart zoomed and panned, by keyboard alone', async () => {
  const { page, plan } = await openReport();
  const { id } = plan.jobs[7];
  await page.getByRole('searchbox').pressSequentially(id.toLowerCase());
  await page.keyboard.press('Enter');
  expect(await page.locator('.route tbody td:nth-child(2)').allTextContents()).toEqual(
    plan.schedule.filter(({ job }) => job === id).map(({ machine }) => machine),
  );
  expect(await page.locator('.route').textContent()).toMatch(/follows|busy with/);

  await page.locator('.gantt').focus();
  const pictures = [];
  for (const key of ['0', '+', 'ArrowRight', '0']) {
    await page.keyboard.press(key);
    pictures.push(await picture(page));
  }
  expect(pictures.map((each) => pictures.indexOf(each))).toEqual([0, 1, 2, 0]);
});

test('names with markup stay text, and a bar shows its details under the pointer', async () => {
  const { page } = await openReport(shopOfMarkup);
  await button(page.locator('#schedule'), 'By person').click();
  await page.locator('#who summary').click();
  await page.locator('canvas').hover({ position: { x: 280, y: 49 } });
  expect(await page.getByRole('tooltip').textContent()).toContain(`${MARKUP} at __proto__ `);
  expect(await page.locator('#who').getByRole('img', { name: 'floating here' }).count()).toBe(2);
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
});

test('the jobs sort by lateness, either way', async () => {
  const { page, plan } = await openReport();
  await page.locator('#jobs summary').click();
  const lateness = async () =>
    (await page.locator('#jobs tbody th').allTextContents()).map(
      (name) => plan.jobs.find(({ id }) => id === name).lateness,
    );
  const ascending = plan.jobs.map((job) => job.lateness).sort((a, b) => a - b);
  expect(await lateness()).toEqual(ascending.toReversed());
  await button(page, 'Lateness').click();
  expect(await lateness()).toEqual(ascending);
});

test('a thesis-size report is small, fits a phone, and opens zoomed in', async () => {
  const { page, bytes } = await openReport(generateShop({}), { viewport: { width: 375, height: 700 } });
  await page.locator('canvas').waitFor();
  expect(bytes).toBeLessThan(1.5e6);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  const opening = await picture(page);
  await button(page, 'Whole plan').click();
  expect(await picture(page)).not.toBe(opening);
});
