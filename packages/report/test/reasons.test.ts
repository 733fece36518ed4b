// The reasons that a planner is given, in shops whose true reason is plain to see.
import { validateShop } from '@shopcrew/core-model';
import { mainWaitIn } from '@shopcrew/plan-analysis';
import { planShop } from '@shopcrew/planner';
import { expect, test } from 'vitest';
import { describeCause } from '../src/plan/plan-cause.ts';
import { describeMainWait, describeTally, tallyWaits } from '../src/plan/waits.ts';
import { planSheets } from '../src/sheets/plan-sheets.ts';
import { timeFormat } from '../src/time/time-format.ts';

const HOST = { elapsed: () => 0, pause: async () => undefined };
const WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

async function planned(given) {
  const shop = validateShop(given);
  const plan = await planShop(shop, { iterations: 4 }, HOST);
  const waits = plan.jobs.flatMap((job) => mainWaitIn(shop, plan)(job) ?? []).map(describeMainWait);
  return { shop, plan, waits };
}

const threeJobs = (where, workerGroups = [{ id: 'Chen', size: 1, skills: ['Milling'] }]) => ({
  machineGroups: [{ id: 'Milling', machines: ['5-axis', 'Mill 1'] }],
  workerGroups,
  jobs: ['A', 'B', 'C'].map((id) => ({ id, due: 480, operations: [{ ...where, duration: 360 }] })),
});

test.each([
  [{ machine: '5-axis' }, 'machine 5-axis'],
  [{ options: [{ machine: '5-axis' }] }, 'machine 5-axis'],
  [{ group: 'Milling' }, 'people in Milling'],
])('an idle machine blames the people only if the step may use it: %j', async (where, reason) => {
  expect((await planned(threeJobs(where))).waits).toEqual([reason, reason]);
});

test('someone who is idle but may not do the step is not free for it', async () => {
  const teams = ['Chen', 'Dara'].map((id) => ({ id, size: 1, skills: ['Milling'] }));
  const shop = threeJobs({ options: ['5-axis', 'Mill 1'].map((machine) => ({ machine, workerGroup: 'Chen' })) }, teams);
  shop.jobs.push({
    id: 'D',
    due: 480,
    operations: [{ options: [{ machine: 'Mill 1', workerGroup: 'Dara' }], duration: 1 }],
  });
  expect((await planned(shop)).waits).toEqual(['people in Milling', 'people in Milling']);
});

/** Back from 48 h of hardening on Wednesday night, and due on Thursday night. */
const hardened = (person, machine) => ({
  calendar: {
    start: '2027-01-11T06:00',
    shifts: WEEK.flatMap((day) => [
      { name: 'Early', day, from: '06:00', to: '14:00' },
      { name: 'Late', day, from: '14:00', to: '22:00' },
    ]),
  },
  machineGroups: [{ id: 'Grind', machines: ['G1'] }],
  machines: [{ id: 'G1', ...machine }],
  workerGroups: [{ id: 'Ian', size: 1, skills: ['Grind'], shift: 'Early', ...person }],
  jobs: [
    {
      id: 'A',
      due: 64 * 60,
      operations: [
        { outside: true, duration: 48 * 60 },
        { machine: 'G1', duration: 120 },
      ],
    },
  ],
});

test("a vendor's standard time is no wait, and whoever is missing is named", async () => {
  const away = { away: [{ from: '2027-01-14T00:00', to: '2027-01-16T00:00' }] };
  expect((await planned(hardened(away, {}))).waits).toEqual(['working hours in Grind: Ian is away']);
  expect((await planned(hardened({}, away))).waits).toEqual(['working hours in Grind: G1 is down']);
});

test('the waits of the late jobs are told beside an overload somewhere else', async () => {
  const job = (id, due, machine, duration) => ({ id, due, operations: [{ machine, duration }] });
  const { shop, plan } = await planned({
    machineGroups: [
      { id: 'Saw', machines: ['S'] },
      { id: 'Inspect', machines: ['I'] },
    ],
    workerGroups: ['Saw', 'Inspect'].map((skill) => ({ id: `${skill} crew`, size: 1, skills: [skill] })),
    jobs: [...[1, 2, 3, 4, 5].map((i) => job(`S${i}`, 10, 'S', 10)), job('I1', 90, 'I', 90), job('I2', 90, 'I', 90)],
  });
  const waits = '4 late jobs waited most for machines in Saw; 1 for machines in Inspect.';
  const [summary] = planSheets(shop, plan);
  const told = ['brief', 'full'].map((length) => describeCause(shop, plan, timeFormat(shop), length));
  for (const words of [...told, summary.rows.find(([name]) => name === 'Why')[1]]) {
    expect(words).toMatch(/^The bottleneck is Inspect\./);
    expect(words).toContain(waits);
  }
});

test('jobs that are overdue already still show their queue', async () => {
  const shop = threeJobs({ machine: '5-axis' });
  const { waits } = await planned({ ...shop, jobs: shop.jobs.map((job) => ({ ...job, due: -9000 })) });
  expect(waits.sort()).toEqual(['machine 5-axis', 'machine 5-axis', 'nothing: overdue']);
});

test('assemblies count together, and the sentence suits the number of jobs', () => {
  const waits = [
    ...['P1', 'P2', 'P3'].map((place) => ({ kind: 'part', place })),
    ...['Saw', 'Saw', 'Mill'].map((place) => ({ kind: 'turn', place })),
    { kind: 'route', place: '' },
  ];
  expect(
    describeTally(
      tallyWaits({ jobs: waits }, (wait) => wait),
      4,
    ),
  ).toBe('3 late jobs waited most for a part; 2 for their turn in Saw; 1 for its turn in Mill.');
});
