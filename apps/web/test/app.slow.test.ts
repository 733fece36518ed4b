import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateShop } from '@shopcrew/shop-generator';
import { realShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import {
  accessibilityFaults,
  APP,
  button,
  downloaded,
  drop,
  EXAMPLE,
  fill,
  MARKUP,
  panel,
  settled,
  shopOfMarkup,
  useBrowser,
  whatIf,
  workspace,
} from './browser.ts';

const open = useBrowser();
const answer = (page) => page.locator('#answer .lead').textContent();
const exampleTables = () =>
  Object.fromEntries(readdirSync(EXAMPLE).map((name) => [name, readFileSync(join(EXAMPLE, name), 'utf8')]));
/** Too hard to be proved optimal before a test can stop it. */
const hardShop = generateShop({
  jobs: 20,
  groups: 20,
  machinesPerGroup: 1,
  minOperations: 20,
  maxOperations: 20,
  staffingLevel: 100,
  dueRange: 0,
});

async function openWith(settings, file = APP) {
  const page = await open(file);
  await fill(await panel(page, 'settings'), settings);
  return page;
}

async function openExample() {
  const page = await openWith({ Iterations: 3 });
  await button(page, 'Try the example').click();
  await settled(page);
  return page;
}

test('the page that `web` writes gives the same plan as the command, for the same seed and iterations', async () => {
  const { path, run, write } = workspace();
  const page = await openWith({ Iterations: 40, Seed: 7 }, path(run('web', '--no-open').file));
  write('hard.json', hardShop);
  for (const [files, input, roster] of [
    [exampleTables(), EXAMPLE, 'shift'],
    [{ 'hard.json': JSON.stringify(hardShop) }, 'hard.json', 'plan'],
  ]) {
    await drop(page, files);
    await settled(page);
    expect(JSON.parse(await downloaded(page, 'Plan as JSON', path('plan.json')))).toEqual(
      run('plan', input, '--roster', roster, '--iterations', '40', '--seed', '7'),
    );
  }
});

test('a shop with shifts is planned by shift, unless the settings name another roster', async () => {
  const page = await openWith({ Iterations: 2 });
  const rosterOfPlan = async () => {
    await settled(page);
    return JSON.parse(await downloaded(page, 'Plan as JSON', workspace().path('plan.json'))).roster;
  };
  await drop(page, exampleTables());
  expect(await rosterOfPlan()).toBe('shift');
  await (await panel(page, 'settings')).getByLabel('Roster').selectOption('One group for the whole plan');
  await button(page, 'Read and plan again').click();
  expect(await rosterOfPlan()).toBeUndefined();
});

test('the goal in the settings goes before that of the tables, and the answer speaks of it', async () => {
  const page = await openWith({ Iterations: 2 });
  await page.getByLabel('Goal').selectOption('Fewest late jobs');
  await button(page, 'Try a two-shift shop').click();
  await settled(page);
  expect(JSON.parse(await downloaded(page, 'Plan as JSON', workspace().path('plan.json'))).goal).toBe('count');
  expect(await answer(page)).toContain('of late jobs');
});

test('the template downloads, and plans when it is dropped', async () => {
  const page = await openWith({ Iterations: 2 });
  expect(await accessibilityFaults(page)).toEqual([]);
  await drop(page, { 'shop.xlsx': await downloaded(page, 'Download the template', workspace().path('shop.xlsx')) });
  await settled(page);
  expect(await page.locator('#understood').textContent()).toContain('Read 4 jobs, 11 operations');
  expect(await answer(page)).toMatch(/WO-100\d/);
});

test('the search shows its best and its bound, and Stop keeps a sound plan', async () => {
  const { path, run, write } = workspace();
  const page = await openWith({ 'Time limit, seconds': 1000 });
  await drop(page, { 'hard.json': JSON.stringify(hardShop) });
  await page.getByText(/Improving the worst job: [\d,]+ late, at best [\d,]+ late. 1 s/).waitFor();
  await button(page, 'Stop and keep the best').click();
  await settled(page);
  write('hard.json', hardShop);
  expect(JSON.parse(await downloaded(page, 'Plan as JSON', path('plan.json'))).stopped).toBe('interrupted');
  expect(run('verify', 'hard.json', 'plan.json').valid).toBe(true);
});

test('the advice shows its time, and Stop ends it', async () => {
  const page = await openWith({ Iterations: 1 });
  await drop(page, { 'shop.json': JSON.stringify(generateShop({ jobs: 60, staffingLevel: 60, dueRange: 0 })) });
  await settled(page);
  await fill(await panel(page, 'settings'), { Iterations: 1e9 });
  await button(await panel(page, 'advice'), 'Find moves').click();
  await page.locator('.activity', { hasText: /Trying moves….*\d s/ }).waitFor();
  await button(page, 'Stop and keep the best').click();
  await settled(page);
  expect(await page.locator('#advice').textContent()).toContain('The search was stopped early.');
});

test('a what-if shows before beside after, is in the downloaded shop, and can be undone', async () => {
  const { path, run } = workspace();
  const page = await openExample();
  const before = await answer(page);
  await whatIf(page, 'People and skills');
  await page.getByLabel('Dagny is absent').check();
  await page.getByLabel('Farah is trained on Milling').check();
  await page.getByLabel('Name of a new person').fill('Kai');
  await button(page, 'Add').click();
  await page.getByLabel('Kai is trained on Grinding').check();
  await page.getByLabel('Chen may float').check();
  await button(page, 'Plan again').click();
  await settled(page);

  expect(await page.locator('#comparison').textContent()).toMatch(
    /Dagny is absent. Farah learns Milling. Kai joins, trained on Grinding. Who may float: Chen.*Before.*After/,
  );
  expect(await accessibilityFaults(page)).toEqual([]);
  await downloaded(page, 'Shop workbook', path('shop.xlsx'));
  const plan = JSON.parse(await downloaded(page, 'Plan as JSON', path('plan.json')));
  expect(run('verify', 'shop.xlsx', 'plan.json').valid).toBe(true);
  expect(plan.floaters).toEqual(['Chen']);
  expect(plan.workers.map(({ id }) => id).filter((id) => ['Dagny', 'Kai'].includes(id))).toEqual(['Kai']);

  await (await panel(page, 'settings')).getByLabel('Goal').selectOption('Least total lateness');
  await button(page, 'Plan on with my changes').click();
  await settled(page);
  expect(await page.locator('#comparison').textContent()).toMatch(/The total lateness.*Earlier changes: Dagny/);

  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  expect([await answer(page), await page.locator('#comparison').count()]).toEqual([before, 0]);
});

test('a step of the advice can be applied, and the plan then has its bound', async () => {
  const { path, run } = workspace();
  const page = await openWith({ Iterations: 3 });
  await page.getByLabel('Roster').selectOption('One group for the whole plan');
  await button(page, 'Try the example').click();
  await settled(page);
  await page.locator('#training summary').click();
  await button(page, 'Apply').first().click();
  await settled(page);
  const { preemptiveBound } = JSON.parse(await downloaded(page, 'Plan as JSON', path('plan.json')));
  expect(preemptiveBound).toBe(run('advise', EXAMPLE, '--iterations', '1').steps[1].preemptiveBound);
});

test('the workbook and the report download, and the report says the same', async () => {
  const { path } = workspace();
  const page = await openExample();
  expect((await downloaded(page, 'Plan workbook', path('plan.xlsx'))).includes('xl/worksheets/sheet5.xml')).toBe(true);
  await downloaded(page, 'Report', path('report.html'));
  expect(await answer(await open(path('report.html')))).toBe(await answer(page));
});

test('a bad file is explained by sheet and row, and leaves the last good plan', async () => {
  const page = await openExample();
  const [before, tables] = [await answer(page), exampleTables()];
  await drop(page, {
    ...tables,
    'operations.csv': tables['operations.csv'].replace('Cut keyway,Milling', 'Cut keyway,Miling'),
  });
  await settled(page);
  expect(await page.getByRole('alert').textContent()).toMatch(
    /operations.csv, row 4.*"Miling".*Did you mean "Milling"/,
  );
  await drop(page, { 'shop.xlsx': 'not a workbook' });
  await settled(page);
  expect(await page.getByRole('alert').textContent()).toContain('The workbook is damaged');
  expect(await answer(page)).toBe(before);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('another code page is chosen on the page', async () => {
  const page = await openWith({ Iterations: 2 });
  const tables = {
    'operations.csv': 'Job,Machine,Duration,Due\nWa\xb3ek,M1,30,10\n',
    'machines.csv': 'Machine,Group\nM1,Mill\n',
    'skills.csv': 'Worker,Mill\nAna,x\n',
  };
  const files = Object.entries(tables).map(([name, text]) => ({
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(text, 'latin1'),
  }));
  await page.locator('input[type=file]').first().setInputFiles(files);
  await settled(page);
  expect(await page.locator('body').innerText()).toContain('give its code page with Encoding in the settings');
  await panel(page, 'settings');
  await page.getByLabel('Encoding').selectOption('Central European');
  await button(page, 'Read and plan again').click();
  await settled(page);
  expect(await answer(page)).toContain('Wałek is 20 min late.');
});

test('a shop that nobody can run says so, and can be mended on the page', async () => {
  const page = await openWith({ Iterations: 2 });
  await drop(page, {
    'shop.json': JSON.stringify({ ...shopOfMarkup, workerGroups: [{ id: 'Ana', size: 1, skills: [MARKUP] }] }),
  });
  await settled(page);
  expect(await page.getByRole('alert').textContent()).toContain('nobody can work there');
  await page.getByLabel('Ana is trained on __proto__').check();
  await button(page, 'Plan again').click();
  await settled(page);
  expect(await page.locator('#answer').textContent()).toContain('Ana floats');
  await page.locator('#jobs summary').click();
  expect(await page.locator('#jobs tbody th').first().textContent()).toBe(`${MARKUP}2`);
  expect(await page.locator('img').count()).toBe(0);
});

test('a real shop is planned and shown, and a new person gets a shift', async () => {
  const page = await openWith({ Iterations: 2 });
  await drop(page, { 'shop.json': JSON.stringify(realShop()) });
  await settled(page);
  await page.locator('#jobs summary').click();
  await button(page.locator('#jobs'), 'Whole').click();
  await whatIf(page, 'People and skills');
  await page.getByLabel('Name of a new person').fill('Di');
  await button(page, 'Add').click();
  await page.getByLabel('Shift of Di').selectOption('Late');
  await button(page, 'Plan again').click();
  await settled(page);
  const text = await page.locator('main').textContent();
  expect(text).toMatch(/Di joins the shift Late.*outside.*no due date/is);
  expect(text).not.toMatch(/NaN|Infinity|undefined|Training and hiring/);
});
