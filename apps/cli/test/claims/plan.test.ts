// Each sentence of the summary of `plan`, against exhaustive search.
import { shopBounds } from '@shopcrew/allocation';
import { validateShop } from '@shopcrew/core-model';
import { measureOverload } from '@shopcrew/plan-checker';
import { planShop } from '@shopcrew/planner';
import { describeCause, mainWaitIn, timeFormat } from '@shopcrew/report';
import {
  bestFigures,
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
const rulesOf = (facts) => ({
  floats: floatsOf(facts),
  staffing: facts.plan.staffingFixed ? facts.plan.staffing : undefined,
});
function best(facts) {
  facts.best ??= optimumOf(facts.shop, rulesOf(facts));
  return facts.best;
}
const least = (facts, figure) => bestFigures(facts.shop, [figure], rulesOf(facts))[0];
const lateOf = ({ plan }) => plan.jobs.map(({ lateness }) => lateness).filter((lateness) => lateness > 0);
const totalOf = (facts) => lateOf(facts).reduce((a, b) => a + b, 0);
const isWorst = (facts, job, late) => late === worst(facts) && late === latenessOf(facts, job);
const hopelessIn = ({ shop }) => shop.jobs.map(({ id }) => id).filter((id) => routeOf(shop, id) > 0);

/** The same facts, with each job that cannot be on time due at its soonest finish. */
function afterSettingAside({ shop, plan }) {
  const certain = (id) => Math.max(0, routeOf(shop, id));
  const jobs = plan.jobs.map((job) => ({ ...job, lateness: job.lateness - certain(job.id) }));
  return {
    shop: { ...shop, jobs: shop.jobs.map((job) => ({ ...job, due: job.due + certain(job.id) })) },
    plan: { ...plan, ...plan.avoidable, jobs },
    given: { shop, plan },
  };
}

/** The waits themselves are tested against a count in the report's package. */
function mainWaits({ shop, plan }) {
  const words = { machines: 'machines in', people: 'people in', turn: 'its turn in', release: 'its release' };
  Object.assign(words, { machine: 'machine', route: 'its own route', overdue: 'nothing: overdue' });
  const waits = plan.jobs.map(mainWaitIn(shop, plan));
  return new Map(
    waits.flatMap((wait, j) => (wait ? [[plan.jobs[j].id, `${words[wait.kind]} ${wait.place}`.trim()]] : [])),
  );
}

/** Adds up the waiting steps that must lie between the two times, and remembers them for the rest of the sentence. */
function isDue(facts, isCounted, work, from, by) {
  const steps = facts.shop.jobs.flatMap(({ id, release = 0, due, operations }) => {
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
function crewOf(facts) {
  const groups = evidenceGroups(facts);
  const worksThere = ({ id, machineGroup }) =>
    facts.plan.floaters.includes(id)
      ? visitsOf(facts, id).some((group) => groups.includes(group))
      : groups.includes(machineGroup);
  return facts.plan.workers.filter(worksThere).length;
}
const machinesOf = (facts) =>
  facts.shop.machineGroups.filter(({ id }) => evidenceGroups(facts).includes(id)).flatMap(({ machines }) => machines)
    .length;

const ROOM_CLAIMS = {
  'and [its|their] <NUMBER> [person has|people have] <NUMBER>[.|,]': (facts, people, room) =>
    people === crewOf(facts) && hasRoom(facts, people, room),
  'and <NUMBER> [person|people] would have <NUMBER>[.|,]': (facts, people, room) =>
    people === facts.plan.bottleneck.workers && hasRoom(facts, people, room),
  'and [its|their] <NUMBER> [machine has|machines have] <NUMBER>[.|,]': (facts, machines, room) =>
    machines === machinesOf(facts) && hasRoom(facts, machines, room),
  'and <NUMBER> to do it in[.|,]': (facts, room) => hasRoom(facts, facts.machines, room),
};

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
  'No job is late.': (facts) => worst(facts) <= 0,
  '1 of <NUMBER> [job|jobs] is late.': (facts, of) => lateOf(facts).length === 1 && of === facts.shop.jobs.length,
  '<NUMBER> of <NUMBER> jobs are late, by <NUMBER> in all.': (facts, number, of, total) =>
    number === lateOf(facts).length && of === facts.shop.jobs.length && total === totalOf(facts),
  'The closest, <NAME>, is <LATENESS>.': (facts, job, late) => late <= 0 && isWorst(facts, job, late),
  'The worst, <NAME>, is <LATENESS>.': (facts, job, late) => late > 0 && isWorst(facts, job, late),
  '<NAME> is <LATENESS>.': (facts, job, late) => late > 0 && isWorst(facts, job, late),

  '<NAME> is late whatever one does, by at least <NUMBER>.': (facts, job, late) =>
    isList([job], hopelessIn(facts)) && late === routeOf(facts.shop, job),
  'It is late whatever one does, and can be done no sooner.': (facts) =>
    hopelessIn(facts).length === 1 && isWorst(facts, hopelessIn(facts)[0], routeOf(facts.shop, hopelessIn(facts)[0])),
  '<NAMES> are late whatever one does, <NAME> by at least <NUMBER>.': (facts, jobs, job, late) =>
    isList(jobs, hopelessIn(facts)) && late === routeOf(facts.shop, job),
  'No other job is late, and no plan has less lateness.': ({ shop, plan }) =>
    plan.jobs.every(({ id, lateness }) => lateness <= Math.max(0, routeOf(shop, id))),
  'No job is later than it has to be.': (facts) => worst(facts) <= 0,
  'Beyond what cannot be helped, the worst is <NAME>, <LATENESS>.': (facts, job, late) =>
    late === latenessOf(facts, job) && isWorst(afterSettingAside(facts), job, late),
  'Beyond what cannot be helped, the worst is <NAME>, <NUMBER> past its soonest finish.': (facts, job, late) =>
    hopelessIn(facts).includes(job) && isWorst(afterSettingAside(facts), job, late),

  '[No|In any] plan that keeps each person in one group[,|]': ({ plan }) =>
    plan.floaters.length === 0 && !plan.staffingFixed,
  '[No|In any] plan in which only <NAMES> [changes|change] group[,|]': ({ plan }, names) =>
    isList(names, plan.floaters) && !plan.staffingFixed,
  '[No|In any] plan in which only these <NUMBER> people change group[,|]': ({ plan }, number) =>
    number === plan.floaters.length,
  '[No|In any] plan with this staffing[,|]': ({ plan }) => plan.staffingFixed,
  'can do better on the [worst lateness|closest job].': (facts) => best(facts) === worst(facts),
  'can do better on the total lateness.': (facts) => least(facts, 'weightedLateness') === totalOf(facts),
  'can do better on the number of late jobs.': (facts) => least(facts, 'weightedLateJobs') === lateOf(facts).length,
  'the total lateness is at best <NUMBER>, which may be out of reach.': (facts, bound) =>
    bound <= least(facts, 'weightedLateness') && bound < totalOf(facts),
  'the number of late jobs is at best <NUMBER>, which may be out of reach.': (facts, bound) =>
    bound <= least(facts, 'weightedLateJobs') && bound < lateOf(facts).length,
  'It is not proved that the [total lateness|number of late jobs] is the least.': ({ plan }) => plan.goalBound === 0,
  'the [worst|closest] job is at best <LATENESS>, so at most <NUMBER> could be gained[.|,]': (facts, bound, gain) =>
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
  'A first search, in which people floated only if the shop needed it, ended at <LATENESS>.': ({ plain, plan }, late) =>
    // A plan without floaters goes on from that search, and may still gain.
    late === plan.floating.startedFrom && late >= plain.lmax,
  'Of those trained, <TEXT>.': ({ shop, groups }, text) => namesUnavailable(shop, groups, text),

  'The bottleneck is the route of <NAME>: even if it never waits, it is <LATENESS>.': (facts, job, late) =>
    late === routeOf(facts.shop, job) && late === worst(facts),
  'One limit is the route of <NAME>: even if it never waits, it is <LATENESS>.': (facts, job, late) =>
    late === routeOf(facts.shop, job),
  'The bottleneck is <NAMES>[, taken together|].': (facts, groups) => {
    const { bottleneck, lowerBound, goal, avoidable } = facts.plan;
    const mayStayHigher = (goal !== 'latest' || avoidable !== undefined) && bottleneck.bound > 0;
    return isList(groups, evidenceGroups(facts)) && bottleneck.bound === (mayStayHigher ? lowerBound : worst(facts));
  },
  'One limit is <NAMES>[, taken together|].': (facts, groups) => isList(groups, evidenceGroups(facts)),
  'No group was found to be overloaded.': ({ plan }) => !(plan.bottleneck?.bound > 0),
  '<NUMBER> [late job waited most |late jobs waited most |]for <TEXT> <NAME>[.|;]': ({ given }, number, text, place) =>
    number ===
    [...mainWaits(given).values()].filter((words) => words === `${text.replace('their', 'its')} ${place}`).length,

  '[It has|They have] <NUMBER> of work due by time <NUMBER>,': (facts, work, by) =>
    isDue(facts, inGroups(facts), work, 0, by),
  '[It has|They have] <NUMBER> of work that cannot start before time <NUMBER> and is due by time <NUMBER>,': (
    facts,
    ...said
  ) => isDue(facts, inGroups(facts), ...said),
  '<NAMES> [has|have] <NUMBER> of work due by time <NUMBER>,': (facts, machines, work, by) =>
    isDue(facts, onMachines(facts, machines), work, 0, by),
  '<NAMES> [has|have] <NUMBER> of work that cannot start before time <NUMBER> and is due by time <NUMBER>,': (
    facts,
    machines,
    ...said
  ) => isDue(facts, onMachines(facts, machines), ...said),
  'allowing for later steps,': ({ due }) => due.isFollowed,
  ...ROOM_CLAIMS,
  'but not all of that can be used.': (facts) => {
    facts.due.isExplained = true;
    return best(facts) > 0 && facts.due.work <= facts.due.room;
  },
  'To beat <LATENESS>, <NUMBER> would have to fit in <NUMBER>.': (facts, bound, work, room) => {
    const { jobs, from, to } = facts.plan.bottleneck;
    const isTold = isWhole(facts) || facts.due.isExplained === true;
    return isTold && isOverload(facts, bound, work, jobs.length, from, to) && room === facts.capacity;
  },
  'To beat <LATENESS>, [it|they] must do <NUMBER> of work on <NUMBER> [job|jobs] between time <NUMBER> and time <NUMBER>,':
    isOverload,
  'when even a full crew has room for <NUMBER>.': ({ shop, plan, groups }, room) => {
    const workers = shop.machineGroups
      .filter(({ id }) => groups.includes(id))
      .flatMap(({ machines }) => machines).length;
    return room === measureOverload(shop, { ...plan.bottleneck, workers }).capacity;
  },
  'when <NUMBER> [person has|people have] room for <NUMBER>.': ({ plan, capacity }, people, room) =>
    room === capacity && people === plan.bottleneck.workers,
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
    const fewest = shortage.machineGroups.map((id) => 1 + [...bounds[id], -Infinity].findIndex((each) => each < bound));
    return lacksPeople(facts, shortage, groups, needed, available) && fewest.reduce((a, b) => a + b) >= needed;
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
  'The steps hold each other up, so the worst job is at best <LATENESS>[, beyond what cannot be helped|].': (
    facts,
    bound,
  ) => bound <= best(facts) && facts.shop.jobs.every(({ id }) => routeOf(facts.shop, id) < bound),
  'Try [--float all, or |]shopcrew advise.': (facts) => worst(afterSettingAside(facts)) > 0,
};

/** The answer speaks of the shop's own due dates, and the cause of the moved ones. */
function readSummary(reader, facts) {
  const { shop, plan } = facts;
  const [answer, ...rest] = planSummary(shop, plan).slice(0, -1);
  const moved = afterSettingAside(facts);
  reader.read([answer], facts);
  const [, ...rows] = plan.lateJobs > 0 ? rest.pop().split('\n') : [];
  reader.read(rest, moved);
  reader.read([describeCause(shop, plan, timeFormat(shop))], moved);

  const cells = rows.map((row) => row.split(/ {2,}/));
  const waits = mainWaits(facts);
  expect(cells).toEqual(cells.map(([id]) => [id, String(latenessOf(facts, id)), waits.get(id)]));
  if (cells.length > 0) expect(latenessOf(moved, cells[0][0])).toBe(worst(moved));
}

/** One person and two machines. The long job cannot give way to the short ones, which are due `slack` after their release. */
const interrupted = (slack) =>
  validateShop({
    machineGroups: [{ id: 'G0', machines: ['M0', 'M1'] }],
    workerGroups: [{ id: 'W0', size: 1, skills: ['G0'] }],
    jobs: [
      { id: 'J0', due: 102, operations: [{ machine: 'M0', duration: 100 }] },
      ...['J1', 'J2'].map((id) => ({ id, release: 50, due: 50 + slack, operations: [{ machine: 'M1', duration: 1 }] })),
    ],
  });

/** What the random shops seldom say. */
const RARE = [
  [interrupted(1), {}],
  [interrupted(2), { goal: 'count', iterations: 1 }],
];

test('every sentence about a plan is true', async () => {
  const reader = claimReader(CLAIMS);
  const ways = fc.constantFrom({}, { float: 'all' }, { float: ['W0'] }, { fixed: true }, { method: 'thesis' });
  const goals = fc.constantFrom('latest', 'latest', 'total', 'count');
  await checkProperty(300, tinyShops, ways, goals, async (shop, { fixed, ...way }, drawn) => {
    const goal = way.method || way.float ? 'latest' : drawn;
    const plan = (options) =>
      planShop(shop, { iterations: 4, ...options }, HOST).catch((error) => {
        // Nobody may be trained for some group, and the one who is asked to float may be pinned or away.
        if (error.code !== 'unstaffable' && error.problems?.[0].place !== '--float') throw error;
      });
    const plain = await plan({ method: way.method, goal });
    if (!plain) return;
    const staffing =
      fixed && !plain.floating ? Object.values(plain.staffing).map((people) => Math.min(1, people)) : undefined;
    const result = staffing || way.float ? await plan({ ...way, goal, staffing }) : plain;
    if (result) readSummary(reader, { shop, plan: result, plain });
  });
  for (const [shop, options] of RARE)
    readSummary(reader, { shop, plan: await planShop(shop, { iterations: 28, ...options }, HOST) });
  expect([...reader.unseen]).toEqual([]);
});

test.each([
  ['not-the-people', {}, /hold each other up, so the worst job is at best 50 late/, /not the people/],
  ['extra-machine-gain', {}, /C, is 100 late\. It is late whatever one does.*the worst is B, 10 late/, /route of C/],
  ['nobody-else-trained', {}, /Of those trained, Bo is pinned to H and Cy is absent/, /Nobody else is trained/],
  ['gain-without-moves', { float: 'all', iterations: 1 }, /nobody moves in this plan/, /gains/],
])('%s is told as it is', async (name, options, truth, falsehood) => {
  const shop = validateShop(fixture(name));
  const text = planSummary(shop, await planShop(shop, { iterations: 100, ...options }, HOST))
    .join(' ')
    .replace(/\s+/g, ' ');
  expect(text).toMatch(truth);
  expect(text).not.toMatch(falsehood);
});
