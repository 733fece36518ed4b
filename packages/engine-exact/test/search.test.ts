import { Budget, Random, range } from '@shopcrew/primitives';
import { checkProperty, optimumOf, presentPeople, randomMornings, randomShops } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchExactly } from '../src/index.ts';
import { dispatchedPlan, expectSound, questionOf } from './support.ts';

/** Goes down from a dispatcher's plan to the optimum, in attempts of so much effort that hand on their lessons. */
function solve({ shop, people }, random, effort = Infinity) {
  let guide = range(10).reduce((found) => found ?? dispatchedPlan(shop, people, random), undefined);
  if (!guide) return undefined;
  const question = { rules: people, lateness: guide.schedule.lmax };
  let answer = { target: question.lateness, isRefuted: false };
  for (let attempts = 1; !answer.isRefuted; attempts++) {
    const { target, lessons } = answer;
    answer = searchExactly(shop, { question, target, guide, lessons }, new Budget(attempts * effort));
    for (const plan of answer.plans) expectSound(shop, people, plan);
    guide = answer.plans.at(0) ?? guide;
  }
  expect(guide.schedule.lmax).toBe(answer.target + 1);
  return guide;
}

const jobsOf = (...routes) => routes.map(([due, ...operations], i) => ({ id: `J${i + 1}`, due, operations }));
const machineGroups = [
  { id: 'Saw', machines: ['S1', 'S2'] },
  { id: 'Mill', machines: ['M1', 'M2'] },
];
const saw = (duration) => ({ group: 'Saw', duration });
const mill = (duration) => ({ group: 'Mill', duration });

test('three jobs of 4 on two saws end at 8, though their work would fit in 6', () => {
  const workerGroups = [{ id: 'Crew', size: 2, skills: ['Saw'] }];
  const file = { machineGroups, workerGroups, jobs: jobsOf([0, saw(4)], [0, saw(4)], [0, saw(4)]) };
  expect(solve(questionOf(file), new Random(1)).schedule.lmax).toBe(8);
});

test('the third person goes where the long jobs are, or does better still by floating', () => {
  const workerGroups = [{ id: 'Crew', size: 3, skills: ['Saw', 'Mill'] }];
  const file = { machineGroups, workerGroups, jobs: jobsOf([0, saw(2), mill(5)], [0, saw(2), mill(5)]) };
  const { allocation, schedule } = solve(questionOf(file), new Random(1));
  expect([allocation.staffing, schedule.lmax]).toEqual([[1, 2], 9]);
  expect(solve(questionOf(file, [true, false, false]), new Random(1)).schedule.lmax).toBe(7);
});

test('a running step is left to the person whom the urgent job does not need', () => {
  const workerGroups = [
    { id: 'Ana', size: 1, skills: ['Saw', 'Mill'] },
    { id: 'Ben', size: 1, skills: ['Saw'] },
  ];
  const file = { machineGroups, workerGroups, jobs: jobsOf([9, { ...saw(9), status: 'running' }], [3, mill(3)]) };
  const { allocation, schedule } = solve(questionOf(file), new Random(1));
  expect([allocation.onRunning[0].worker, schedule.lmax]).toEqual([1, 0]);
});

test.each([
  ['people who stay', randomShops({ jobs: 5, steps: 2 }), false],
  ['floaters', randomShops({ jobs: 4, steps: 2, staffable: false }), true],
  ['running steps', randomMornings({ machines: 2, jobs: 5, steps: 2, teams: 1 }), false],
  ['running steps and floaters', randomMornings({ groups: 2, machines: 2, jobs: 4, steps: 2, teams: 1 }), true],
])('with %s it ends at the optimum of exhaustive search, also in short attempts', async (_, shops, mayFloat) => {
  let solved = 0;
  await checkProperty(80, shops, fc.nat(), (file, seed) => {
    const random = new Random(seed);
    const floats = presentPeople(file).map(() => mayFloat && random.below(2) === 0);
    const plan = solve(questionOf(file, floats), random, random.below(2) === 0 ? 100 : Infinity);
    if (!plan) return;
    expect(plan.schedule.lmax).toBe(optimumOf(file, { floats }));
    solved++;
  });
  expect(solved).toBeGreaterThan(30);
});
