// Each sentence of `advise` and of `skills`, against exhaustive search.
import { examineSkills } from '@shopcrew/allocation';
import { validateShop, withAbsences } from '@shopcrew/core-model';
import {
  checkProperty,
  everyAllocation,
  everyHold,
  fixture,
  optimumOf,
  presentPeople,
  workingGroupIds,
} from '@shopcrew/testing';
import { adviseShop, applyStep, weighWorkforce, withExtraMachine } from '@shopcrew/workforce-advice';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adviceSummary } from '../../src/display/advice-summary.ts';
import { skillsSummary } from '../../src/display/skills-summary.ts';
import { ableIn, boundOf, HOST, routeOf, tinyShops, withAnyWorkforce } from './facts.ts';
import { claimReader } from './reader.ts';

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
  facts.step = stepsOf(facts)[number];
  facts.cost = total(train) + 10 * total(hire);
  facts.changed = applyStep(facts.shop, { train, hire });
  return JSON.stringify([train, hire]) === JSON.stringify([facts.step.train, facts.step.hire]);
}

/** Remembers the shop with one more machine, which must differ from today's in nothing else. */
function addMachine(facts, machineGroup, relieves = null) {
  facts.changed = validateShop(withExtraMachine(facts.shop, { machineGroup, relieves }));
  const machines = (shop) =>
    shop.machineGroups.map((group) => group.machines.length + Number(shop === facts.shop && group.id === machineGroup));
  return machines(facts.changed).join() === machines(facts.shop).join();
}

const ADVICE = {
  "Today's people cannot give each group with work a person of its own.": ({ shop }) =>
    everyAllocation(shop).length === 0,
  "<NUMBER>. Today's people:": (facts, number) => change(facts, number, ''),
  '<NUMBER>. [Train|Hire] <TEXT>:': change,
  'no work is waiting for them.': ({ shop }) => workingGroupIds(shop).length === 0,
  'the bound is <LATENESS>.': ({ changed }, bound) => bound === boundOf(changed) && bound <= optimumOf(changed),
  'nobody need float, and the bound is <LATENESS>.': ({ changed }, bound) => bound === boundOf(changed),
  'the bound falls from <LATENESS> to <LATENESS>.': ({ shop, changed }, from, to) =>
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

  'Whoever is trained or hired, <NAME> is at best <LATENESS>, even if it never waits.': ({ shop }, job, late) =>
    late === routeOf(shop, job),
  'No more training or hiring can do better: the machines and routes are then the limit.': ({ shop, step }) =>
    step.lmax === optimumOf(withAnyWorkforce(shop)),
  'No more training or hiring lowers the bound, but no plan was found that reaches it.': ({ shop, step }) =>
    step.preemptiveBound === boundOf(withAnyWorkforce(shop)) && step.lmax > step.preemptiveBound,
  'Step <NUMBER> is the cheapest whose bound reaches <LATENESS>.': ({ shop, advice, target }, number, late) => {
    const cheaper = weighWorkforce(shop).steps.filter(({ cost }) => cost < advice.steps[number].cost);
    const reaches = (step) => boundOf(applyStep(shop, step)) <= late;
    return late === target && reaches(advice.steps[number]) && !cheaper.some(reaches);
  },
  'A bound is not a promise, and the plan found falls short of it.': ({ step, target }) => step.lmax > target,

  'With one absent The bound Rise': () => true,
  '<NAME> someone must float -': ({ shop }, name) =>
    boundWithout(shop, [name]) === Infinity && canBePlanned(without(shop, [name])),
  '<NAME> nobody can step in -': ({ shop }, name) => !canBePlanned(without(shop, [name])),
  '<NAME> <LATENESS> -': ({ shop }, name, bound) => bound === boundWithout(shop, [name]) && bound === boundOf(shop),
  '<NAME> <LATENESS> <NUMBER>': ({ shop }, name, bound, rise) =>
    bound === boundWithout(shop, [name]) && rise === bound - boundOf(shop),
  'The bound does not rise without <NAMES>[, even all at once|], though the plan may get later.': ({ shop }, names) =>
    boundWithout(shop, names) === boundOf(shop),
  'Anyone who is away raises the bound, or leaves work without a person.': ({ shop }) =>
    presentPeople(shop).every(({ team }) => boundWithout(shop, [team]) > boundOf(shop)),

  'One more machine in <NAME>, taking every second step of <NAME>,': addMachine,
  'One more machine in <NAME>': addMachine,
  'lowers the bound to <LATENESS>.': ({ shop, changed }, bound) => bound === boundOf(changed) && bound < boundOf(shop),
  'leaves the bound as it is.': ({ shop, changed }) => boundOf(changed) === boundOf(shop),
  'With a new person too, the bound is <LATENESS>.': ({ changed, advice }, bound) =>
    bound ===
    boundOf(applyStep(changed, { train: [], hire: [{ machineGroup: advice.extraMachine.machineGroup, workers: 1 }] })),
  'But no machine makes <NAME> better than <LATENESS>.': ({ shop }, job, late) => late === routeOf(shop, job),
};

test('every sentence of the advice is true', async () => {
  const reader = claimReader(ADVICE);
  await checkProperty(
    350,
    tinyShops,
    fc.option(fc.integer({ min: 0, max: 15 }), { nil: undefined, freq: 2 }),
    async (shop, target) => {
      const advice = await adviseShop(shop, { target, iterations: 40 }, HOST).catch((error) => {
        if (error.code !== 'out-of-reach') throw error;
        expect(error.leastBound).toBeGreaterThan(target);
        expect(error.leastBound).toBeLessThanOrEqual(optimumOf(withAnyWorkforce(shop)));
      });
      if (advice) reader.read(adviceSummary(shop, advice, target), { shop, advice, target });
    },
  );
  expect([...reader.unseen]).toEqual([]);
});

const teamsIn = (shop, id) => [...new Set(ableIn(shop, [id]).map(({ team }) => team))];
const anywhere = (shop) => ({
  ...withAnyWorkforce(shop),
  workerGroups: [{ id: 'All', size: presentPeople(shop).length, skills: shop.machineGroups.map(({ id }) => id) }],
});

const SKILLS = {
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
  'These depend on one person or team: <TEXT>.': ({ shop }, text) =>
    [...text.matchAll(/(G\d) \((W\d)\)/g)].every(([, id, team]) => teamsIn(shop, id).join() === team),
  'No group depends on one person or team.': ({ shop }) =>
    shop.machineGroups.every(({ id }) => teamsIn(shop, id).length !== 1),
  'There are fewer people than groups with work, so training alone cannot give each its own.': ({ shop }) =>
    presentPeople(shop).length < workingGroupIds(shop).length,
  'Today the groups cannot each have a person of their own.': ({ shop }) => everyAllocation(shop).length === 0,
  'The bound today is <LATENESS>.': ({ shop }, bound) => bound === boundOf(shop),
  'If everyone could work everywhere, the bound would be the same.': ({ shop }) =>
    boundOf(anywhere(shop)) === boundOf(shop),
  'If everyone could work everywhere, the bound would be <LATENESS>[.|,]': ({ shop }, bound) =>
    bound === boundOf(anywhere(shop)),
  'which is <NUMBER> less.': ({ shop }, less) => less === boundOf(shop) - boundOf(anywhere(shop)),
};

test('every sentence about the skills is true', async () => {
  const reader = claimReader(SKILLS);
  await checkProperty(300, tinyShops, (shop) =>
    reader.read(skillsSummary(shop, examineSkills(shop)).slice(1), { shop }),
  );
  expect([...reader.unseen]).toEqual([]);
});

const adviceOn = (name) => adviseShop(validateShop(fixture(name)), { iterations: 100 }, HOST);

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
