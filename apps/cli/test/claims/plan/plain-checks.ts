// Whether each sentence about the plan of a plain shop is true, by exhaustive search.
import { measureOverload } from '@shopcrew/plan-checker';
import { shopBounds } from '@shopcrew/planner';
import { everyAllocation, groupOfStep, optimumOf, presentPeople, workingGroupIds } from '@shopcrew/testing';
import { ableIn, namesUnavailable, routeOf, withAnyWorkforce } from '../facts.ts';
import { ANSWER_CHECKS } from './answer-checks.ts';
import { best, evidenceGroups, isList, rulesOf, worst } from './facts.ts';
import { crewOf, FLOATER_CHECKS } from './floater-checks.ts';

/** Remembers the groups, for a sentence that follows. */
function lacksPeople(facts, { machineGroups }, groups, needed, available) {
  facts.groups = machineGroups;
  return isList(groups, machineGroups) && ableIn(facts.shop, machineGroups).length === available && needed > available;
}

/** Adds up the waiting steps that must lie between the two times, and remembers them for the rest of the sentence. */
function isDue(facts, isCounted, work, from, by) {
  const steps = facts.shop.jobs.flatMap(({ id, release = 0, due, weight, operations }) => {
    if (weight === 0) return [];
    const length = (some) => some.reduce((total, { duration }) => total + duration, 0);
    return operations
      .map((step, i) => ({
        ...step,
        job: id,
        after: length(operations.slice(i + 1)),
        before: length(operations.slice(0, i)),
      }))
      .filter((step) => !step.status && step.duration > 0 && isCounted(step))
      .filter(({ before, after }) => release + before >= from && due - after <= by);
  });
  facts.due = { work, length: by - from, isFollowed: steps.some(({ after }) => after > 0) };
  return work === steps.reduce((total, { duration }) => total + duration, 0);
}
const inGroups = (facts) => (step) => evidenceGroups(facts).includes(groupOfStep(facts.shop, step).id);
function onMachines(facts, machines) {
  facts.machines = machines.length;
  return (step) =>
    machines.includes(step.machine) || groupOfStep(facts.shop, step).machines.every((id) => machines.includes(id));
}
function hasRoom(facts, number, room) {
  facts.due.room = room;
  return room === number * facts.due.length;
}
/** Unless the sentence goes on, a group that makes a job late has more work than room. */
const isWhole = ({ plan, due }) => plan.bottleneck.bound <= 0 || due.work > due.room;
const machinesOf = (facts) =>
  facts.shop.machineGroups.filter(({ id }) => evidenceGroups(facts).includes(id)).flatMap(({ machines }) => machines)
    .length;

const ROOM_CLAIMS = {
  crewHas: (facts, people, room) => people === crewOf(facts).length && hasRoom(facts, people, room),
  machinesHave: (facts, machines, room) => machines === machinesOf(facts) && hasRoom(facts, machines, room),
  someMachinesHave: (facts, room) => hasRoom(facts, facts.machines, room),
};

function isOverload(facts, bound, work, jobs, from, to) {
  const { bottleneck } = facts.plan;
  const measured = measureOverload(facts.shop, bottleneck);
  facts.groups = evidenceGroups(facts);
  facts.capacity = measured.capacity;
  const figures = [bottleneck.bound, measured.work, bottleneck.jobs.length, measured.from, measured.to];
  return bound <= best(facts) && work > measured.capacity && figures.join() === [bound, work, jobs, from, to].join();
}

export const PLAIN_CHECKS = {
  ...ANSWER_CHECKS,
  ...FLOATER_CHECKS,
  firstSearch: ({ plain, plan }, late) =>
    // A plan without floaters goes on from that search, and may still gain.
    late === plan.floating.startedFrom && late >= plain.lmax,
  allocationIsBest: (facts) => best(facts) === optimumOf(facts.shop, { staffing: facts.plan.staffing }),
  floatsForShortage: (facts, ...said) =>
    lacksPeople(facts, facts.plan.floating.shortage, ...said) && everyAllocation(facts.shop).length === 0,
  fewestFloaters: ({ shop, plan }) => {
    const people = [...presentPeople(shop).keys()];
    const sets = Array.from({ length: 2 ** people.length }, (_, mask) => people.map((p) => (mask >> p) % 2 === 1));
    return sets.every(
      (floats) =>
        floats.filter(Boolean).length >= plan.floaters.length || everyAllocation(shop, { floats }).length === 0,
    );
  },
  unavailable: ({ shop, groups }, text) => namesUnavailable(shop, groups, text),

  routeIsBottleneck: (facts, job, late) => late === routeOf(facts.shop, job) && late === worst(facts),
  routeIsLimit: (facts, job, late) => late === routeOf(facts.shop, job),
  workDue: (facts, work, by) => isDue(facts, inGroups(facts), work, 0, by),
  workDueFrom: (facts, ...said) => isDue(facts, inGroups(facts), ...said),
  machineWorkDue: (facts, machines, work, by) => isDue(facts, onMachines(facts, machines), work, 0, by),
  machineWorkDueFrom: (facts, machines, ...said) => isDue(facts, onMachines(facts, machines), ...said),
  laterSteps: ({ due }) => due.isFollowed,
  ...ROOM_CLAIMS,
  notAllUsable: (facts) => {
    facts.due.isExplained = true;
    return best(facts) > 0 && facts.due.work <= facts.due.room;
  },
  briefProof: (facts, bound, work, room) => {
    const { jobs, from, to } = facts.plan.bottleneck;
    const isTold = isWhole(facts) || facts.due.isExplained === true;
    return isTold && isOverload(facts, bound, work, jobs.length, from, to) && room === facts.capacity;
  },
  fullProof: (facts, bound, work, jobs, from, to, room) =>
    isOverload(facts, bound, work, jobs, from, to) && room === facts.capacity,
  machinesAreLimit: (facts) => optimumOf(withAnyWorkforce(facts.shop)) === worst(facts),
  nobodyElseCan: ({ shop, plan, groups }, people) =>
    ableIn(shop, groups).length === people && people === plan.bottleneck.workers,
  shortage: (facts, groups, needed, available) => {
    const { shortage, bound } = facts.plan.bottleneck;
    const { bounds } = shopBounds(facts.shop);
    const fewest = shortage.machineGroups.map((id) => 1 + [...bounds[id], -Infinity].findIndex((each) => each < bound));
    return lacksPeople(facts, shortage, groups, needed, available) && fewest.reduce((a, b) => a + b) >= needed;
  },
  othersShort: (facts, most) => {
    const { shop, plan, groups } = facts;
    const { bounds } = shopBounds(shop);
    const serving = (people, ids) => people.filter((own) => own.some((id) => ids.includes(id))).length;
    const isShort = (people, id) => bounds[id].slice(0, serving(people, [id])).at(-1) >= plan.bottleneck.bound;
    return everyAllocation(shop, { floats: rulesOf(facts).floats })
      .filter((people) => serving(people, groups) > most)
      .every((people) => workingGroupIds(shop).some((id) => !groups.includes(id) && isShort(people, id)));
  },
  otherLimits: (facts, bound) =>
    bound <= best(facts) && facts.shop.jobs.every(({ id }) => routeOf(facts.shop, id) < bound),
};
