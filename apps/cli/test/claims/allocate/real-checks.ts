// Whether each sentence of `allocate` is true of a real shop, by exhaustive search.
import { bestRealLmax, everyPlacing, presentPeople } from '@shopcrew/testing';
import { evidenceGroups, isList } from '../plan/facts.ts';
import { isWeakestShift } from '../plan/work-due.ts';
import { isAtBest, leastReal, onlyCounting } from '../real-facts.ts';

/** The team of each person whom the allocation has in these groups. */
const teamsIn = ({ assignments }, groups) =>
  assignments
    .filter(({ machineGroup }) => groups.includes(machineGroup))
    .flatMap(({ workerGroup, workers }) => Array(workers).fill(workerGroup));

/** Whether no schedule of the result's own allocation is less late. */
function holdsForOwn(shop, result, late) {
  const people = presentPeople(shop);
  const isOwn = (placing) =>
    shop.machineGroups.every(({ id }) => {
      const there = people.filter((_, p) => placing[p].includes(id)).map(({ team }) => team);
      return there.sort().join() === teamsIn(result, [id]).sort().join();
    });
  const placings = everyPlacing(shop, { staffing: shop.machineGroups.map(({ id }) => result.staffing[id]) }).filter(
    isOwn,
  );
  return placings.length > 0 && bestRealLmax(shop, { placings, below: late, horizon: 80 }) === late;
}

function areHopeless({ shop, result }, names, job, late) {
  const { setAside } = result.avoidable;
  return (
    isList(
      names,
      setAside.map((each) => each.job),
    ) &&
    setAside.every((each) => each.lateness > 0 && isAtBest(shop, each.job, each.lateness)) &&
    late === setAside.find((each) => each.job === job).lateness
  );
}

const isShortOf =
  (limit) =>
  ({ result }, names) =>
    result.bottleneck.limit === limit && isList(names, result.bottleneck.machines ?? evidenceGroups({ plan: result }));

export const REAL_ALLOCATION = {
  oneHopeless: (facts, job, late) => areHopeless(facts, [job], job, late),
  manyHopeless: areHopeless,
  countedFromSoonest: (facts) => {
    const { shop, result } = facts;
    const certain = (id) => result.avoidable.setAside.find(({ job }) => job === id)?.lateness ?? 0;
    facts.shop = { ...shop, jobs: shop.jobs.map((job) => ({ ...job, due: job.due + certain(job.id) })) };
    facts.result = result.avoidable;
    return true;
  },
  bound: (facts, late) => {
    facts.late = late;
    return leastReal(facts.shop, 'lmax', late) === late;
  },
  ownBound: ({ result, late }) => result.bound === late,
  someRoute: ({ shop, result, late }) =>
    shop.jobs.some(({ id, weight }) => weight !== 0 && holdsForOwn(onlyCounting(shop, id), result, late)),
  machineTime: isShortOf('machines'),
  peopleTime: isShortOf('workers'),
  fullProof: ({ result: { bottleneck }, late }, ...said) => {
    const { bound, work, jobs, from, to, capacity } = bottleneck;
    return bound === late && work > capacity && said.join() === [bound, work, jobs.length, from, to, capacity].join();
  },
  weakestShift: ({ shop, result }, name) =>
    isWeakestShift(shop, result.bottleneck, teamsIn(result, evidenceGroups({ plan: result })), name),
};

/** Chance seldom draws an overload that a route equals, or a least bound whose allocation has no plan. */
export const SELDOM = {
  route: (facts, job, late) => late === facts.late && isAtBest(facts.shop, job, late),
  hopelessRoute: ({ shop, result, late }, id) =>
    late === 0 && result.setAside.some(({ job }) => job === id) && isAtBest(shop, id, 0),
  higherBound: (facts, late) => late > facts.late && holdsForOwn(facts.shop, facts.result, late),
  mayBeBetter: ({ result }) => result.bound > result.lowerBound,
};
