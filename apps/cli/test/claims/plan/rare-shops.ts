// Real shops that bring out what the random ones seldom say.
import { validateShop } from '@shopcrew/core-model';

/** Each team is its skills and any other keys, and each job its machine, release and due date. A step takes 2. */
function shopOf(teams, jobs) {
  const groups = [...new Set(teams.flatMap(([skills]) => skills))];
  return {
    machineGroups: groups.map((g) => ({ id: `G${g}`, machines: [`M${g}.0`, `M${g}.1`] })),
    workerGroups: teams.map(([skills, rest], t) => ({
      id: `W${t}`,
      size: 1,
      skills: skills.map((g) => `G${g}`),
      ...rest,
    })),
    jobs: jobs.map(([machine, release, due], j) => ({
      id: `J${j}`,
      release,
      due,
      operations: [{ machine, duration: 2 }],
    })),
  };
}

/** The same work in a real shop, with one shift on Monday and Tuesday. */
function onShift(shop, to = '14:00') {
  const shifts = ['Mon', 'Tue'].map((day) => ({ name: 'Early', day, from: '06:00', to }));
  const workerGroups = shop.workerGroups.map((team) => ({ ...team, shift: 'Early' }));
  return validateShop({ ...shop, calendar: { start: '2027-03-01T06:00', shifts }, workerGroups });
}

const eachOn = (...machines) => machines.map((machine) => [machine, 0, 2]);
const TOO_FEW = shopOf([[[0, 1]], [[2, 3]], [[0], { absent: 1 }]], eachOn('M0.0', 'M1.0', 'M2.0', 'M3.0'));
const ALL_ROUND = shopOf([[[0, 1], { size: 4 }]], eachOn('M0.0', 'M0.0', 'M1.0'));
const ONE_BUSY_MACHINE = shopOf(
  [[[0], { size: 2 }]],
  [
    ['M0.0', 5, 7],
    ['M0.0', 5, 7],
  ],
);

const AWAY = { away: [{ from: 1, to: 2 }] };
const TIME_OFF = { ...shopOf([[[0], AWAY]], eachOn('M0.0', 'M0.0', 'M0.1')), machines: [{ id: 'M0.1', ...AWAY }] };
const NO_DATES = shopOf(
  [[[0], AWAY]],
  [
    ['M0.0', 0, 0],
    ['M0.1', 0, 0],
  ],
);

/** G0 has two steps on Monday and G1 two on Tuesday, and W2 can do both. Each is due so long after its release. */
function twoDays(slack) {
  const jobs = [
    ['M0.0', 0],
    ['M0.1', 0],
    ['M1.0', 10],
    ['M1.1', 10],
  ].map(([machine, release]) => [machine, release, release + slack]);
  return shopOf([[[0]], [[1]], [[0, 1]]], jobs);
}

const withLocks = (shop, ...locks) => ({
  ...shop,
  jobs: shop.jobs.map((job, j) => ({ ...job, operations: [{ ...job.operations[0], lock: locks[j] }] })),
});
const CLASHING = withLocks(shopOf([[[0]]], eachOn('M0.0', 'M0.0', 'M0.0', 'M0.0')), ...Array(4).fill({ start: 1 }));

const withStep = (shop, step) => ({ ...shop, jobs: [{ id: 'J0', due: 2, operations: [{ duration: 2, ...step }] }] });
const ONE_ABSENT = shopOf(
  [
    [[0], { except: ['M0.1'] }],
    [[0], { absent: 1 }],
  ],
  [],
);
const LOCKED_TO_ABSENT = withStep(ONE_ABSENT, { machine: 'M0.0', lock: { worker: 'W1' } });
const BARRED = withStep(ONE_ABSENT, { group: 'G0', lock: { machine: 'M0.1' } });
const RUNS_ALONE = withStep(ONE_ABSENT, {
  options: [{ machine: 'M0.0', unattended: 2 }, { machine: 'M0.1' }],
  lock: { worker: 'W1' },
});

/** On Tuesday W2 is needed in G0 too, for lighter work than that in G1. */
const WEIGHED = shopOf(
  [[[0]], [[1]], [[0, 1]]],
  [0, 10, 10].flatMap((release, pair) => [0, 1].map((m) => [`M${pair === 2 ? 1 : 0}.${m}`, release, release + 2])),
);
WEIGHED.jobs.forEach((job, j) => (job.weight = [5, 5, 1, 1, 3, 3][j]));

/** Its paint is dry in the evening, after its date. */
const DRIES_AT_NIGHT = {
  ...shopOf([[[0]]], []),
  jobs: [{ id: 'J0', due: 10, dueAt: '2027-03-01T06:30', operations: [{ machine: 'M0.0', duration: 2, wait: 600 }] }],
};

/** Each with the options of its plan, and perhaps the end of a short shift. */
export const RARE_REAL_SHOPS = [
  [TOO_FEW, {}],
  [ALL_ROUND, { float: 'all' }],
  [ONE_BUSY_MACHINE, {}],
  [TIME_OFF, {}],
  [NO_DATES, {}],
  [twoDays(2), {}, '06:10'],
  [twoDays(1), {}, '06:10'],
  [twoDays(1), { goal: 'total' }, '06:10'],
  [twoDays(2), { roster: 'shift' }, '06:10'],
  [WEIGHED, { goal: 'count' }, '06:10'],
  [DRIES_AT_NIGHT, {}, '06:10'],
  [BARRED, {}],
  [RUNS_ALONE, {}],
  [CLASHING, {}],
  [LOCKED_TO_ABSENT, {}],
]
  .map(([shop, options, closes]) => [onShift(shop, closes), options])
  .concat([[validateShop(NO_DATES), {}]]);
