import { applyChanges, GOALS, validateShop } from '@shopcrew/core-model';
import { checkPlan } from '@shopcrew/plan-checker';
import { planShop } from '@shopcrew/planner';
import { Random } from '@shopcrew/primitives';
import { bestRealFigures, checkProperty, randomRealShop } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adviseShop, applyStep, findMoves } from '../src/index.ts';
import { UNCHANGED } from '../src/moves/candidate.ts';
import { candidatesFor } from '../src/moves/find-moves.ts';
import { outlookOf } from '../src/moves/outlook.ts';
import { Race } from '../src/moves/race.ts';
import { roundsFor, trialsIn } from '../src/moves/rounds.ts';
import { TrialRunner } from '../src/moves/trial-runner.ts';

const host = { elapsed: () => 0, pause: async () => undefined };
const FEW = { iterations: 2 };
const WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const EARLY = WEEK.map((day) => ({ name: 'Early', day, from: '06:00', to: '14:00' }));
const LATE = WEEK.map((day) => ({ name: 'Late', day, from: '14:00', to: '22:00' }));
const FRIDAY = { start: '2027-03-05T06:00', shifts: EARLY };

const person = (id, skills, more = {}) => ({ id, size: 1, skills, ...more });
const job = (id, group, duration, due) => ({ id, due, operations: [{ group, duration }] });
const overtime = (workers, date, from, to) => ({ kind: 'overtime', workers, date, from, to });
const shopOf = (workerGroups, jobs, more = {}) =>
  validateShop({
    machineGroups: [
      { id: 'Mill', machines: ['M1'] },
      { id: 'Saw', machines: ['S1'] },
    ],
    workerGroups,
    jobs,
    ...more,
  });
const twoMills = {
  machineGroups: [
    { id: 'Mill', machines: ['M1', 'M2'] },
    { id: 'Saw', machines: ['S1'] },
  ],
};
const movesOf = async (shop, options) => (await adviseShop(shop, { ...FEW, ...options }, host)).moves;
const triedOn = async (shop) => candidatesFor(shop, await planShop(shop, FEW, host)).flatMap(({ changes }) => changes);

/** From Friday morning to Monday 14:00 there are 16 hours, and the mill has 22 of work. */
const busyMill = (chen = {}, calendar = FRIDAY) =>
  shopOf(
    [person('Chen', ['Mill'], chen), person('Sam', ['Saw'])],
    [job('A', 'Mill', 660, 960), job('B', 'Mill', 660, 960), job('C', 'Saw', 30, 960)],
    { calendar },
  );

test('people are thought short only where a machine that the step may use stands still', async () => {
  const shortIn = async (operations, chen) => {
    const jobs = ['A', 'B', 'C'].map((id) => ({ id, due: 480, operations }));
    const shop = shopOf([person('Chen', ['Mill'], chen)], jobs, { ...twoMills, calendar: FRIDAY });
    return outlookOf(shop, await planShop(shop, FEW, host)).shortOfPeople.map(({ machineGroup }) => machineGroup);
  };
  const atVendor = [
    { outside: true, duration: 600 },
    { machine: 'M1', duration: 10 },
  ];
  expect(await shortIn([{ machine: 'M1', duration: 360 }])).toEqual([]);
  expect(await shortIn([{ group: 'Mill', duration: 360 }])).toEqual(['Mill']);
  expect(await shortIn(atVendor)).toEqual([]);
  expect(await shortIn(atVendor, { away: [{ from: 480, to: 960 }] })).toEqual(['Mill']);
});

test('where only machine time is short, overtime is advised and no move of people is tried', async () => {
  const { today, found } = await movesOf(busyMill());
  expect(today).toMatchObject({ lateJobs: 1, lmax: 360 });
  expect(found).toContainEqual({
    changes: [overtime(['Chen'], '2027-03-06', '06:00', '12:00')],
    cost: 0.6,
    gain: 1.5,
    after: { lmax: 0, lateJobs: 0, totalLateness: 0, weightedLateness: 0, weightedLateJobs: 0 },
  });
  expect(new Set((await triedOn(busyMill())).map(({ kind, workers }) => `${kind} ${workers}`))).toEqual(
    new Set(['overtime Chen']),
  );
});

test.each([
  ['on leave', { away: [{ from: '2027-03-06T06:00', to: '2027-03-07T00:00' }] }, FRIDAY],
  ['just before leave', { away: [{ from: '2027-03-08T00:00', to: '2027-03-09T00:00' }] }, FRIDAY],
  ['on a holiday', {}, { ...FRIDAY, closed: ['2027-03-06'] }],
])('nobody is called in %s', async (_, chen, calendar) => {
  const dates = (await triedOn(busyMill(chen, calendar))).map(({ date }) => date);
  expect(dates).toContain('2027-03-05');
  expect(dates).not.toContain('2027-03-06');
});

test('overtime keeps the rest between shifts and a free Sunday, and adds no hours after the work is due', async () => {
  const shop = shopOf([person('Lee', ['Mill'], { shift: 'Late' })], [job('A', 'Mill', 1500, 1440)], {
    calendar: { ...FRIDAY, shifts: [...EARLY, ...LATE] },
  });
  const added = (await triedOn(shop)).filter(({ kind, from }) => kind === 'overtime' && from !== '12:00');
  expect(new Set(added.map(({ date, from, to }) => `${date} ${from} ${to}`))).toEqual(
    new Set(['2027-03-05 22:00 24:00', '2027-03-06 14:00 20:00']),
  );
});

test('someone is moved to the shift in which the machine stands still', async () => {
  const early = { shift: 'Early' };
  const shop = shopOf(
    [person('Ana', ['Mill'], early), person('Bo', ['Mill'], early), person('Sam', ['Saw'], { shift: 'Late' })],
    [job('A', 'Mill', 480, 960), job('B', 'Mill', 480, 960)],
    { calendar: { ...FRIDAY, shifts: [...EARLY, ...LATE] } },
  );
  expect((await movesOf(shop)).found[0]).toMatchObject({
    changes: [{ kind: 'shift', shift: 'Late' }],
    cost: 0.5,
    after: { lateJobs: 0 },
  });
});

/** Sam saws for a moment, and could then take the second mill. */
const spareSawyer = (skills) =>
  shopOf(
    [person('Chen', ['Mill']), person('Sam', skills)],
    [job('A', 'Mill', 60, 70), job('B', 'Mill', 60, 70), job('C', 'Saw', 10, 70)],
    twoMills,
  );

test('the moves are ranked by their gain for the cost', async () => {
  const firstOf = async (skills, costs) => (await movesOf(spareSawyer(skills), costs)).found[0];
  expect(await firstOf(['Saw', 'Mill'])).toMatchObject({ changes: [], float: ['Sam'], cost: 0.2 });
  expect(await firstOf(['Saw'])).toMatchObject({ changes: [{ kind: 'train' }], float: ['Sam'], cost: 1.2 });
  expect(await firstOf(['Saw'], { floatCost: 3, hireCost: { Mill: 2 } })).toMatchObject({
    changes: [{ kind: 'hire', machineGroup: 'Mill' }],
    cost: 2,
  });
});

test('beside an overdue job, a move counts for what it does for the others', async () => {
  const shop = spareSawyer(['Saw', 'Mill']);
  shop.jobs[2].due = -500;
  const { today, found } = await movesOf(shop);
  expect([today, found[0].after]).toMatchObject([
    { lmax: 510, lateJobs: 2 },
    { lmax: 510, lateJobs: 1 },
  ]);
});

async function raceOf(shop, present, candidates) {
  const race = new Race(present, 'latest', new TrialRunner(shop, present, 'latest', FEW, host), () => 1);
  const moves = candidates.map((candidate) => ({ ...UNCHANGED, ...candidate }));
  return { found: await race.run(moves, roundsFor(moves.length, Infinity)), today: race.today };
}

test('a useless move is not advised, though its plan is better than the poor one that it began with', async () => {
  const withDues = (a, b) =>
    shopOf(
      [person('Chen', ['Mill']), person('Sam', ['Saw'])],
      [job('A', 'Mill', 600, a), job('B', 'Mill', 600, b), { ...job('C', 'Saw', 100, 900), release: 480 }],
      { calendar: FRIDAY },
    );
  const shop = withDues(600, 1100);
  const reversed = await planShop(withDues(1100, 600), FEW, host);
  const poor = await planShop(shop, FEW, host, 'kept', reversed);
  const { found, today } = await raceOf(shop, poor, [
    { changes: [overtime(['Sam'], '2027-03-06', '06:00', '12:00')] },
    { changes: [{ kind: 'train', workers: ['Chen'], machineGroup: 'Saw' }], seats: new Map([['Chen', 'Mill']]) },
  ]);
  expect([poor.lmax, today.lmax, found]).toEqual([600, 100, []]);
});

test('a move that only adds to another is not advised unless it gains more', async () => {
  const shop = busyMill();
  const saturday = overtime(['Chen'], '2027-03-06', '06:00', '12:00');
  const { found } = await raceOf(shop, await planShop(shop, FEW, host), [
    { changes: [saturday] },
    { changes: [saturday, overtime(['Chen'], '2027-03-05', '14:00', '16:00')] },
  ]);
  expect(found.map(({ candidate }) => candidate.changes)).toEqual([[saturday]]);
});

test('overtime does not hurry an outside step, and is not advised for one', async () => {
  const plated = { id: 'A', due: 900, operations: [{ outside: true, duration: 1000 }] };
  const shop = shopOf([person('Sam', ['Saw'])], [plated, job('C', 'Saw', 2000, 9000)], { calendar: FRIDAY });
  const changes = [overtime(['Sam'], '2027-03-06', '06:00', '12:00')];
  expect((await planShop(applyChanges(shop, changes), FEW, host)).lateJobs).toBe(1);
  expect((await raceOf(shop, await planShop(shop, FEW, host), [{ changes }])).found).toEqual([]);
});

const FIRST_TWO = {
  latest: ['lmax', 'weightedLateness'],
  total: ['weightedLateness', 'lmax'],
  count: ['weightedLateJobs', 'weightedLateness'],
};

test("a move's figures are those of a sound plan of its shop, and no plan of the unchanged shop has them", async () => {
  let advised = 0;
  await checkProperty(20, fc.noBias(fc.nat()), fc.constantFrom(...GOALS), async (seed, goal) => {
    const shop = validateShop(randomRealShop(new Random(seed)));
    const options = { goal, iterations: 1, float: 'none' };
    const present = await planShop(shop, options, host).catch((error) => void expect(error.code).toBe('unstaffable'));
    if (!present) return;
    const { moves, todayPlan, plans } = await findMoves(shop, present, { goal, ...FEW }, host);
    expect(checkPlan(shop, todayPlan).faults).toEqual([]);
    expect(todayPlan).toMatchObject(moves.today);
    for (const [i, move] of moves.found.entries()) {
      expect(checkPlan(applyStep(shop, move), plans[i]).faults).toEqual([]);
      expect(plans[i]).toMatchObject({ ...move.after, floaters: move.float ?? [] });
      const [first, second] = FIRST_TWO[goal].map((name) => Math.max(0, move.after[name]));
      const below = [first, second + 1];
      expect(bestRealFigures(shop, FIRST_TWO[goal], { below })).toEqual(below);
      advised++;
    }
  });
  expect(advised).toBeGreaterThan(3);
});

test('under iterations the moves do not depend on the clock', async () => {
  let now = 0;
  const slow = { ...host, elapsed: () => now++ };
  expect((await adviseShop(busyMill(), FEW, slow)).moves).toEqual(await movesOf(busyMill()));
});

test('when the time is up, a real shop is still planned and its moves are counted as untried', async () => {
  const { moves } = await adviseShop(busyMill({ shift: 'Early' }), { timeLimit: 1 }, { ...host, elapsed: () => 5 });
  expect(moves).toMatchObject({ today: { lateJobs: 1 }, tried: 0, found: [] });
  expect(moves.untried).toBeGreaterThan(0);
});

test('a race has no more trials than there is room for', () =>
  checkProperty(100, fc.integer({ min: 1, max: 20 }), fc.integer({ min: 0, max: 80 }), (moves, room) => {
    const rounds = roundsFor(moves, room);
    expect(trialsIn(rounds, () => 1)).toBeLessThanOrEqual(room);
    expect(rounds.length > 0).toBe(room >= 5);
  }));

test.each([
  [{ target: 0 }, /`target`.*only for a shop without shifts.*Leave it out/s],
  [{ overtimeCost: -1 }, /`overtimeCost`.*negative/],
  [{ shiftCost: { Mill: 1 } }, /`shiftCost`.*is a number/],
  [{ trainCost: { Mil: 1 } }, /Did you mean "Mill"/],
])('%j is refused for a real shop', async (options, message) => {
  await expect(movesOf(busyMill({ shift: 'Early' }), options)).rejects.toThrow(message);
});
