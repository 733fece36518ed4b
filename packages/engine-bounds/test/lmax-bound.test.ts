import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { Budget, Random, range, sum } from '@shopcrew/primitives';
import { bestRealLmax, countedClock, everyPlacing, randomRealShop, randomRules } from '@shopcrew/testing';
import { describe, expect, it } from 'vitest';
import { lmaxBound, LmaxBounds } from '../src/lmax-bound.ts';
import { problemOf, nobodyFloats, RUNS } from './support.ts';

function boundOf(shop, allowed = {}, budget = new Budget(1e6)) {
  const problem = problemOf(shop);
  return lmaxBound(problem, { ...nobodyFloats(problem), ...allowed }, Infinity, budget);
}

const jobs = (...steps) => steps.map((step, i) => ({ id: `J${i + 1}`, due: 0, operations: [step] }));
const mills = { id: 'Mill', machines: ['M1', 'M2'] };
const ana = { id: 'Ana', size: 1, skills: ['Mill'] };
const milling = { group: 'Mill', duration: 60 };
const calendar = {
  start: '2027-03-01T06:00',
  shifts: ['Mon', 'Tue'].flatMap((day) => [
    { name: 'Early', day, from: '06:00', to: '08:00' },
    { name: 'Late', day, from: '08:00', to: '10:00' },
  ]),
};

describe('worked examples', () => {
  it('counts a person at their speed and on their shift, and names the shift that lacks people', () => {
    // 180 of work at 75% takes 240: two early shifts, with a late one between.
    const workerGroups = [
      { ...ana, shift: 'Early', speeds: { Mill: 75 } },
      { id: 'Ben', size: 1, skills: ['Saw'], shift: 'Late' },
    ];
    const machineGroups = [mills, { id: 'Saw', machines: ['S1'] }];
    const { bound, bottleneck } = boundOf({
      calendar,
      machineGroups,
      workerGroups,
      jobs: jobs(milling, milling, milling),
    });
    expect(bound).toBe(360);
    expect(bottleneck).toMatchObject({
      limit: 'workers',
      workers: 1,
      shift: 'Late',
      from: 0,
      to: 359,
      work: 180,
      capacity: 179,
    });
  });

  it('loads the machines with unattended time, and not the people', () => {
    const step = { ...milling, unattended: 55 };
    const { bound, bottleneck } = boundOf({
      machineGroups: [mills],
      workerGroups: [ana],
      jobs: jobs(step, step, step, step),
    });
    expect(bound).toBe(120);
    expect(bottleneck).toMatchObject({ limit: 'machines', work: 240, capacity: 238 });
  });

  it('counts one changeover for each family that a machine is not set up for', () => {
    const steps = ['red', 'blue', 'blue'].map((family) => ({ machine: 'M1', duration: 10, family }));
    const machineGroups = [{ ...mills, changeovers: [{ duration: 7 }] }];
    const shop = { machineGroups, machines: [{ id: 'M1', family: 'red' }], workerGroups: [ana], jobs: jobs(...steps) };
    expect(bestRealLmax(shop)).toBe(37);
    expect(boundOf(shop)).toMatchObject({ bound: 37, bottleneck: { machines: ['M1'] } });
  });

  const twoGroups = {
    machineGroups: [mills, { id: 'Saw', machines: ['S1', 'S2'] }],
    workerGroups: [{ ...ana, size: 3, skills: ['Mill', 'Saw'], speeds: { Saw: 100 } }],
    jobs: jobs(...['Mill', 'Saw'].flatMap((group) => range(3).map(() => ({ group, duration: 60 })))),
  };

  it('knows that someone who does not float serves one group', () => {
    expect(boundOf(twoGroups).bound).toBe(180);
    expect(boundOf(twoGroups, { floats: Uint8Array.of(1, 0, 0) }).bound).toBe(120);
  });

  it('gives the quick bound when it has no budget, and that of the routes when it is stopped', () => {
    expect(boundOf(twoGroups, {}, new Budget(0)).bound).toBe(120);
    expect(boundOf(twoGroups, {}, new Budget(1e6, -Infinity, () => true)).bound).toBe(60);
  });

  it('lays an overload on a fixed staffing', () => {
    expect(boundOf(twoGroups, { staffing: [2, 1] }).bottleneck).toMatchObject({
      bound: 180,
      machineGroup: 'Saw',
      workers: 1,
      limit: 'staffing',
    });
  });
});

/** Everyone can run every machine of their groups, at their own speed. */
const isSimpleToCount = (shop) => !/"(except|pinnedTo|workerGroup)"/.test(JSON.stringify(shop));

function countedRoom(shop, { machineGroup, machineGroups = [machineGroup], machines, limit, from, to }) {
  const { isThere } = countedClock(shop, to);
  const ids =
    machines ?? shop.machineGroups.flatMap((group) => (machineGroups.includes(group.id) ? group.machines : []));
  const rates = range(to - from).map((i) => {
    const seats = shop.machines.filter((machine) => ids.includes(machine.id) && isThere(machine, from + i)).length;
    const speeds = shop.workerGroups
      .filter((team) => isThere(team, from + i, true))
      .flatMap(({ size, skills, speeds }) =>
        Array(size).fill(
          Math.max(0, ...skills.filter((id) => machineGroups.includes(id)).map((id) => speeds?.[id] ?? 100)),
        ),
      );
    return limit === 'machines' ? 100 * seats : sum(speeds.sort((a, b) => b - a).slice(0, seats));
  });
  return Math.floor(sum(rates) / 100);
}

describe('on random shops', () => {
  it('is never above the optimum, and mostly at it', () => {
    const results = range(150 * RUNS).map((seed) => {
      const random = new Random(seed);
      const shop = randomRealShop(random);
      const problem = problemOf(shop);
      const allowed = randomRules(problem, random);
      const { bound, bottleneck } = lmaxBound(problem, allowed, Infinity, new Budget(1e6));
      const best = bestRealLmax(shop, { placings: everyPlacing(shop, allowed), below: bound + 1, horizon: 40 });
      expect(best, `seed ${seed}`).toBeGreaterThanOrEqual(bound);
      expect(lmaxBound(problem, allowed, bound, new Budget(1e6)).bound, `seed ${seed}`).toBe(bound);
      if (bottleneck) expect(bottleneck.work).toBeGreaterThan(bottleneck.capacity);
      return { bound, best };
    });
    const finite = results.filter(({ bound }) => bound < Infinity);
    expect(finite.filter(({ bound, best }) => bound === best).length).toBeGreaterThan(0.7 * finite.length);
  }, 600_000);

  it('gives an overload the room that counting each unit of time gives', () => {
    const limits = new Set();
    for (const seed of range(80 * RUNS)) {
      const shop = randomRealShop(new Random(seed, 2), { jobs: 6 });
      const { bottleneck } = boundOf(shop, {}, new Budget(0));
      if (!bottleneck || !isSimpleToCount(shop)) continue;
      limits.add(bottleneck.limit);
      expect(bottleneck.capacity, `seed ${seed}`).toBe(countedRoom(shop, bottleneck));
    }
    expect([...limits].sort()).toEqual(['machines', 'workers']);
  }, 600_000);

  it('finds the least bound of all allocations, and stays below it when cut short', () => {
    for (const seed of range(40 * RUNS)) {
      const random = new Random(seed, 1);
      const shop = randomRealShop(random, { groups: 3, teams: 5, jobs: 12, steps: 3 });
      const problem = problemOf(shop);
      const allowed = randomRules(problem, random);
      const bounds = new LmaxBounds(problem, allowed, Infinity, new Budget(1e8));
      const numberOf = ([id], p) =>
        allowed.floats[p] ? FLOATING : id ? shop.machineGroups.findIndex((group) => group.id === id) : UNASSIGNED;
      const least = Math.min(
        ...everyPlacing(shop, allowed).map((placing) => bounds.of(Int32Array.from(placing, numberOf)).bound),
      );
      const { bound, allocation } = bounds.least();
      expect(bound, `seed ${seed}`).toBe(least);
      if (least < Infinity) expect(bounds.of(allocation).bound).toBe(least);
      expect(lmaxBound(problem, allowed, Infinity, new Budget(random.below(6000))).bound).toBeLessThanOrEqual(least);
    }
  }, 600_000);
});
