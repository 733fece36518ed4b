// Each sentence of the summary of `plan`, against exhaustive search.
import { shopBounds } from '@shopcrew/allocation';
import { validateShop } from '@shopcrew/core-model';
import { measureOverload } from '@shopcrew/plan-checker';
import { planShop } from '@shopcrew/planner';
import {
  checkProperty,
  everyAllocation,
  fixture,
  groupOfStep,
  optimumOf,
  presentPeople,
  workingGroupIds,
} from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planSummary } from '../../src/display/plan-summary.ts';
import { ableIn, HOST, namesUnavailable, routeOf, tinyShops, withAnyWorkforce } from './facts.ts';
import { claimReader } from './reader.ts';

const latenessOf = ({ plan }, id) => plan.jobs.find((job) => job.id === id).lateness;
const worst = ({ plan }) => Math.max(...plan.jobs.map(({ lateness }) => lateness));
const floatsOf = ({ plan }) => plan.workers.map(({ id }) => plan.floaters.includes(id));
function best(facts) {
  facts.best ??= optimumOf(facts.shop, {
    floats: floatsOf(facts),
    staffing: facts.plan.staffingFixed ? facts.plan.staffing : undefined,
  });
  return facts.best;
}
const isList = (said, all) =>
  said.every((name) => all.includes(name) || /more$/.test(name)) &&
  (said.length === all.length || /more$/.test(said.at(-1)));
const evidenceGroups = ({ plan: { bottleneck } }) => bottleneck.machineGroups ?? [bottleneck.machineGroup];

/** The groups that a person works in, in order of time, once any running step is done. */
function visitsOf({ shop, plan }, worker) {
  const stepOf = ({ job, operation }) => shop.jobs.find(({ id }) => id === job).operations[operation - 1];
  return plan.schedule
    .filter((row) => row.worker === worker && !stepOf(row).status)
    .sort((a, b) => a.start - b.start)
    .map((row) => groupOfStep(shop, row).id)
    .filter((id, i, all) => id !== all[i - 1]);
}
const movesOf = (facts) =>
  facts.plan.floaters.reduce((total, name) => total + Math.max(0, visitsOf(facts, name).length - 1), 0);

/** Remembers the groups, for a sentence that follows. */
function lacksPeople(facts, { machineGroups }, groups, needed, available) {
  facts.groups = machineGroups;
  return isList(groups, machineGroups) && ableIn(facts.shop, machineGroups).length === available && needed > available;
}

function isOverload(facts, bound, work, jobs, from, to) {
  const { bottleneck } = facts.plan;
  const measured = measureOverload(facts.shop, bottleneck);
  facts.groups = evidenceGroups(facts);
  facts.capacity = measured.capacity;
  const figures = [bottleneck.bound, measured.work, bottleneck.jobs.length, measured.from, measured.to];
  return bound <= best(facts) && work > measured.capacity && figures.join() === [bound, work, jobs, from, to].join();
}

const CLAIMS = {
  'The latest job, <NAME>, is <LATENESS>.': (facts, job, late) =>
    late > 0 && late === worst(facts) && late === latenessOf(facts, job),
  'No job is late. The closest, <NAME>, is <LATENESS>.': (facts, job, late) =>
    late <= 0 && late === worst(facts) && late === latenessOf(facts, job),
  '<NUMBER> of <NUMBER> [job|jobs] [is|are] late, by <NUMBER> in all.': ({ shop, plan }, number, of, total) => {
    const late = plan.jobs.map(({ lateness }) => lateness).filter((lateness) => lateness > 0);
    return number === late.length && of === shop.jobs.length && total === late.reduce((a, b) => a + b);
  },

  'No plan that keeps each person in one group': ({ plan }) => plan.floaters.length === 0 && !plan.staffingFixed,
  'No plan in which only <NAMES> [changes|change] group': ({ plan }, names) =>
    isList(names, plan.floaters) && !plan.staffingFixed,
  'No plan in which only these <NUMBER> people change group': ({ plan }, number) => number === plan.floaters.length,
  'No plan with this staffing': ({ plan }) => plan.staffingFixed,
  'can do better.': (facts) => best(facts) === worst(facts),
  'can beat <LATENESS>, so at most <NUMBER> could be gained[.|,]': (facts, bound, gain) =>
    bound <= best(facts) && bound + gain === worst(facts),
  'and another allocation would not help.': (facts) =>
    best(facts) === optimumOf(facts.shop, { staffing: facts.plan.staffing }),

  '<NAMES> may float, but nobody moves in this plan.': (facts, names) =>
    isList(names, facts.plan.floaters) && movesOf(facts) === 0,
  '<NAME> floats between <NAMES> (<NUMBER> [move|moves])[.|,]': (facts, name, groups, moves) =>
    isList([name], facts.plan.floaters) &&
    isList(groups, [...new Set(visitsOf(facts, name))]) &&
    moves === movesOf(facts),
  '<NAMES> float (<NUMBER> [move|moves])[.|,]': (facts, names, moves) =>
    isList(names, facts.plan.floaters) && moves === movesOf(facts) && moves > 0,
  'since <NAMES> need <NUMBER> people, but only <NUMBER> can work there: <NAMES>.': (facts, ...said) =>
    lacksPeople(facts, facts.plan.floating.shortage, ...said) && everyAllocation(facts.shop).length === 0,
  'Fewer floaters would not do.': ({ shop, plan }) => {
    const people = [...presentPeople(shop).keys()];
    const sets = Array.from({ length: 2 ** people.length }, (_, mask) => people.map((p) => (mask >> p) % 2 === 1));
    return sets.every(
      (floats) =>
        floats.filter(Boolean).length >= plan.floaters.length || everyAllocation(shop, { floats }).length === 0,
    );
  },
  'A first search, in which people floated only if the shop needed it, ended at <LATENESS>.': ({ plain }, late) =>
    late === plain.lmax,
  'Of those trained, <TEXT>.': ({ shop, groups }, text) => namesUnavailable(shop, groups, text),

  'The bottleneck is the route of <NAME>: even if it never waits, it is <LATENESS>.': (facts, job, late) =>
    late === routeOf(facts.shop, job) && late === worst(facts),
  'One limit is the route of <NAME>: even if it never waits, it is <LATENESS>.': (facts, job, late) =>
    late === routeOf(facts.shop, job),
  'The bottleneck is <NAMES>[, taken together|].': (facts, groups) =>
    isList(groups, evidenceGroups(facts)) && facts.plan.bottleneck.bound === worst(facts),
  'One limit is <NAMES>[, taken together|].': (facts, groups) => isList(groups, evidenceGroups(facts)),
  'To beat <LATENESS>, [it|they] must do <NUMBER> of work on <NUMBER> [job|jobs] between time <NUMBER> and time <NUMBER>,':
    isOverload,
  'when even a full crew has room for <NUMBER>.': ({ shop, plan, groups }, room) => {
    const workers = shop.machineGroups
      .filter(({ id }) => groups.includes(id))
      .flatMap(({ machines }) => machines).length;
    return room === measureOverload(shop, { ...plan.bottleneck, workers }).capacity;
  },
  // Without floaters, these are the people that the plan has there.
  'when <NUMBER> [person has|people have] room for <NUMBER>.': ({ plan, capacity }, people, room) =>
    room === capacity &&
    people === (plan.floating ? plan.bottleneck.workers : plan.staffing[plan.bottleneck.machineGroup]),
  'The machines and routes are the limit, not the people.': (facts) =>
    optimumOf(withAnyWorkforce(facts.shop)) === worst(facts),
  'The staffing was fixed.': ({ plan }) => plan.staffingFixed,
  'Nobody else is trained for that work.': ({ shop, plan, groups }) => {
    const trained = shop.workerGroups.filter(({ skills }) => skills.some((id) => groups.includes(id)));
    return trained.reduce((total, { size }) => total + size, 0) === plan.bottleneck.workers;
  },
  'Nobody else can work there.': ({ shop, plan, groups }) => ableIn(shop, groups).length === plan.bottleneck.workers,
  'For that, <NAMES> would need <NUMBER> people, but only <NUMBER> can work there: <NAMES>.': (
    facts,
    groups,
    needed,
    available,
  ) => {
    const { shortage, bound } = facts.plan.bottleneck;
    const { bounds } = shopBounds(facts.shop);
    const least = shortage.machineGroups.map((id) => 1 + [...bounds[id], -Infinity].findIndex((each) => each < bound));
    return lacksPeople(facts, shortage, groups, needed, available) && least.reduce((a, b) => a + b) >= needed;
  },
  'Any more people there would leave another group short.': (facts) => {
    const { shop, plan, groups } = facts;
    const { bounds } = shopBounds(shop);
    const serving = (people, ids) => people.filter((own) => own.some((id) => ids.includes(id))).length;
    const isShort = (people, id) => bounds[id].slice(0, serving(people, [id])).at(-1) >= plan.bottleneck.bound;
    return everyAllocation(shop, { floats: floatsOf(facts) })
      .filter((people) => serving(people, groups) > plan.bottleneck.workers)
      .every((people) => workingGroupIds(shop).some((id) => !groups.includes(id) && isShort(people, id)));
  },
  'The steps also hold each other up, which raises the bound to <LATENESS>.': (facts, bound) =>
    bound <= best(facts) && facts.shop.jobs.every(({ id }) => routeOf(facts.shop, id) < bound),
  'Try [--float all, or |]shopcrew advise.': (facts) => worst(facts) > 0,
};

const said = (shop, plan) => planSummary(shop, plan).slice(0, 2);

test('every sentence about a plan is true', async () => {
  const reader = claimReader(CLAIMS);
  const ways = fc.constantFrom({}, { float: 'all' }, { float: ['W0'] }, { fixed: true }, { method: 'thesis' });
  await checkProperty(300, tinyShops, ways, async (shop, { fixed, ...way }) => {
    const plan = (options) =>
      planShop(shop, { iterations: 28, ...options }, HOST).catch((error) => {
        // Nobody may be trained for some group, and the one who is asked to float may be pinned or away.
        if (error.code !== 'unstaffable' && error.problems?.[0].place !== '--float') throw error;
      });
    const plain = await plan({ method: way.method });
    if (!plain) return;
    const staffing =
      fixed && !plain.floating ? Object.values(plain.staffing).map((people) => Math.min(1, people)) : undefined;
    const result = await plan({ ...way, staffing });
    if (result) reader.read(said(shop, result), { shop, plan: result, plain });
  });
  expect([...reader.unseen]).toEqual([]);
});

test.each([
  ['not-the-people', {}, /One limit is G\..*raises the bound to 50 late/, /not the people/],
  ['extra-machine-gain', {}, /The bottleneck is the route of C: even if it never waits, it is 100 late/, /is G/],
  ['nobody-else-trained', {}, /Of those trained, Bo is pinned to H and Cy is absent/, /Nobody else is trained/],
  ['gain-without-moves', { float: 'all', iterations: 1 }, /nobody moves in this plan/, /gains/],
])('%s is told as it is', async (name, options, truth, falsehood) => {
  const shop = validateShop(fixture(name));
  const text = said(shop, await planShop(shop, { iterations: 100, ...options }, HOST))
    .join(' ')
    .replace(/\s+/g, ' ');
  expect(text).toMatch(truth);
  expect(text).not.toMatch(falsehood);
});
