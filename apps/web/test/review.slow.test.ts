import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  accessibilityFaults,
  APP,
  button,
  downloaded,
  drop,
  fill,
  MARKUP,
  panel,
  settled,
  useBrowser,
  workspace,
} from './browser.ts';

const open = useBrowser();
const answer = (page) => page.locator('#answer .lead').textContent();
const minutes = (page) => page.locator('#worked tbody strong').allTextContents();

async function choose(page, label, value) {
  await page.getByLabel(label).selectOption(value);
  await settled(page);
}

async function confirm(page) {
  await button(page, 'Plan with these choices').click();
  await settled(page);
}

test('questions are answered beside the values, and the answers serve the next export and the command', async () => {
  const { path, run } = workspace();
  const page = await open(APP);
  const week = (job) => ({
    [`${job}.csv`]: `Zadanie,Machine,Duration,Due,Status\n${job},M1,30,03/04/2027,Nowe\nOld,M1,9,03/04/2027,Gotowe\n`,
    'machines.csv': 'Machine,Group\nM1,Mill\n',
    'skills.csv': 'Worker,Mill\nAna,x\n',
  });
  await fill(await panel(page, 'settings'), { Start: '2027-04-03T00:00', Iterations: 2 });
  await drop(page, week('A'));
  await settled(page);
  expect(await page.locator('.doubts').textContent()).toContain('What does "Zadanie" hold? It has "A" and "Old".');
  expect([await page.getByRole('alert').textContent(), await page.locator('#answer').count()]).toEqual(['', 0]);
  expect(await accessibilityFaults(page)).toEqual([]);

  await confirm(page);
  expect(await minutes(page)).toEqual(['30', '9']);
  await choose(page, 'What Gotowe means', 'done');
  await choose(page, 'The unit of Duration', 'hours');
  expect(await minutes(page)).toEqual(['1,800']);
  await confirm(page);
  expect(await answer(page)).toMatch(/A is 6 h late.*Sun 4 Apr 06:00/);

  await page.reload();
  await fill(await panel(page, 'settings'), { Start: '2027-04-03T00:00', Iterations: 2 });
  await drop(page, week('B'));
  await settled(page);
  expect(await answer(page)).toMatch(/B is 6 h late.*Sun 4 Apr 06:00/);

  await panel(page, 'tables');
  await downloaded(page, 'Download the mapping', path('shopcrew.mapping.json'));
  for (const [name, text] of Object.entries(week('C'))) writeFileSync(path(name), text);
  expect(run('plan', '.', '--start', '2027-04-03T00:00', '--iterations', '2').lmax).toBe(360);

  await button(page, 'Forget these choices').click();
  await settled(page);
  expect(await page.locator('.doubts').textContent()).toContain('What does "Zadanie" hold?');
});

test('an export alone is planned under its warnings, and the machines and people can be typed in', async () => {
  const page = await open(APP);
  await fill(await panel(page, 'settings'), { Iterations: 2 });
  const name = `"${MARKUP.replaceAll('"', '""')}"`;
  await drop(page, { 'export.csv': `Job,Work centre,Duration,Due\nA,${name},60,60\nB,${name},60,60\n` });
  await settled(page);
  expect(await page.locator('.warnings').textContent()).toMatch(/machines table is missing.*skills table is missing/);
  expect(await answer(page)).toMatch(/is 1 h late/);

  await panel(page, 'tables');
  await page.getByLabel(`Machines in ${MARKUP}`).fill('2');
  for (const person of ['Ana', 'Bo']) {
    await page.getByLabel('Name of one of your people').fill(person);
    await page.keyboard.press('Enter');
    await page.getByLabel(`${person} can run ${MARKUP}`).check();
  }
  expect(await accessibilityFaults(page)).toEqual([]);
  await confirm(page);
  expect(await page.locator('#answer').textContent()).toMatch(/^No job is late.*2 machines in 1 group, 2 people/);
  expect([await page.locator('.warnings').count(), await page.locator('img').count()]).toEqual([0, 0]);
});

test("a real shop's tables are shown for what they are, and their goal is the default", async () => {
  const page = await open(APP);
  const name = `"${MARKUP.replaceAll('"', '""')}"`;
  await fill(await panel(page, 'settings'), { Iterations: 2 });
  await drop(page, {
    'operations.csv': `Job,Group,Duration,Unattended,Family,Vendor,Due\nA,Mill,60,20,${name},,2027-03-01\nA,,90,,,${name},2027-03-01\n`,
    'machines.csv': 'Machine,Group\nM1,Mill\n',
    'skills.csv': `Worker,Shift,Mill\nAna,${name},x\n`,
    'calendar.csv': `Shift,Day,From,To\n${name},Mon-Fri,06:00,14:00\n`,
    'away.csv': 'Worker,From,To\nAna,2027-03-01,2027-03-01\n',
    'changeovers.csv': `Group,From,To,Time\nMill,Blue,${name},15\n`,
    'settings.csv': 'Setting,Value\nstart,2027-03-01T06:00\ngoal,count\n',
  });
  await settled(page);
  expect(await answer(page)).toContain('done Tue 2 Mar 08:30');
  expect(await (await panel(page, 'settings')).getByLabel('Goal').inputValue()).toBe('count');
  await panel(page, 'tables');
  const labels = ['What away.csv is', 'What changeovers.csv is', 'What Unattended holds', 'What Vendor holds'];
  expect(await Promise.all(labels.map((label) => page.getByLabel(label).inputValue()))).toEqual([
    'away',
    'changeovers',
    'unattended',
    'outside',
  ]);
  expect([await accessibilityFaults(page), await page.locator('img').count()]).toEqual([[], 0]);
  expect(JSON.parse(await downloaded(page, 'Plan as JSON', workspace().path('plan.json'))).goal).toBe('count');
});
