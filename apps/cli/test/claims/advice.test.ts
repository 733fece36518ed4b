// Each sentence of `advise`, `skills` and `allocate`, against exhaustive search.
import { allocateShop, examineSkills, shopBounds, withAvoidable } from '@shopcrew/allocation';
import { applyChanges, GOALS, validateShop, withAbsences, workerNames } from '@shopcrew/core-model';
import {
  bestFigures,
  checkProperty,
  everyAllocation,
  everyHold,
  fixture,
  optimumOf,
  presentPeople,
  workingGroupIds,
} from '@shopcrew/testing';
import { checkPlan, measureOverload } from '@shopcrew/plan-checker';
import { planShop } from '@shopcrew/planner';
import { adviseCurve, applyStep, findMoves, weighWorkforce, withExtraMachine } from '@shopcrew/workforce-advice';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adviceSummary } from '../../src/display/advice-summary.ts';
import { allocationSummary } from '../../src/display/allocation-summary.ts';
import { moveSummary } from '../../src/display/move-summary.ts';
import { skillsSummary } from '../../src/display/skills-summary.ts';
import { numberSteps } from '../../src/numbered-steps.ts';
import { ableIn, boundOf, HOST, namesUnavailable, routeOf, tinyShops, withAnyWorkforce } from './facts.ts';
import { claimReader } from './reader.ts';

const hopelessIn = (shop) => shop.jobs.map(({ id }) => id).filter((id) => routeOf(shop, id) > 0);

/** The shop in which the first `kept` jobs keep their due dates, and no other is due before its route could end. */
const eased = (shop, kept = 0) => ({
  ...shop,
  jobs: shop.jobs.map((job, j) => (j < kept ? job : { ...job, due: job.due + Math.max(0, routeOf(shop, job.id)) })),
});

/** With no job that is late whatever one does, with one at most, and with many. */
const shops = fc.tuple(tinyShops, fc.constantFrom(0, 0, 1, 9)).map(([shop, kept]) => eased(shop, kept));

/** From here on, the claims are about the shop with those due dates. */
function countFromSoonest(facts) {
  facts.shop = eased(facts.shop);
  facts.advice = facts.advice?.avoidable;
  facts.result = facts.result?.avoidable;
  return true;
}

const SET_ASIDE = {
  '<NAME> is late whatever one does, by at least <NUMBER>.': (facts, job, late) => {
    facts.named = [job];
    return hopelessIn(facts.shop).join() === job && late === routeOf(facts.shop, job);
  },
  '<NAMES> are late whatever one does, <NAME> by at least <NUMBER>.': (facts, names, job, late) => {
    const hopeless = hopelessIn(facts.shop);
    const more = parseInt(names.at(-1)) || 0;
    facts.named = more > 0 ? names.slice(0, -1) : names;
    return (
      facts.named.every((id) => hopeless.includes(id)) &&
      facts.named.length + more === hopeless.length &&
      late === routeOf(facts.shop, job)
    );
  },
  'The figures below count [its|their] lateness only from the soonest that [it|each] could finish.': countFromSoonest,
};

/** The shop without these people, as "W0" or "W1 ×2". Undefined if `--absent` would refuse that. */
function without(shop, names) {
  const leaving = shop.workerGroups.map(({ id }) => {
    const name = names.find((each) => each.split(' ')[0] === id);
    return name ? Number(name.split('×')[1] ?? 1) : 0;
  });
  try {
    return withAbsences(shop, leaving);
  } catch (error) {
    if (error.code !== 'bad-input') throw error;
    return undefined;
  }
}

const boundWithout = (shop, names) => (without(shop, names) ? boundOf(without(shop, names)) : Infinity);
const canBePlanned = (shop) =>
  shop !== undefined &&
  everyHold(shop).length > 0 &&
  everyAllocation(shop, { floats: presentPeople(shop).map(() => true) }).length > 0;
const stepsOf = ({ advice }) => [...advice.steps, advice.fullCrew].filter(Boolean);
const changesOf = ({ train, hire }) => JSON.stringify([train, hire]);
const isCounted = ({ named, shop }) => named !== undefined && named.every((id) => routeOf(shop, id) === 0);

/** Reads "Train 1 of W0 on G1, and hire 2 people for G0", and remembers the changed shop for the claims that follow. */
function change(facts, number, text) {
  const train = [...text.matchAll(/(?:(\d) of )?(W\d) on (G\d)/g)].map(
    ([, workers = 1, workerGroup, machineGroup]) => ({ workerGroup, machineGroup, workers: Number(workers) }),
  );
  const hire = [...text.matchAll(/(\d)(?: \w+)? for (G\d)/g)].map(([, workers, machineGroup]) => ({
    machineGroup,
    workers: Number(workers),
  }));
  const total = (list) => list.reduce((people, { workers }) => people + workers, 0);
  facts.step = stepsOf(facts).find((step) => changesOf(step) === changesOf({ train, hire }));
  facts.numbers = [...(facts.numbers ?? []), number];
  facts.cost = total(train) + 10 * total(hire);
  facts.changed = applyStep(facts.shop, { train, hire });
  // It is the step that --step writes, and a number of the released list means what it does there.
  const released = stepsOf({ advice: facts.whole }).at(number) ?? facts.step;
  return [numberSteps(facts.whole).all[number], released].every((step) => changesOf(step) === changesOf(facts.step));
}

/** Remembers the shop with one more machine, which must differ from today's in nothing else. */
function addMachine(facts, machineGroup, relieves = null) {
  facts.changed = validateShop(withExtraMachine(facts.shop, { machineGroup, relieves }));
  const machines = (shop) =>
    shop.machineGroups.map((group) => group.machines.length + Number(shop === facts.shop && group.id === machineGroup));
  return machines(facts.changed).join() === machines(facts.shop).join();
}

const ADVICE = {
  ...SET_ASIDE,
  '--target counts all lateness, and --avoidable-target only what planning can change.': ({ advice, whole }) =>
    advice === whole,
  "The numbers left out are of steps for the shop's own due dates, in --json.": ({ numbers, whole }) => {
    const leftOut = [...Array(numbers.at(-1)).keys()].filter((number) => !numbers.includes(number));
    return leftOut.length > 0 && leftOut.every((number) => number < stepsOf({ advice: whole }).length);
  },
  "Today's people cannot give each group with work a person of its own.": ({ shop }) =>
    everyAllocation(shop).length === 0,
  "<NUMBER>. Today's people:": (facts, number) => change(facts, number, ''),
  '<NUMBER>. [Train|Hire] <TEXT>:': change,
  'no work is waiting for them.': ({ shop }) => workingGroupIds(shop).length === 0,
  'the latest job is at best <LATENESS>.': ({ changed }, bound) =>
    bound === boundOf(changed) && bound <= optimumOf(changed),
  'nobody need float, and the latest job is at best <LATENESS>.': ({ changed }, bound) => bound === boundOf(changed),
  'at best <LATENESS>, in place of <LATENESS>.': ({ shop, changed }, to, from) =>
    from === boundOf(shop) && to === boundOf(changed) && to < from,
  'each group with work has a full crew.': ({ shop, changed }) => {
    const full = shop.machineGroups.map(({ id, machines }) => [
      id,
      workingGroupIds(shop).includes(id) ? machines.length : 0,
    ]);
    return everyAllocation(changed, { staffing: Object.fromEntries(full) }).length > 0;
  },
  'A plan [with it |]reaches <LATENESS>.': ({ changed }, late) => late >= optimumOf(changed),
  'Cost: <NUMBER>.': ({ cost }, said) => said === cost,

  'Whoever is trained or hired, <NAME> is at best <LATENESS>, even if it never waits.': ({ given }, job, late) =>
    late === routeOf(given, job),
  'No more training or hiring can do better: the machines and routes are then the limit.': ({ shop, step }) =>
    step.lmax === optimumOf(withAnyWorkforce(shop)),
  'Whoever is trained or hired, the latest job is at best <LATENESS>, and no plan was found that reaches that.': (
    { shop, step },
    late,
  ) => late <= optimumOf(withAnyWorkforce(shop)) && step.lmax > late,
  'Step <NUMBER> is the cheapest that, at best, reaches <LATENESS>.': ({ shop, whole, target }, number, late) => {
    const named = numberSteps(whole).all[number];
    const cheaper = weighWorkforce(shop).steps.filter(({ cost }) => cost < named.cost);
    const reaches = (step) => boundOf(applyStep(shop, step)) <= late;
    return late === target && reaches(named) && !cheaper.some(reaches);
  },
  'That is no promise, and the plan found falls short.': ({ step, target }) => step.lmax > target,

  'With one absent At best Worse by': () => true,
  '<NAME> someone must float -': ({ shop }, name) =>
    boundWithout(shop, [name]) === Infinity && canBePlanned(without(shop, [name])),
  '<NAME> nobody can step in -': ({ shop }, name) => !canBePlanned(without(shop, [name])),
  '<NAME> <LATENESS> -': ({ shop }, name, bound) => bound === boundWithout(shop, [name]) && bound === boundOf(shop),
  '<NAME> <LATENESS> <NUMBER>': ({ shop }, name, bound, rise) =>
    bound === boundWithout(shop, [name]) && rise === bound - boundOf(shop),
  'Without <NAMES>[, even all at once|], it is still at best <LATENESS>, though the plan may get later.': (
    { shop },
    names,
    bound,
  ) => bound === boundWithout(shop, names) && bound === boundOf(shop),
  'Any absence makes the "at best" figure worse, or leaves work without a person.': ({ shop }) =>
    presentPeople(shop).every(({ team }) => boundWithout(shop, [team]) > boundOf(shop)),

  'With one more machine in <NAME>, taking every second step of <NAME>,': addMachine,
  'With one more machine in <NAME>,': addMachine,
  'it is at best <LATENESS>.': ({ shop, changed }, bound) => bound === boundOf(changed) && bound < boundOf(shop),
  'it is still at best <LATENESS>.': ({ shop, changed }, bound) =>
    bound === boundOf(changed) && bound === boundOf(shop),
  'With a new person too, it is at best <LATENESS>.': ({ changed, advice }, bound) =>
    bound ===
    boundOf(applyStep(changed, { train: [], hire: [{ machineGroup: advice.extraMachine.machineGroup, workers: 1 }] })),
  'But no machine makes <NAME> better than <LATENESS>.': ({ given }, job, late) => late === routeOf(given, job),
  'But a job that is late whatever one does never counts as early.': isCounted,
};

/** One person, and jobs of one step, each as its release, duration and due date. */
const onePerson = (machines, ...jobs) =>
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

/** What chance seldom draws: a gain that the bound cannot see, and a job without work that is on time or late. */
const RARE = [
  onePerson(['M0.0', 'M0.1'], [0, 10, 15], [5, 5, 10]),
  ...[5, 0].map((due) => onePerson(['M0.0'], [0, 10, 15], [0, 10, 15], [5, 0, due])),
];

test('every sentence of the advice is true', async () => {
  const reader = claimReader(ADVICE);
  const aims = fc.constantFrom(undefined, undefined, 'target', 'avoidableTarget');
  const check = async (shop, aim, target, iterations = 2) => {
    const targets = aim ? { [aim]: target } : {};
    const advice = await adviseCurve(shop, { ...targets, iterations }, HOST).catch((error) => {
      if (error.code !== 'out-of-reach') throw error;
      expect(error.leastBound).toBeGreaterThan(target);
      expect(error.leastBound).toBeLessThanOrEqual(optimumOf(withAnyWorkforce(aim === 'target' ? shop : eased(shop))));
    });
    if (advice) reader.read(adviceSummary(shop, advice, targets), { shop, given: shop, advice, whole: advice, target });
  };
  for (const shop of RARE) await check(shop, undefined, undefined, 100);
  await checkProperty(250, shops, aims, fc.integer({ min: 0, max: 15 }), (shop, aim, target) =>
    check(shop, aim, target),
  );
  expect([...reader.unseen]).toEqual([]);
});

/** From the jobs of a plan that the checker accepts. */
function latenessIn(shop, plan) {
  expect(checkPlan(shop, plan).faults).toEqual([]);
  const late = plan.jobs.map(({ lateness }) => lateness).filter((lateness) => lateness > 0);
  return { jobs: late.length, worst: Math.max(0, ...late), total: late.reduce((a, b) => a + b, 0) };
}

const GOAL_FIGURES = {
  latest: { worst: 'lmax', total: 'weightedLateness' },
  total: { total: 'weightedLateness', worst: 'lmax' },
  count: { jobs: 'weightedLateJobs', total: 'weightedLateness' },
};

/** Makes the shop from the words alone. The move's plan must be one of that shop, and beat every plan of today's. */
function readMove(facts, number, changes, float = []) {
  const { shop, goal, plans, todayPlan } = facts;
  const plan = plans[number - 1];
  facts.after = latenessIn(applyChanges(shop, changes), plan);
  facts.cost = float.length / 5 + changes.reduce((cost, { kind }) => cost + (kind === 'hire' ? 10 : 1), 0);
  const floats = workerNames(shop).map((name) => todayPlan.floaters.includes(name));
  const best = bestFigures(shop, Object.values(GOAL_FIGURES[goal]), { floats });
  const gains = Object.keys(GOAL_FIGURES[goal]).map((name, i) => Math.max(0, best[i]) - facts.after[name]);
  expect(plan.floaters.toSorted()).toEqual([...todayPlan.floaters, ...float].sort());
  return gains.find(Boolean) > 0;
}

const lesson = (name, machineGroup) => [{ kind: 'train', workers: [name], machineGroup }];
const changeOf =
  (figure, sign) =>
  ({ today, after }, from, to) =>
    from === today[figure] && to === after[figure] && Math.sign(to - from) === sign;

const MOVES = {
  'The best plan found for the shop as it is has': ({ todayPlan }) => todayPlan.floaters.length === 0,
  'The best plan found for the shop as it is, with <NAMES> floating, has': ({ todayPlan }, names) =>
    names.join() === todayPlan.floaters.join(),
  'no late job, so no move is needed.': ({ today }) => today.jobs === 0,
  '1 late job, by <NUMBER>.': ({ today }, late) => today.jobs === 1 && today.worst === late,
  '<NUMBER> late jobs, by <NUMBER> at worst and <NUMBER> in all.': ({ today }, ...said) =>
    said.join() === [today.jobs, today.worst, today.total].join(),
  'No move was tried, since the plan shows no place where more people or overtime would help.': ({ moves }) =>
    moves.tried + moves.untried === 0,
  '<NUMBER> [move was|moves were] tried.': ({ moves }, tried) => tried === moves.tried && moves.untried === 0,
  '<NUMBER> moves were tried, and a longer search would try <NUMBER> more.': ({ moves }, tried, more) =>
    tried === moves.tried && more === moves.untried,
  'None did clearly better than more search alone, which does not prove that none can.': ({ plans }) =>
    plans.length === 0,
  'This one was found to help, but is not proved best.': ({ plans }) => plans.length === 1,
  'These were found to help, but are not proved best. Each stands alone, and the most gain for the cost is first.': ({
    shop,
    goal,
    today,
    plans,
    moves,
  }) => {
    const worth = moves.found.map((move, i) => {
      const after = latenessIn(applyStep(shop, move), plans[i]);
      const [first, second] = Object.keys(GOAL_FIGURES[goal]).map((name) => 1 - after[name] / today[name]);
      return (first + second / 2) / move.cost;
    });
    return worth.length > 1 && worth.every((value, i) => i === 0 || value <= worth[i - 1] + 1e-9);
  },
  'Move <NUMBER>. Let <NAME> float:': (facts, number, name) => readMove(facts, number, [], [name]),
  'Move <NUMBER>. Train <NAME> on <NAME>:': (facts, number, name, group) =>
    readMove(facts, number, lesson(name, group)),
  'Move <NUMBER>. Train <NAME> on <NAME>, and let them float:': (facts, number, name, group) =>
    readMove(facts, number, lesson(name, group), [name]),
  'Move <NUMBER>. Hire 1 person for <NAME>:': (facts, number, machineGroup) =>
    readMove(facts, number, [{ kind: 'hire', machineGroup }]),
  'still <NUMBER> late [job|jobs].': (facts, jobs) => changeOf('jobs', 0)(facts, jobs, jobs),
  '<NUMBER> late [job becomes|jobs become] none.': (facts, jobs) => changeOf('jobs', -1)(facts, jobs, 0),
  '<NUMBER> late [job becomes|jobs become] <NUMBER>.': ({ today, after }, from, to) =>
    from === today.jobs && to === after.jobs,
  '[The|and the] worst lateness falls from <NUMBER> to <NUMBER>[.|,]': changeOf('worst', -1),
  '[The|and the] total lateness falls from <NUMBER> to <NUMBER>[.|,]': changeOf('total', -1),
  'Cost: <NUMBER>.': ({ cost }, said) => said === cost,
};

/** Chance seldom draws a move that trades one figure for another. */
const TRADES = {
  '[The|and the] worst lateness rises from <NUMBER> to <NUMBER>[.|,]': changeOf('worst', 1),
  '[The|and the] total lateness rises from <NUMBER> to <NUMBER>[.|,]': changeOf('total', 1),
};

/** W1 has a moment's work in G1, while G0 has two machines and two jobs that are both due at `due`. */
const spareHand = (skills, due) =>
  validateShop({
    machineGroups: [
      { id: 'G0', machines: ['M0.0', 'M0.1'] },
      { id: 'G1', machines: ['M1.0'] },
    ],
    workerGroups: [
      { id: 'W0', size: 1, skills: ['G0'] },
      { id: 'W1', size: 1, skills },
    ],
    jobs: ['G0', 'G0', 'G1'].map((group, j) => ({
      id: `J${j}`,
      due,
      operations: [{ group, duration: j < 2 ? 6 : 1 }],
    })),
  });

/** A second person would put J1 on time, which is too slight a gain beside J0's lateness. */
const SLIGHT_GAIN = onePerson(['M0.0', 'M0.1'], [0, 1, -900], [0, 1, 1]);

test('every sentence about the moves is true', async () => {
  const reader = claimReader({ ...MOVES, ...TRADES });
  const check = async (shop, goal) => {
    const options = { goal, iterations: 3 };
    const present = await planShop(shop, options, HOST).catch((error) => void expect(error.code).toBe('unstaffable'));
    if (!present) return;
    const found = await findMoves(shop, present, options, HOST);
    const today = latenessIn(shop, found.todayPlan);
    reader.read(moveSummary(shop, found), { ...found, shop, goal, today });
  };
  for (const shop of [spareHand(['G1'], 7), spareHand(['G1', 'G0'], 5), SLIGHT_GAIN]) await check(shop, 'latest');
  await checkProperty(25, shops, fc.constantFrom(...GOALS), check);
  expect([...reader.unseen].filter((claim) => claim in MOVES)).toEqual([]);
});

const teamsIn = (shop, id) => [...new Set(ableIn(shop, [id]).map(({ team }) => team))];
const anywhere = (shop) => ({
  ...withAnyWorkforce(shop),
  workerGroups: [{ id: 'All', size: presentPeople(shop).length, skills: shop.machineGroups.map(({ id }) => id) }],
});

const SKILLS = {
  ...SET_ASIDE,
  'Flexibility <NUMBER> (1 is everyone trained for everything).': ({ shop }, share) => {
    const people = presentPeople(shop);
    return (
      Math.abs(
        share - people.flatMap(({ groups }) => groups).length / Math.max(1, people.length * shop.machineGroups.length),
      ) < 0.006
    );
  },
  'Station balance <NUMBER> and station-worker balance <NUMBER> (0 is even).': ({ shop }, balance) => {
    const able = shop.machineGroups.map(({ id }) => ableIn(shop, [id]).length);
    return balance === Math.max(...able) - Math.min(...able);
  },
  'Nobody can work in <NAMES>.': ({ shop }, groups) => ableIn(shop, groups).length === 0,
  '[These depend|This group depends] on one person or team: <TEXT>.': ({ shop }, text) =>
    [...text.matchAll(/(G\d) \((W\d)\)/g)].every(([, id, team]) => teamsIn(shop, id).join() === team),
  'No group depends on one person or team.': ({ shop }) =>
    shop.machineGroups.every(({ id }) => teamsIn(shop, id).length !== 1),
  'There are fewer people than groups with work, so training alone cannot give each its own.': ({ shop }) =>
    presentPeople(shop).length < workingGroupIds(shop).length,
  'Today the groups cannot each have a person of their own.': ({ shop }) => everyAllocation(shop).length === 0,
  'Today the latest job is at best <LATENESS>.': ({ shop }, bound) => bound === boundOf(shop),
  'If everyone could work everywhere, the latest job would still be at best <LATENESS>.': ({ shop }, bound) =>
    bound === boundOf(anywhere(shop)) && bound === boundOf(shop),
  'If everyone could work everywhere, the latest job would be at best <LATENESS>[.|,]': ({ shop }, bound) =>
    bound === boundOf(anywhere(shop)),
  'which is <NUMBER> better.': ({ shop }, less) => less === boundOf(shop) - boundOf(anywhere(shop)),
};

test('every sentence about the skills is true', async () => {
  const reader = claimReader(SKILLS);
  await checkProperty(300, shops, (shop) => reader.read(skillsSummary(shop, examineSkills(shop)).slice(1), { shop }));
  expect([...reader.unseen]).toEqual([]);
});

const ALLOCATION = {
  ...SET_ASIDE,
  'No work is waiting, so no group needs people.': ({ shop }) => workingGroupIds(shop).length === 0,
  'With each person in one group, the latest job is at best <LATENESS>.': (facts, late) => {
    facts.late = late;
    return late <= optimumOf(facts.shop);
  },
  "That is this allocation's figure too, which a schedule may not reach.": ({ shop, result, late }) => {
    const { bounds } = shopBounds(shop);
    const ofGroups = workingGroupIds(shop).map((id) => bounds[id][result.staffing[id] - 1]);
    return late === Math.max(...ofGroups, ...shop.jobs.map(({ id }) => routeOf(shop, id)));
  },
  'The limit is the route of <NAME>: even if it never waits, it is <LATENESS>.': (facts, job, late) =>
    late === routeOf(facts.given, job) && late === facts.late,
  'The limit is the route of <NAME>, which never counts as early.': (facts, job) =>
    isCounted(facts) && facts.named.includes(job) && facts.late === 0,
  'The limit is <NAME>.': ({ result }, group) => group === result.bottleneck.machineGroup,
  'To beat <LATENESS>, it must do <NUMBER> of work on <NUMBER> [job|jobs] between time <NUMBER> and time <NUMBER>, when <TEXT> room for <NUMBER>.':
    (facts, late, work, jobs, from, to, who, capacity) => {
      const { bottleneck } = facts.result;
      expect(measureOverload(facts.shop, bottleneck)).toMatchObject({ work, from, to, capacity });
      return late === facts.late && work > capacity && jobs === bottleneck.jobs.length;
    },
  'Nobody else [is trained for that work|can work there].': ({ shop, result: { bottleneck } }) =>
    ableIn(shop, [bottleneck.machineGroup]).length === bottleneck.workers,
  'For that, <NAMES> would need <NUMBER> people, but only <NUMBER> can work there: <NAMES>.': (
    { shop },
    groups,
    needed,
    able,
  ) => ableIn(shop, groups).length === able && needed > able,
  'Of those trained, <TEXT>.': ({ shop, result: { bottleneck } }, text) =>
    [[bottleneck.machineGroup], bottleneck.shortage.machineGroups].some((groups) =>
      namesUnavailable(shop, groups, text),
    ),
};

test('every sentence about the allocation is true', async () => {
  const reader = claimReader(ALLOCATION);
  await checkProperty(300, shops, (shop) => {
    if (boundOf(shop) === Infinity) return;
    const result = withAvoidable(shop, allocateShop);
    const sentences = allocationSummary(shop, result).filter((text) => !text.startsWith('Machine group'));
    reader.read(sentences, { shop, given: shop, result });
  });
  expect([...reader.unseen]).toEqual([]);
});

const adviceOn = (name) => adviseCurve(validateShop(fixture(name)), { iterations: 100 }, HOST);

test('a second person is advised where the bound cannot see that one is too few', async () => {
  expect(await adviceOn('not-the-people')).toMatchObject({
    steps: [{ lmax: 50 }],
    fullCrew: { hire: [{ machineGroup: 'G', workers: 1 }], lmax: 0 },
  });
});

test('one more machine is planned, since it can gain though the bound stays', async () => {
  expect(await adviceOn('extra-machine-nothing')).toMatchObject({
    steps: [{ preemptiveBound: 0, lmax: 50 }],
    extraMachine: { preemptiveBound: 0, lmax: 0 },
  });
});

test('the only person who can finish a running step is not spare', async () => {
  expect(await adviceOn('spare-is-running')).toMatchObject({
    spare: [],
    absences: [{ preemptiveBound: null }, { preemptiveBound: null }],
  });
});
