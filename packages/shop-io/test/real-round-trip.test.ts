import { applyChanges, extendedKeys, validateShop } from '@shopcrew/core-model';
import { Random } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { randomRealShop, realShop, smallShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { loadWriters, parseShop } from '../src/index.ts';
import { file } from './support.ts';

const { shopSheets, shopWorkbook, templateWorkbook } = await loadWriters();
const DEFAULTS = { unattended: 0, wait: 0, release: 0, weight: 1, lightsOut: false };
const NAMES = { J1: 'Frame; left', J2: '=1+1', P1: 'Novák, Šárka', A1: 'A|1', x: '007', y: 'any', B: 'Shift' };

function stepOf(operation, i) {
  const { duration, unattended, options, ...rest } = { step: String(i + 1), ...operation };
  if (!options) return { ...rest, duration, unattended };
  return { ...rest, options: options.map((option) => ({ duration, unattended, ...option })) };
}

/** The whole shop, without the keys that say nothing, and with each option's times spelt out. */
function meaningOf({ machines = [], calendar, unit, jobs, ...rest }) {
  const spelt = {
    ...rest,
    unit: calendar ? 'minute' : unit,
    calendar: calendar && {
      ...calendar,
      shifts: calendar.shifts?.map((row) => [row.day, row.from, row.to, row.name]).sort(),
    },
    machines: machines.filter((each) => Object.keys(each).length > 1).sort((a, b) => a.id.localeCompare(b.id)),
    workerGroups: rest.workerGroups.map((team) => ({ ...team, skills: team.skills.toSorted() })),
    jobs: jobs.map((job) => ({ ...job, operations: job.operations.map(stepOf) })),
  };
  return JSON.parse(
    JSON.stringify(spelt, (key, value) => (value === DEFAULTS[key] || value?.length === 0 ? undefined : value)),
  );
}

async function expectRoundTrip(given) {
  const shop = validateShop(given);
  const read = await parseShop([file('shop.xlsx', await shopWorkbook(shop))]);
  expect([meaningOf(read.shop), read.warnings]).toEqual([meaningOf(shop), []]);
}

test('a shop with every key comes back from a workbook', () => expectRoundTrip(realShop()));

test.each([
  ['a level in place of the mark', {}, '2027-03-01T09:30'],
  ['a speed beside a level', { speeds: { Cut: 80, Paint: 3 } }, 45_000],
])('a home, levels, locks and tools come back from a workbook, with %s', (_, speeds, start) =>
  expectRoundTrip({
    version: 1,
    calendar: { start: '2027-03-01T08:00' },
    machineGroups: ['Cut', 'Paint', 'Home'].map((id) => ({ id, machines: [`${id} 1`] })),
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Cut', 'Paint', 'Home'], home: 'Paint', levels: { Cut: 40, Home: 90 }, ...speeds },
    ],
    tools: [{ id: 'Clamp, large', count: 2 }, { id: 'Crane' }, { id: '007' }],
    jobs: [
      {
        id: 'J',
        due: 60,
        operations: [
          { group: 'Cut', duration: 5, lock: { worker: 'Ana', start }, tools: ['Clamp, large', 'Crane'] },
          { duration: 5, options: [{ machine: 'Cut 1' }, { machine: 'Paint 1' }], lock: { machine: 'Paint 1' } },
          { group: 'Home', duration: 5, lock: { start: 0 }, tools: ['007'] },
        ],
      },
    ],
  }),
);

test('tools that no step holds come back from a workbook', () =>
  expectRoundTrip({ ...realShop(), tools: [{ id: 'Crane' }] }));

test('a workbook keeps the roster, and the template asks for one by shift', async () => {
  const rosterIn = async (bytes) => (await parseShop([file('shop.xlsx', await bytes)])).roster;
  expect(await rosterIn(shopWorkbook(smallShop(), { roster: 'plan' }))).toBe('plan');
  expect(await rosterIn(shopWorkbook(smallShop()))).toBeUndefined();
  expect(await rosterIn(templateWorkbook())).toBe('shift');
});

test('with the lights out, due dates at midnight come back beside others', () => {
  const shop = realShop();
  shop.calendar.lightsOut = true;
  shop.jobs[1].due = 18 * 60;
  return expectRoundTrip(shop);
});

test('any real shop comes back from a workbook, whatever its names', async () => {
  const random = new Random(1);
  for (let i = 0; i < 40 * Number(process.env.RUNS ?? 1); i++) {
    const text = JSON.stringify(randomRealShop(random, { groups: 3, teams: 4, jobs: 5, steps: 3 }));
    const renamed = i % 2 ? text.replace(/"(J1|J2|P1|A1|x|y|B)"/g, (_, id) => JSON.stringify(NAMES[id])) : text;
    await expectRoundTrip(JSON.parse(renamed));
  }
});

test.each([1, 2, 3])('the generated two-shift shop %i comes back from a workbook, with overtime too', async (seed) => {
  const shop = generateShop({ twoShifts: true, seed, jobs: 20 });
  const workers = [shop.workerGroups[0].id];
  await expectRoundTrip(shop);
  await expectRoundTrip(
    applyChanges(shop, [{ kind: 'overtime', workers, date: '2027-03-06', from: '06:00', to: '12:00' }]),
  );
});

test('a plain shop has no sheet or column of a real one', () => {
  expect(shopSheets(smallShop()).map(({ name, head }) => [name, head.join()])).toEqual([
    ['Operations', 'Job,Step,Group,Machine,Duration,Due,Release'],
    ['Machines', 'Machine,Group'],
    ['Skills', 'Worker,Count,Turning,Milling'],
    ['Settings', 'Setting,Value'],
  ]);
});

test.each([
  [(shop) => (shop.workerGroups[1].speeds = { Paint: 50 }), '"Bo" has a speed for "Paint", but is not trained'],
  [(shop) => (shop.machines[0].family = 'black '), 'the "family" of machine "P1" would change'],
])('what tables cannot hold is refused with its place (%#)', async (change, message) => {
  const shop = realShop();
  change(shop);
  await expect(shopWorkbook(validateShop(shop))).rejects.toThrow(message);
});

test('with its optional sheets and columns left empty, the template is a plain shop', async () => {
  const { shop, warnings } = await parseShop([file('shop.xlsx', await templateWorkbook())]);
  expect([extendedKeys(shop), warnings]).toEqual([[], []]);
});
