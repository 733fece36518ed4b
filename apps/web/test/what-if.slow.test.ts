import { expect, test } from 'vitest';
import {
  accessibilityFaults,
  APP,
  button,
  downloaded,
  drop,
  field,
  fill,
  MARKUP,
  panel,
  settled,
  useBrowser,
  whatIf,
  workspace,
} from './browser.ts';

const open = useBrowser();
const [LATE, FAMILY] = [`Late ${MARKUP}`, `Red ${MARKUP}`];
const week = (name, from, to) => ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({ name, day, from, to }));

/** One mill and Ana on the early shift. A takes her Monday and B her Tuesday, and each is due when she goes home. */
const twoShifts = {
  calendar: {
    start: '2027-03-01T06:00',
    shifts: [...week('Early', '06:00', '14:00'), ...week(LATE, '14:00', '22:00')],
  },
  machineGroups: [{ id: 'Mill', machines: ['M1'], changeovers: [{ from: 'Blue', to: FAMILY, duration: 10 }] }],
  workerGroups: [{ id: 'Ana', size: 1, skills: ['Mill'], shift: 'Early' }],
  jobs: [
    { id: 'A', due: 480, operations: [{ group: 'Mill', duration: 480 }] },
    { id: 'B', due: 1440, operations: [{ group: 'Mill', duration: 480 }] },
  ],
};

async function openWith(shop) {
  const page = await open(APP);
  await fill(await panel(page, 'settings'), { Iterations: 3 });
  await drop(page, { 'shop.json': JSON.stringify(shop) });
  await settled(page);
  return page;
}

/** Returns what the comparison then says. */
async function press(page, name, scope = page) {
  await button(scope, name).click();
  if (name !== 'Undo') await settled(page);
  return (await page.locator('#comparison').allInnerTexts()).join().replace(/\s+/g, ' ');
}

async function saved(page, label) {
  return JSON.parse(await downloaded(page, label, workspace().path('saved.json')));
}

async function refusal(form, action, values) {
  await fill(form, values);
  await button(form, action).click();
  return form.getByRole('alert').textContent();
}

test('leave and downtime delay the work, add up, are in the downloaded workbook, and are undone one by one', async () => {
  const { path, run } = workspace();
  const page = await openWith(twoShifts);
  const leave = await whatIf(page, 'Leave');
  expect(await refusal(leave, 'Plan again', { From: '2027-03-02', To: '2027-03-01' })).toMatch(/^To: It is not after/);
  expect(await field(leave, 'To').getAttribute('aria-invalid')).toBe('true');
  expect(await accessibilityFaults(page)).toEqual([]);
  await fill(leave, { To: '' });
  expect(await press(page, 'Plan again')).toMatch(
    /Leave for Ana from Tue 2 Mar 00:00.*rises by 16 h.*1 job becomes late or later.* B 16 h just on time Tue 2 Mar 14:00 16 h late Wed 3 Mar 14:00/,
  );

  await fill(await whatIf(page, 'Machine down'), { From: '2027-03-03', 'To, time': '08:00' });
  expect(await press(page, 'Plan again')).toMatch(/M1 down from Wed 3 Mar 00:00 to Wed 3 Mar 08:00.*Thu 4 Mar 08:00/);
  await downloaded(page, 'Shop workbook', path('shop.xlsx'));
  expect(run('plan', 'shop.xlsx', '--iterations', '2').jobs[1].completesAt).toBe('2027-03-04T08:00');
  await fill(await whatIf(page, 'Machine down'), { From: '2027-03-05' });
  expect(await press(page, 'Plan again')).toContain('to Fri 5 Mar 08:00. It delays no job.');
  expect(await press(page, 'Undo')).toMatch(/^Before and after Undo M1 down from Wed/);
  expect(await press(page, 'Undo')).toMatch(/^Before and after Undo Leave for Ana/);
  expect(await press(page, 'Undo')).toBe('');
  expect((await saved(page, 'Shop as JSON')).workerGroups).toEqual(twoShifts.workerGroups);
});

test('another shift makes the jobs late, overtime mends one, and a later due date the other', async () => {
  const page = await openWith(twoShifts);
  const shift = await whatIf(page, 'Another shift');
  expect(await refusal(shift, 'Plan again', {})).toContain('Ana works that shift already');
  await field(shift, 'Shift').selectOption(LATE);
  expect(await press(page, 'Plan again')).toMatch(/Move Ana to shift Late <\/script>.*Late jobs 0 of 2 2 of 2/);

  const overtime = await whatIf(page, 'Overtime');
  expect(await refusal(overtime, 'Plan again', { Date: '2027-02-27', To: '14:00' })).toContain('Nobody is ticked');
  await overtime.getByRole('checkbox').check();
  expect(await refusal(overtime, 'Plan again', {})).toContain('It begins before the plan does');
  expect(await accessibilityFaults(page)).toEqual([]);
  await fill(overtime, { Date: '2027-03-02' });
  expect(await press(page, 'Plan again')).toMatch(/Overtime for Ana on Tuesday 2 Mar, 06:00 to 14:00.*2 of 2 1 of 2/);

  const job = await whatIf(page, 'Due date or weight');
  expect(await refusal(job, 'Plan again', { Job: 'Z', Due: '2027-03-01', Weight: 3 })).toContain('no job "Z"');
  await fill(job, { Job: 'A' });
  expect(await press(page, 'Plan again')).toMatch(/A is due Mon 1 Mar and has a weight of 3.*1 of 2 0 of 2/);
  expect((await saved(page, 'Shop as JSON')).jobs[0]).toMatchObject({ due: 960, weight: 3 });
  expect(await page.locator('img').count()).toBe(0);
});

test('a new order has a date that delays nobody, and says whom its wanted date would delay', async () => {
  const page = await openWith(twoShifts);
  const order = await whatIf(page, 'New order');
  const asked = { Order: 'a', 'Wanted by': '2027-03-02', 'Wanted by, time': '07:00', 'Like job': 'B', Factor: 0.125 };
  expect(await refusal(order, 'Find its date', asked)).toContain('The shop has a job "a" already');
  await fill(order, { Order: MARKUP });
  expect(await press(page, 'Find its date')).toMatch(
    /The date is met.*done Tue 2 Mar 07:00. 1 other job becomes late.*Delaying nobody, it can be done Wed 3 Mar 07:00.*not proved.* B 9 h just on time/,
  );
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await press(page, 'Promise that date')).toMatch(/due Wed 3 Mar 07:00.*It delays nobody.*0 of 2 0 of 3/);
  expect((await saved(page, 'Shop as JSON')).jobs.slice(2)).toEqual([
    { id: MARKUP, due: 1980, operations: [{ group: 'Mill', duration: 60 }] },
  ]);

  await whatIf(page, 'New order');
  await button(order, 'Typed steps').click();
  await button(order, 'Add a step').click();
  await field(order, 'Step 1, family').selectOption(FAMILY);
  await field(order, 'Step 2, where').selectOption('Outside');
  const typed = { Order: 'C', 'Wanted by': '2027-03-05', 'Step 1, time': 60, 'Step 1, unattended': 20 };
  expect(await refusal(order, 'Find its date', typed)).toMatch(/^Step 2, time: It is empty/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await fill(order, { 'Step 2, time': 120 });
  expect(await press(page, 'Find its date')).toMatch(/The date is met. C is done Wed 3 Mar 10:00.*It delays nobody/);
  expect((await saved(page, 'Shop as JSON')).jobs[3].operations).toEqual([
    { group: 'Mill', duration: 60, unattended: 20, family: FAMILY },
    { outside: true, duration: 120 },
  ]);
  expect(await page.locator('img').count()).toBe(0);
});

test('a shop without a calendar takes numbers, and a team that floats still does when one of it has leave', async () => {
  const page = await openWith({
    machineGroups: ['Cut', 'Mill'].map((id) => ({ id, machines: [`${id} 1`] })),
    workerGroups: [{ id: 'Crew', size: 2, skills: ['Cut', 'Mill'] }],
    jobs: [{ id: 'A', due: 20, operations: ['Cut', 'Mill'].map((group) => ({ group, duration: 10 })) }],
  });
  await field(await whatIf(page, 'People and skills'), 'Crew may float').check();
  expect(await page.locator('.kinds').textContent()).not.toMatch(/Overtime|shift/);
  await press(page, 'Plan again');
  const leave = await whatIf(page, 'Leave');
  await field(leave, 'Who').selectOption('Crew 1');
  expect(await refusal(leave, 'Plan again', { From: 0, To: 2.5 })).toContain('Use a whole number');
  await fill(leave, { To: 100 });
  expect(await press(page, 'Plan again')).toMatch(/Leave for Crew 1 from time 0 to time 100.*stays the same/);
  expect((await saved(page, 'Plan as JSON')).floaters).toContain('Crew 2');

  await fill(await whatIf(page, 'New order'), { Order: 'B', 'Wanted by': 5, 'Like job': 'A' });
  expect(await press(page, 'Find its date')).toMatch(
    /The date is not met.*No plan meets it.* 15 late or more.*Delaying nobody, it can be done time 40/,
  );
});

test('advice is found from the plan on screen, and a move is applied', async () => {
  const page = await openWith({
    ...twoShifts,
    jobs: [{ id: 'A', due: 960, operations: [{ group: 'Mill', duration: 540 }] }],
  });
  const advice = await panel(page, 'advice');
  await press(page, 'Find moves');
  expect(await advice.textContent()).toMatch(/has 1 late job.*not proved best.*1 late job becomes none/);
  expect(await accessibilityFaults(page)).toEqual([]);
  const mending = advice.getByRole('listitem').filter({ hasText: 'becomes none' }).first();
  expect(await press(page, 'Apply', mending)).toMatch(/falls by.*Late jobs 1 of 1 0 of 1/);
});
