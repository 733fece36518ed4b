import { UnstaffableError } from '@shopcrew/core-model';
import { allocateByBound } from '@shopcrew/engine-search';
import { Random, range, sum } from '@shopcrew/primitives';
import { everyPlacing } from '@shopcrew/testing';
import { expect, it } from 'vitest';
import { allocateShop } from '../src/questions/allocate.ts';
import { shopBounds } from '../src/questions/bounds.ts';

const GROUPS = ['A', 'B', 'C'];
const group = (id, machines) => ({ id, machines: range(machines).map((m) => `${id}${m}`) });
const job = (id, due, step) => ({ id: `J${id}`, due, operations: [step] });

/** Every job is one step that is ready now, so the bound of an allocation can be counted out. */
function shopWithSpeeds(random) {
  const workerGroups = range(5).map((t) => {
    const skills = GROUPS.filter((_, g) => g === t % 3 || random.below(2) === 0);
    const speeds = Object.fromEntries(skills.map((id) => [id, random.between(40, 130)]));
    return { id: `T${t}`, size: t === 0 ? 2 : 1, skills, speeds };
  });
  const jobs = range(24).map((j) =>
    job(j, random.below(40), { group: GROUPS[j % 3], duration: random.between(1, 20) }),
  );
  return { machineGroups: GROUPS.map((id) => group(id, random.between(2, 3))), workerGroups, jobs };
}

function countedBound({ machineGroups, workerGroups, jobs }, placing) {
  const people = workerGroups.flatMap((team) => Array(team.size).fill(team));
  return Math.max(
    ...machineGroups.flatMap(({ id, machines }) => {
      const speeds = people
        .flatMap((team, p) => (placing[p].includes(id) ? team.speeds[id] : []))
        .sort((a, b) => b - a);
      const own = jobs.filter(({ operations }) => operations[0].group === id);
      const alone = ({ operations }) => Math.ceil((100 * operations[0].duration) / (speeds[0] ?? 0));
      return own.flatMap((each) => {
        const sooner = own.filter(({ due }) => due <= each.due);
        const work = sum(sooner.map(({ operations }) => operations[0].duration));
        const ends = [
          alone(each),
          (100 * work) / sum(speeds.slice(0, machines.length)),
          sum(sooner.map(alone)) / machines.length,
        ];
        return ends.map((end) => Math.ceil(end) - each.due);
      });
    }),
  );
}

it('with speeds alone, allocates for the least bound of all allocations', () => {
  for (const seed of range(25)) {
    const shop = shopWithSpeeds(new Random(seed));
    const least = Math.min(...everyPlacing(shop).map((placing) => countedBound(shop, placing)));
    const result = allocateShop(shop);
    const placing = result.assignments.flatMap(({ machineGroup, workers }) => Array(workers).fill([machineGroup]));
    expect(result).toMatchObject({ preemptiveBound: least, bound: least, lowerBound: least, search: null });
    expect(countedBound(shop, placing)).toBe(least);
  }
});

const shop = {
  machineGroups: [group('A', 2), group('B', 2), group('C', 1)],
  workerGroups: [
    { id: 'Ana', size: 1, skills: ['A', 'B'], speeds: { A: 50 } },
    { id: 'Ben', size: 1, skills: ['A', 'B'], speeds: { A: 200 } },
  ],
  jobs: range(6).map((j) => job(j, 0, { group: j < 4 ? 'A' : 'B', duration: 100 })),
};

it('sends the quick person to the heavy work', () => {
  expect(allocateShop(shop)).toMatchObject({
    preemptiveBound: 200,
    assignments: [
      { workerGroup: 'Ana', machineGroup: 'B' },
      { workerGroup: 'Ben', machineGroup: 'A' },
    ],
  });
});

it('does not claim the least bound when the search is cut short', () => {
  const claims = range(10).map((seed) => {
    const shop = shopWithSpeeds(new Random(seed));
    const least = Math.min(...everyPlacing(shop).map((placing) => countedBound(shop, placing)));
    const { preemptiveBound, bound, lowerBound } = allocateByBound(shop, 0);
    expect(lowerBound).toBeLessThanOrEqual(least);
    expect(preemptiveBound).toBe(bound === lowerBound ? least : null);
    return preemptiveBound;
  });
  expect(claims).toContain(null);
});

it('bounds a group by its fastest people, who may beat the bound at the usual speed', () => {
  expect(shopBounds(shop).bounds).toEqual({ A: [200, 160], B: [200, 100], C: null });
});

it('says so when nobody can do some work', () => {
  const jobs = [...shop.jobs, job(9, 0, { group: 'C', duration: 5 })];
  expect(() => shopBounds({ ...shop, jobs })).toThrow(UnstaffableError);
  expect(() => allocateShop({ ...shop, jobs })).toThrow(UnstaffableError);
});
