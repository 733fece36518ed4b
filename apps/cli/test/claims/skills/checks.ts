// Whether each sentence of `skills` is true.
import { everyAllocation, presentPeople, workingGroupIds } from '@shopcrew/testing';
import { ableIn, boundOf, withAnyWorkforce } from '../facts.ts';
import { SET_ASIDE } from '../set-aside.ts';

const teamsIn = (shop, id) => [...new Set(ableIn(shop, [id]).map(({ team }) => team))];
const dependentIn = (shop) =>
  shop.machineGroups
    .filter(({ id }) => teamsIn(shop, id).length === 1)
    .map(({ id }) => `${id} (${teamsIn(shop, id)[0]})`);
const anywhere = (shop) => ({
  ...withAnyWorkforce(shop),
  workerGroups: [{ id: 'All', size: presentPeople(shop).length, skills: shop.machineGroups.map(({ id }) => id) }],
});

export const SKILLS = {
  ...SET_ASIDE,
  flexibility: ({ shop }, share) => {
    const people = presentPeople(shop);
    return (
      Math.abs(
        share - people.flatMap(({ groups }) => groups).length / Math.max(1, people.length * shop.machineGroups.length),
      ) < 0.006
    );
  },
  balance: ({ shop }, balance) => {
    const able = shop.machineGroups.map(({ id }) => ableIn(shop, [id]).length);
    return balance === Math.max(...able) - Math.min(...able);
  },
  nobodyTrained: ({ shop }, groups) => ableIn(shop, groups).length === 0,
  oneDependent: ({ shop }, text) => dependentIn(shop).length === 1 && text === dependentIn(shop)[0],
  manyDependent: ({ shop }, text) =>
    dependentIn(shop).length > 1 && text.split(/, | and /).join() === dependentIn(shop).join(),
  noneDependent: ({ shop }) => dependentIn(shop).length === 0,
  tooFewPeople: ({ shop }) => presentPeople(shop).length < workingGroupIds(shop).length,
  unstaffed: ({ shop }) => everyAllocation(shop).length === 0,
  todayBound: ({ shop }, bound) => bound === boundOf(shop),
  sameIdeal: ({ shop }, bound) => bound === boundOf(anywhere(shop)) && bound === boundOf(shop),
  ideal: ({ shop }, bound) => bound === boundOf(anywhere(shop)),
  saving: ({ shop }, less) => less === boundOf(shop) - boundOf(anywhere(shop)),
};

/** Each key that only a real shop has, wherever it stands in the file. */
const REAL_KEYS =
  'lightsOut shift away extra family changeovers speeds except after weight unattended options outside wait';

export const REAL_SKILLS = {
  flexibility: SKILLS.flexibility,
  balance: SKILLS.balance,
  nobodyTrained: SKILLS.nobodyTrained,
  oneDependent: SKILLS.oneDependent,
  manyDependent: SKILLS.manyDependent,
  noneDependent: SKILLS.noneDependent,
  leftOut: ({ shop }, text) => {
    const file = JSON.stringify(shop, (key, value) => (key === 'options' ? [] : value));
    const used = REAL_KEYS.split(' ').filter((key) => file.includes(`"${key}":`));
    return (
      text
        .match(/\w+(?=\W*(?:,| and|$))/g)
        .sort()
        .join() === used.sort().join()
    );
  },
  noCost: ({ result }) => result.preemptiveBound === null && result.completeFlexibilityBound === null,
};
