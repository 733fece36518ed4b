// Whether each sentence of `allocate` is true, by exhaustive search.
import { measureOverload } from '@shopcrew/plan-checker';
import { shopBounds } from '@shopcrew/planner';
import { optimumOf, workingGroupIds } from '@shopcrew/testing';
import { expect } from 'vitest';
import { ableIn, namesUnavailable, routeOf } from '../facts.ts';
import { isCounted, SET_ASIDE } from '../set-aside.ts';

export const ALLOCATION = {
  ...SET_ASIDE,
  noWork: ({ shop }) => workingGroupIds(shop).length === 0,
  bound: (facts, late) => {
    facts.late = late;
    return late <= optimumOf(facts.shop);
  },
  ownBound: ({ shop, result, late }) => {
    const { bounds } = shopBounds(shop);
    const ofGroups = workingGroupIds(shop).map((id) => bounds[id][result.staffing[id] - 1]);
    return late === Math.max(...ofGroups, ...shop.jobs.map(({ id }) => routeOf(shop, id)));
  },
  route: (facts, job, late) => late === routeOf(facts.given, job) && late === facts.late,
  hopelessRoute: (facts, job) => isCounted(facts) && facts.named.includes(job) && facts.late === 0,
  machineTime: ({ result: { bottleneck } }, [group]) =>
    group === bottleneck.machineGroup && bottleneck.limit === 'machines',
  peopleTime: ({ result: { bottleneck } }, [group]) =>
    group === bottleneck.machineGroup && bottleneck.limit === 'workers',
  fullProof: (facts, late, work, jobs, from, to, capacity) => {
    const { bottleneck } = facts.result;
    expect(measureOverload(facts.shop, bottleneck)).toMatchObject({ work, from, to, capacity });
    return late === facts.late && work > capacity && jobs === bottleneck.jobs.length;
  },
  nobodyElse: ({ shop, result: { bottleneck } }, people) =>
    ableIn(shop, [bottleneck.machineGroup]).length === people && people === bottleneck.workers,
  shortage: ({ shop }, groups, needed, able) => ableIn(shop, groups).length === able && needed > able,
  unavailable: ({ shop, result: { bottleneck } }, text) =>
    [[bottleneck.machineGroup], bottleneck.shortage.machineGroups].some((groups) =>
      namesUnavailable(shop, groups, text),
    ),
};
