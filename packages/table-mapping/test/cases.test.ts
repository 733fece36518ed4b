// Small exports after the forms of real ones, with invented names. Their right values are model-labelled.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { people, readCsvs, refusal, routes, warned } from './support.ts';

const START = { start: '2027-03-01T07:00' };

function tablesIn(folder) {
  const names = readdirSync(`test/fixtures/${folder}`);
  return Object.fromEntries(
    names.map((name) => [name.replace('.csv', ''), readFileSync(`test/fixtures/${folder}/${name}`, 'utf8')]),
  );
}

/** A case's folder has only the files that differ from the common ones. */
function read(name, options = {}) {
  const own = tablesIn(name);
  const common = tablesIn(name.replace(/\/.*/, '/common'));
  return readCsvs(
    { operations: null, ...common, ...(own.team_red && { skills: null }), ...own },
    { ...START, ...options },
  );
}

const TWO_ORDERS = 'WH/MO/00011: Lathe 90, Mill 120; WH/MO/00012: Saw 45, Mill 60';
const USUAL_PEOPLE = 'Ana: Saw,Lathe; Bo: Lathe,Mill; Cy: Saw,Mill';

/** The case, its routes, and what it warns of. */
const ROUTES = [
  ['exports/alternative-machine-cell', 'J1: Saw 1 30, Lathe 90'],
  [
    'exports/alternative-machine-rows',
    'J1: Saw 1 30, Lathe 1 90|Lathe 2 100, Mill 1 120',
    'other machines for one step',
  ],
  ['exports/bc-lot-size-units', '101011: Saw 30, Lathe 90; 101012: Saw 80'],
  ['exports/bc-routing', '101011: Lathe 1 90, Mill 120; 101012: Saw 45, Mill 60', 'Ending Date'],
  ['exports/e2-routing', '7011-01: Lathe 90, Mill 120; 7012-01: Saw 45'],
  ['exports/erpnext-workorder', 'MFG-WO-2027-00011: Lathe 1 90, Mill 1 120; MFG-WO-2027-00012: Saw 1 45, Mill 1 60'],
  ['exports/jobboss-operations', '7011: Lathe 90*, Mill 120; 7012: Saw 45'],
  ['exports/jobs-status-unknown', 'J1: Saw 30'],
  ['exports/negative-hours-left', 'J1: Saw 0, Lathe 120', 'overrun'],
  ['exports/odoo-de', 'WH/MO/00011: Lathe 90'],
  ['exports/odoo-fr', 'WH/MO/00011: Lathe 90'],
  ['exports/odoo-mo-children', TWO_ORDERS],
  ['exports/odoo-workorders', TWO_ORDERS],
  ['exports/odoo-workorders-no-status', TWO_ORDERS.replace('Lathe', 'Saw 30, Lathe')],
  ['exports/order-confirmed-on-steps', 'J1: Saw 30, Lathe 90; J2: Saw 45', '"Confirmed"'],
  ['exports/order-status-on-steps', 'J1: Saw 30, Lathe 90; J2: Saw 45'],
  ['exports/outside-step', 'J1: Saw 30, outside 14400, Mill 120'],
  ['exports/qty-completed', 'J1: Lathe 160'],
  ['exports/repeated-rows-per-material', 'J1: Saw 30, Lathe 180', '"Material"'],
  ['exports/routing-by-part', 'W1: Saw 30, Lathe 90; W2: Saw 18, Lathe 48'],
  ['exports/run-hours-total', 'J1: Saw 24030, Lathe 72060', '"Run Hrs" could be for one piece, or for the whole order'],
  ['exports/setup-beside-processing-time', 'J1: Saw 90, Lathe 210'],
  ['shop-floor/actual-duration-wins', 'K1: Turning 60, Milling 90'],
  ['shop-floor/assembly-before-part', 'Frame: Turning 120; Cart: Milling 30'],
  ['shop-floor/batch-size-as-quantity', 'K1: Mill A 400, Lathe A 400'],
  ['shop-floor/completed-quantity', 'K1: Turning 20*'],
  ['shop-floor/confirmed-as-done', 'K1: Turning 60, Milling 60; K2: Milling 60', '"Confirmed"'],
  ['shop-floor/decimal-hours', `K1: ${[20, 10, 60, 5, 10, 10, 40].map((minutes) => `Milling ${minutes}`).join(', ')}`],
  ['shop-floor/erp-statuses-refused', 'K1: Milling 90, Milling 90; K4: Milling 90; K5: Milling 10'],
  ['shop-floor/fixed-start', 'K1: Milling 90; K2: Milling 60', 'Fixed start'],
  ['shop-floor/job-on-hold-planned', 'K4: Milling 60'],
  ['shop-floor/mmss-under-minutes', 'K1: Turning 3600, Milling 150', 'minutes and seconds'],
  ['shop-floor/per-piece-not-multiplied', 'K1: Mill A 60'],
  ['shop-floor/setter-as-operator', 'K1: Turning 60; K2: Turning 60', 'Turning (setup)'],
  ['shop-floor/setup-dropped', 'K1: Mill A 90'],
  ['shop-floor/skills-per-machine', 'K1: Lathe B 60'],
  ['shop-floor/total-run-multiplied', 'K1: Mill A 65'],
  ['shop-floor/wait-columns', 'K1: Turning 60 +240, outside 15, Milling 60'],
];

const PEOPLE = [
  ...['by-machine', 'dates', 'footer-rows', 'name-in-upper-row', 'number-column'].map((name) => [name, USUAL_PEOPLE]),
  ...['people-in-columns', 'sheet-per-shift', 'target-actual'].map((name) => [name, USUAL_PEOPLE]),
  ['extra-columns', USUAL_PEOPLE, 'Shift'],
  ['harvey', 'Ana: Saw,Lathe; Bo: Lathe,Mill; Cy: Saw,Lathe,Mill'],
  ['pipe-list', 'Ana: Saw,Lathe; Bo: Lathe,Mill; Cy: Saw; Di: Lathe; Ed: Mill'],
  ['roles-under-machine', 'Ana: Saw,Lathe; Bo: Lathe,Mill', 'Setter'],
  ['words', 'Ana: Saw,Lathe; Bo: Mill'],
  ['x-o', USUAL_PEOPLE, '"o"'],
].map(([name, ...rest]) => [`exports/skills-${name}`, ...rest]);

const hoursOn = (day, { shop }) =>
  shop.calendar.shifts
    ?.filter((shift) => shift.day === day)
    .map(({ from, to }) => `${from}-${to}`)
    .join() ?? 'always';

const HOURS = [
  ['exports/shifts-date-times', '2027-03-02', '06:00-14:00'],
  ['exports/shifts-no-day', 'Fri', '06:00-14:00,14:00-22:00', 'no days'],
  ['exports/shifts-unnamed-file', 'Fri', '06:00-14:00,14:00-22:00', 'no days'],
  ['shop-floor/break-row-as-shift', 'Mon', '08:00-12:00,13:00-17:00'],
  ['shop-floor/hours-per-machine', 'Mon', '08:00-16:00,06:00-22:00'],
  ['shop-floor/maintenance-row-inverted', '2027-03-01', ''],
  ['shop-floor/shifts-per-person', 'Mon', '06:00-14:00,14:00-22:00', 'no hours for "Quin"'],
];

function expectWarning(reading, warning) {
  expect(warned(reading)).toEqual(warning === undefined ? '' : expect.stringContaining(warning));
}

test.each(ROUTES.map(([name, right, warning]) => ({ name, right, warning })))(
  '$name has the right steps',
  async ({ name, right, warning }) => {
    const reading = await read(name);
    expect(routes(reading)).toBe(right);
    expectWarning(reading, warning);
  },
);

test.each(PEOPLE.map(([name, right, warning]) => ({ name, right, warning })))(
  '$name has the right people',
  async ({ name, right, warning }) => {
    const reading = await read(name);
    expect(people(reading)).toBe(right);
    expectWarning(reading, warning);
  },
);

test.each(HOURS.map(([name, day, right, warning]) => ({ name, day, right, warning })))(
  '$name has the right hours',
  async ({ name, day, right, warning }) => {
    const reading = await read(name);
    expect(hoursOn(day, reading)).toBe(right);
    expectWarning(reading, warning);
  },
);

test('a capacity counts machines, one that is down does not count, and a list of holidays closes the shop', async () => {
  const counts = ({ shop }) => shop.machineGroups.map(({ machines }) => machines.length);
  expect(counts(await read('exports/machines-capacity'))).toEqual([1, 3, 2]);
  expect(counts(await read('exports/machines-down'))).toEqual([1, 1, 1]);
  expect((await read('shop-floor/holidays-sheet')).shop.calendar.closed).toEqual(['2027-03-02']);
});

test('"Must End Date" is a due date, and a job without one is due after all other work could be done', async () => {
  const dues = ({ shop }) => shop.jobs.map(({ due }) => due);
  expect(dues(await read('exports/due-unknown-heading'))).toEqual([6780, 3900]);
  expect(dues(await read('exports/due-one-missing'))).toEqual([6780, 6780 + 345]);
});

test('the cases that ask, or keep a doubtful reading, are right once they are answered', async () => {
  const asked = async (name) => (await refusal(read(name))).questions.map(({ id, likeliest }) => [id, likeliest]);
  const answered = async (name) => read(name, { answers: Object.fromEntries(await asked(name)) });
  expect(routes(await answered('exports/sap-coois'))).toBe('1000011: Lathe 90, Mill 120; 1000012: Saw 45, Mill 60');
  expect(routes(await read('exports/sap-coois', { unit: 'hours' }))).toBe(
    '1000011: Lathe 90, Mill 120; 1000012: Saw 45, Mill 60',
  );
  expect(people(await answered('exports/skills-t-training'))).toBe(USUAL_PEOPLE);
  expect(routes(await read('exports/run-hours-total', { columns: { 'Run Hrs': 'runTotal' } }))).toBe(
    'J1: Saw 150, Lathe 420',
  );
  const answers = { 'operations/unit:Duration (minutes)': 'mm:ss' };
  expect(routes(await read('shop-floor/mmss-under-minutes', { answers }))).toBe('K1: Turning 60, Milling 3');
});

test.each([...ROUTES, ...PEOPLE, ...HOURS].map(([name]) => name))(
  'the mapping of %s gives the same shop, without a warning',
  async (name) => {
    const first = await read(name);
    const again = await read(name, { mapping: JSON.parse(JSON.stringify(first.mapping)), strict: true });
    expect([again.shop, again.mapping]).toEqual([first.shop, first.mapping]);
  },
);
