import { validateShop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { expect, test } from 'vitest';
import { dispatchRows } from '../src/lists/dispatch.ts';
import { groupRows } from '../src/lists/group-rows.ts';
import { ownLists } from '../src/lists/own-lists.ts';
import { planSheets } from '../src/sheets/plan-sheets.ts';
import { timeFormat } from '../src/time/time-format.ts';

const HOST = { elapsed: () => 0, pause: async () => undefined };
const sheetOf = (shop, plan, name) => [...planSheets(shop, plan).find((sheet) => sheet.name === name).rows];
const job = (id, machine, release, more) => ({
  id,
  release,
  due: release + 60,
  operations: [{ machine, duration: 60, ...more }],
});

/** Nights from Monday to Wednesday. The saw is needed twice at once on Monday, and the mill on Wednesday. */
function nights(away) {
  return validateShop({
    calendar: {
      start: '2027-03-01T22:00',
      shifts: ['Mon', 'Tue', 'Wed'].map((day) => ({ name: 'Night', day, from: '22:00', to: '06:00' })),
    },
    machineGroups: [
      { id: 'Saw', machines: ['S1', 'S2'] },
      { id: 'Mill', machines: ['M1', 'M2'] },
    ],
    workerGroups: [
      { id: 'Ana', size: 1, shift: 'Night', skills: ['Saw', 'Mill'], away },
      { id: 'Bo', size: 1, shift: 'Night', skills: ['Saw'] },
      { id: 'Cy', size: 1, shift: 'Night', skills: ['Mill'] },
    ],
    jobs: [job('A', 'S1', 0), job('B', 'S2', 0), job('C', 'M1', 960), job('D', 'M2', 960)],
  });
}
const planned = (shop) => planShop(shop, { iterations: 4, roster: 'shift' }, HOST);

test('the roster has each night under the day on which it begins, with changes and leave', async () => {
  const shop = nights([{ from: 300, to: 960 }]);
  const plan = await planned(shop);
  expect(sheetOf(shop, plan, 'Roster')).toEqual(
    [
      [null, null, 'Mon 1 Mar', 'Tue 2 Mar', 'Wed 3 Mar'],
      ['Night', 'Ana', 'Saw, away 03:00–06:00', 'Away', '→ Mill'],
      ['Night', 'Bo', 'Saw', 'Saw', 'Saw'],
      ['Night', 'Cy', 'Mill', 'Mill', 'Mill'],
    ].map((row) => ['Week of 1 Mar 2027', ...row]),
  );
  expect(sheetOf(shop, plan, 'Summary')).toContainEqual(['Roster', 'The roster has 1 change of station, by Ana.']);
});

test('someone who changes station is listed in each of their groups, and as the own person of none', async () => {
  const shop = nights([]);
  const plan = await planned(shop);
  expect(groupRows(shop, plan).map(({ who, floaters }) => [who, floaters])).toEqual([
    [['Bo'], ['Ana']],
    [['Cy'], ['Ana']],
  ]);
  const [list] = ownLists(shop, plan, dispatchRows(shop, plan), timeFormat(shop), 'worker').lists;
  expect(list.about).toMatch(/^by the roster: Saw, Mill/);
  expect(list.rows(2).map((row) => row.at(-1))).toEqual(['', 'move to Mill']);
});

test('a missed lock is the first line of the summary, and the lists mark every lock', async () => {
  const lock = { start: '2027-03-01T23:00' };
  const shop = validateShop({ ...nights([]), jobs: [job('A', 'S1', 0, { lock }), job('B', 'S2', 90, { lock })] });
  const plan = await planShop(shop, { iterations: 2 }, HOST);
  expect(sheetOf(shop, plan, 'Summary')[0]).toEqual([
    'Missed lock',
    'Step 1 of B misses its lock: it starts Mon 1 Mar 23:30, not Mon 1 Mar 23:00. Its job is not released by then.',
  ]);
  expect(sheetOf(shop, plan, 'By machine').map((row) => row.at(-1))).toEqual(['locked; late job', 'lock missed']);
  expect(sheetOf(shop, plan, 'Jobs')[0]).toContain('its locked start');
});
