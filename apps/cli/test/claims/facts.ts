// What is true of a tiny shop, by exhaustive search and from the shop file.
import { validateShop } from '@shopcrew/core-model';
import { shopBounds } from '@shopcrew/planner';
import { everyAllocation, everyHold, presentPeople, randomMornings, workingGroupIds } from '@shopcrew/testing';
import { hasExactCurve } from '@shopcrew/workforce-advice';
import fc from 'fast-check';

export const HOST = { elapsed: () => 0, pause: async () => undefined };

/** Four groups that all have work, and a few people who each know two of them in a ring. */
const ringShops = fc
  .noBias(
    fc.tuple(
      fc.constantFrom([0, 2], [0, 1, 2], [0, 1, 1, 2, 3]),
      fc.array(fc.integer({ min: 4, max: 9 }), { minLength: 6, maxLength: 6 }),
    ),
  )
  .map(([firstSkills, durations]) => ({
    machineGroups: [0, 1, 2, 3].map((g) => ({ id: `G${g}`, machines: [0, 1].map((m) => `M${g}.${m}`) })),
    workerGroups: firstSkills.map((g, t) => ({ id: `W${t}`, size: 1, skills: [`G${g}`, `G${(g + 1) % 4}`] })),
    jobs: durations.map((duration, j) => ({
      id: `J${j}`,
      release: 0,
      due: 0,
      operations: [{ machine: ['M0.0', 'M1.0', 'M2.0', 'M3.0', 'M2.1', 'M3.1'][j], duration }],
    })),
  }));

/** Due dates are drawn close together in half of them, so that groups are overloaded and not only routes too long. */
const unweighted = fc
  .tuple(
    fc.oneof(
      ringShops,
      randomMornings({ groups: 2, jobs: 5, steps: 2, teams: 1 }),
      randomMornings({ groups: 3, jobs: 6, steps: 1, teams: 2, staffable: false }),
      randomMornings({ groups: 5, machines: 2, jobs: 6, steps: 1, teams: 3, staffable: false }),
    ),
    fc.boolean(),
  )
  .map(([shop, crowded]) =>
    validateShop(
      crowded
        ? { ...shop, jobs: shop.jobs.map((job) => ({ ...job, release: job.release % 3, due: job.due % 4 })) }
        : shop,
    ),
  );

/** A third have weights of 1, and a third some jobs without a due date too. Each group keeps some work that is due. */
export const tinyShops = fc.tuple(unweighted, fc.constantFrom(undefined, [1], [1, 0])).map(([shop, weights]) => {
  if (!weights) return shop;
  const weighted = validateShop({
    ...shop,
    jobs: shop.jobs.map((job, j) => ({ ...job, weight: weights[j % weights.length] })),
  });
  return hasExactCurve(weighted) ? weighted : shop;
});

export function routeOf(shop, id) {
  const { release = 0, due, weight, operations } = shop.jobs.find((job) => job.id === id);
  if (weight === 0) return -Infinity;
  return operations.reduce((end, { duration }) => end + duration, release) - due;
}

export function ableIn(shop, groups) {
  return presentPeople(shop).filter((person) => person.groups.some((id) => groups.includes(id)));
}

/** The least, over every allocation, of the largest group bound. Infinity if there is no plan without floaters. */
export function boundOf(shop) {
  if (everyHold(shop).length === 0) return Infinity;
  const { bounds } = shopBounds(shop);
  const worst = (people) =>
    Math.max(...workingGroupIds(shop).map((id) => bounds[id][people.filter(([own]) => own === id).length - 1]));
  return Math.min(...everyAllocation(shop).map(worst));
}

/** The same work, with a person for each machine, which no workforce can beat. */
export function withAnyWorkforce(shop) {
  const jobs = shop.jobs.map((job) => ({
    ...job,
    operations: job.operations.map((step) => ({ ...step, worker: undefined })),
  }));
  const workerGroups = shop.machineGroups.map(({ id, machines }) => ({ id, size: machines.length, skills: [id] }));
  return { ...shop, jobs, workerGroups };
}

/** Whether "W1 is absent and 2 of W2 are pinned to G0" names exactly those who are trained but cannot work in the groups. */
export function namesUnavailable(shop, groups, text) {
  const parts = shop.workerGroups
    .filter(({ skills }) => skills.some((id) => groups.includes(id)))
    .flatMap(({ id, size, absent = 0, pinnedTo }) => [
      { id, size, number: absent, why: 'absent' },
      { id, size, number: pinnedTo && !groups.includes(pinnedTo) ? size - absent : 0, why: `pinned to ${pinnedTo}` },
    ])
    .filter(({ number }) => number > 0)
    .map(({ id, size, number, why }) => `${size > 1 ? `${number} of ` : ''}${id} ${number > 1 ? 'are' : 'is'} ${why}`);
  const said = text.split(/, | and /).filter((part) => !part.includes('more cannot'));
  return said.every((part, i) => part === parts[i]) && (said.length === parts.length || text.includes('more cannot'));
}

/** One person, and jobs of one step, each as its release, duration and due date. */
export const onePerson = (machines, ...jobs) =>
  validateShop({
    machineGroups: [{ id: 'G0', machines }],
    workerGroups: [{ id: 'W0', size: 1, skills: ['G0'] }],
    jobs: jobs.map(([release, duration, due], j) => ({
      id: `J${j}`,
      release,
      due,
      operations: [{ group: 'G0', duration }],
    })),
  });
