// Whether each sentence about training and hiring is true, by exhaustive search.
import { validateShop, withAbsences } from '@shopcrew/core-model';
import { everyAllocation, everyHold, optimumOf, presentPeople, workingGroupIds } from '@shopcrew/testing';
import { applyStep, weighWorkforce, withExtraMachine } from '@shopcrew/workforce-advice';
import { numberSteps } from '../../../src/numbered-steps.ts';
import { boundOf, routeOf, withAnyWorkforce } from '../facts.ts';
import { isCounted, SET_ASIDE } from '../set-aside.ts';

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

export const ADVICE = {
  ...SET_ASIDE,
  twoTargets: ({ advice, whole }) => advice === whole,
  numbersLeftOut: ({ numbers, whole }) => {
    const leftOut = [...Array(numbers.at(-1)).keys()].filter((number) => !numbers.includes(number));
    return leftOut.length > 0 && leftOut.every((number) => number < stepsOf({ advice: whole }).length);
  },
  unstaffed: ({ shop }) => everyAllocation(shop).length === 0,
  today: (facts, number) => change(facts, number, ''),
  step: change,
  noWork: ({ shop }) => workingGroupIds(shop).length === 0,
  todayBound: ({ changed }, bound) => bound === boundOf(changed) && bound <= optimumOf(changed),
  boundWithoutFloaters: ({ changed }, bound) => bound === boundOf(changed),
  betterBound: ({ shop, changed }, to, from) => from === boundOf(shop) && to === boundOf(changed) && to < from,
  fullCrew: ({ shop, changed }) => {
    const full = shop.machineGroups.map(({ id, machines }) => [
      id,
      workingGroupIds(shop).includes(id) ? machines.length : 0,
    ]);
    return everyAllocation(changed, { staffing: Object.fromEntries(full) }).length > 0;
  },
  planReaches: ({ changed }, late) => late >= optimumOf(changed),
  cost: ({ cost }, said) => said === cost,

  routeIsLimit: ({ given }, job, late) => late === routeOf(given, job),
  nothingBetter: ({ shop, step }) => step.lmax === optimumOf(withAnyWorkforce(shop)),
  boundNotReached: ({ shop, step }, late) => late <= optimumOf(withAnyWorkforce(shop)) && step.lmax > late,
  cheapestStep: ({ shop, whole, target }, number, late) => {
    const named = numberSteps(whole).all[number];
    const cheaper = weighWorkforce(shop).steps.filter(({ cost }) => cost < named.cost);
    const reaches = (step) => boundOf(applyStep(shop, step)) <= late;
    return late === target && reaches(named) && !cheaper.some(reaches);
  },
  fallsShort: ({ step, target }) => step.lmax > target,

  absenceHead: () => true,
  absenceNeedsFloater: ({ shop }, name) =>
    boundWithout(shop, [name]) === Infinity && canBePlanned(without(shop, [name])),
  absenceStopsWork: ({ shop }, name) => !canBePlanned(without(shop, [name])),
  absenceIsFree: ({ shop }, name, bound) => bound === boundWithout(shop, [name]) && bound === boundOf(shop),
  absenceCosts: ({ shop }, name, bound, rise) => bound === boundWithout(shop, [name]) && rise === bound - boundOf(shop),
  spare: ({ shop }, names, bound) => bound === boundWithout(shop, names) && bound === boundOf(shop),
  nobodySpare: ({ shop }) => presentPeople(shop).every(({ team }) => boundWithout(shop, [team]) > boundOf(shop)),

  relievingMachine: addMachine,
  extraMachine: addMachine,
  machineGains: ({ shop, changed }, bound) => bound === boundOf(changed) && bound < boundOf(shop),
  machineGainsNothing: ({ shop, changed }, bound) => bound === boundOf(changed) && bound === boundOf(shop),
  machineWithPerson: ({ changed, advice }, bound) =>
    bound ===
    boundOf(applyStep(changed, { train: [], hire: [{ machineGroup: advice.extraMachine.machineGroup, workers: 1 }] })),
  machineMeetsRoute: ({ given }, job, late) => late === routeOf(given, job),
  machineMeetsHopeless: isCounted,
};
