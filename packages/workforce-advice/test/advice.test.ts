import { UnstaffableError, validateShop, withAbsences } from '@shopcrew/core-model';
import { allocateShop, shopBounds } from '@shopcrew/planner';
import { checkProperty, everyStaffing, randomMondays, randomShops } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adviseCurve, applyStep, OutOfReachError, shownSteps, weighWorkforce } from '../src/index.ts';

/** Much work that any machine may take, so that each further worker counts. */
const busyShop = randomShops({ staffable: false, machines: 4, jobs: 30, teams: 3 }).map((shop) => ({
  ...shop,
  jobs: shop.jobs.map(({ id, due, operations: [{ duration }] }, j) => ({
    id,
    due: due % 3,
    operations: [{ group: shop.machineGroups[j % shop.machineGroups.length].id, duration }],
  })),
}));
const anyShop = fc.oneof(
  busyShop,
  randomShops({ staffable: false, jobs: 14 }),
  randomShops({ jobs: 14, teams: 1 }),
  randomMondays({ jobs: 14, teams: 0 }),
);
const costs = fc.array(fc.constantFrom(0.1, 0.2, 0.3, 1, 2, 10), { minLength: 6, maxLength: 6 });
const byGroup = (shop, values) => Object.fromEntries(shop.machineGroups.map(({ id }, group) => [id, values[group]]));
const host = { elapsed: () => 0, pause: async () => undefined };

function boundOf(shop) {
  try {
    return allocateShop(shop).preemptiveBound;
  } catch (error) {
    if (error instanceof UnstaffableError) return null;
    throw error;
  }
}

/** The least cost of filling the seats, by trying every seat, or none, for every person. */
function cheapest(shop, seats, train, hire) {
  const people = shop.workerGroups.flatMap((team) => new Array(team.size - (team.absent ?? 0)).fill(team));
  function from(person, left) {
    if (person === people.length) return left.reduce((total, count, group) => total + count * hire[group], 0);
    const { skills, pinnedTo } = people[person];
    const options = shop.machineGroups.map(({ id }, group) =>
      left[group] === 0 || (pinnedTo ?? id) !== id
        ? Infinity
        : (skills.includes(id) ? 0 : train[group]) + from(person + 1, left.with(group, left[group] - 1)),
    );
    return Math.min(from(person + 1, left), ...options);
  }
  return Number(from(0, seats).toFixed(6));
}

test('the curve equals an enumeration of all staffings', async () => {
  let longest = 0;
  await checkProperty(400, anyShop, costs, (drawn, values) => {
    const shop = validateShop(drawn);
    const bounds = Object.values(shopBounds(shop).bounds);
    if (bounds.every((row) => row === null)) return;
    const [train, hire] = [values.slice(0, 3), values.slice(3)];
    const points = everyStaffing(bounds.map((row) => row?.length ?? 0))
      .map((seats) => [
        cheapest(shop, seats, train, hire),
        Math.max(...bounds.map((row, group) => row?.[seats[group] - 1] ?? -Infinity)),
      ])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const front = points.filter(([, bound], i) => points.slice(0, i).every((earlier) => earlier[1] > bound));
    const { steps } = weighWorkforce(shop, { trainCost: byGroup(shop, train), hireCost: byGroup(shop, hire) });
    expect(steps.map(({ cost, preemptiveBound }) => [cost, preemptiveBound])).toEqual(front);
    longest = Math.max(longest, steps.length);
  });
  expect(longest).toBeGreaterThan(3);
});

test('applying a step costs what it says, and gives exactly its bound', () =>
  checkProperty(300, anyShop, fc.constantFrom(0, 1, 12), (drawn, trainCost) => {
    const shop = validateShop(drawn);
    const workers = (list) => list.reduce((total, each) => total + each.workers, 0);
    for (const step of weighWorkforce(shop, { trainCost }).steps) {
      expect(boundOf(applyStep(shop, step))).toBe(step.preemptiveBound);
      expect(step.cost).toBe(trainCost * workers(step.train) + 10 * workers(step.hire));
    }
  }));

test('a target gives the cheapest step that reaches it, or the limit', () =>
  checkProperty(300, randomShops({ staffable: false, jobs: 14 }), fc.integer({ min: -3, max: 20 }), (drawn, above) => {
    const shop = validateShop(drawn);
    const { steps } = weighWorkforce(shop);
    const route = Math.max(
      ...shop.jobs.map(({ release, due, operations }) =>
        operations.reduce((end, { duration }) => end + duration, release - due),
      ),
    );
    const least = Math.max(route, steps.at(-1).preemptiveBound ?? route);
    const target = least + above;
    if (above < 0) {
      expect(() => weighWorkforce(shop, { target })).toThrow(
        expect.objectContaining({ constructor: OutOfReachError, leastBound: least }),
      );
    } else {
      expect(weighWorkforce(shop, { target }).steps.at(-1)).toEqual(
        steps.find(({ preemptiveBound }) => (preemptiveBound ?? target) <= target),
      );
    }
  }));

test('each absence has the bound of the shop without that person, and the spare people can all go', () =>
  checkProperty(300, randomShops({ jobs: 14 }), (drawn) => {
    const shop = validateShop(drawn);
    const { steps, absences, spare } = weighWorkforce(shop);
    const without = (list) =>
      boundOf(
        withAbsences(
          shop,
          shop.workerGroups.map(({ id }) => list.find((each) => each.workerGroup === id)?.workers ?? 0),
        ),
      );
    for (const { workerGroup, preemptiveBound } of absences) {
      expect(preemptiveBound).toBe(without([{ workerGroup, workers: 1 }]));
    }
    const bounds = absences.map(({ preemptiveBound }) => preemptiveBound ?? 1e9);
    expect(bounds).toEqual(bounds.toSorted((a, b) => b - a));
    expect(without(spare)).toBe(steps[0].preemptiveBound);
  }));

const fourJobs = (place, size) =>
  validateShop({
    machineGroups: [{ id: 'Mill', machines: ['M1'] }],
    workerGroups: [{ id: 'Crew', size, skills: ['Mill'] }],
    jobs: [1, 2, 3, 4].map((j) => ({ id: `J${j}`, due: 0, operations: [{ ...place, duration: 10 }] })),
  });

test('one more machine gains only with someone to run it', () => {
  expect(weighWorkforce(fourJobs({ group: 'Mill' }, 1)).extraMachine).toEqual({
    machineGroup: 'Mill',
    relieves: null,
    preemptiveBound: 40,
    withNewWorker: 20,
  });
  expect(weighWorkforce(fourJobs({ machine: 'M1' }, 2)).extraMachine).toMatchObject({
    relieves: 'M1',
    preemptiveBound: 20,
  });
});

test('a target out of reach names the machines and jobs', () => {
  expect(() => weighWorkforce(fourJobs({ machine: 'M1' }, 1), { target: 39 })).toThrow(
    /at best 40. The limit is the work of J1, J2, J3 and J4 on M1/,
  );
});

test('every step is planned, and no plan beats its bound', () =>
  checkProperty(25, anyShop, async (drawn) => {
    const { steps, avoidable } = await adviseCurve(validateShop(drawn), { iterations: 3 }, host);
    for (const { lmax, preemptiveBound } of [...steps, ...(avoidable?.steps ?? [])]) {
      expect(lmax).toBeGreaterThanOrEqual(preemptiveBound ?? -Infinity);
    }
  }));

test('when the time is up the curve is still complete', async () => {
  const shop = {
    ...fourJobs({ group: 'Mill' }, 1),
    machineGroups: [{ id: 'Mill', machines: ['M1', 'M2', 'M3', 'M4'] }],
  };
  const { steps } = await adviseCurve(shop, { timeLimit: 1 }, { ...host, elapsed: () => 5 });
  expect(steps.map(({ cost, preemptiveBound, lmax }) => [cost, preemptiveBound, lmax])).toEqual([
    [0, 40, null],
    [10, 20, null],
    [20, 14, null],
    [30, 10, 10],
  ]);
});

test('where jobs are set aside, `avoidable` is the advice for the shop with their soonest due dates', async () => {
  const shop = fourJobs({ group: 'Mill' }, 1);
  const eased = { ...shop, jobs: shop.jobs.map((job) => ({ ...job, due: 10 })) };
  expect((await adviseCurve(shop, { iterations: 10 }, host)).avoidable).toEqual({
    setAside: shop.jobs.map(({ id }) => ({ job: id, completion: 10, lateness: 10 })),
    ...(await adviseCurve(eased, { iterations: 10 }, host)),
  });
  expect(weighWorkforce(eased)).not.toHaveProperty('avoidable');
  expect(() => weighWorkforce(shop, { avoidableTarget: 29 })).toThrow(/avoidable lateness of 29.*at best 30/);
});

test('a summary shows the first steps and the last', () => {
  expect([shownSteps(3), shownSteps(7), shownSteps(40)]).toEqual([
    [0, 1, 2],
    [0, 1, 2, 3, 4, 5, 6],
    [0, 1, 2, 3, 15, 27, 39],
  ]);
});

test.each([
  [{ trainCost: -1 }, /`trainCost`.*negative/],
  [{ hireCost: { Mil: 3 } }, /`hireCost`.*Did you mean "Mill"/],
  [{ target: 1.5 }, /`target`.*whole number/],
])('%j is refused', (options, message) => {
  expect(() => weighWorkforce(fourJobs({ group: 'Mill' }, 1), options)).toThrow(message);
});
