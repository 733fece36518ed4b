import { validateShop } from '@shopcrew/core-model';
import { FLOATING } from '@shopcrew/core-model/indexed';
import {
  compileProblem,
  noChoices,
  NOBODY,
  piecesOf,
  scoredOn,
  type Schedule,
  wishFor,
  withStations,
} from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';

const GROUPS = ['Mill', 'Saw'];
export const person = (id, skills = ['Mill'], more = {}) => ({ id, size: 1, skills, ...more });
export const calendar = {
  start: '2027-03-01T06:00',
  shifts: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({ day, from: '06:00', to: '14:00' })),
};

/** A step of 10, but for what `more` says. Its `at` is where it is laid at first: a `mode`, who it is `by`, and `from` when. */
export const on = (where, more = {}) => ({
  [GROUPS.includes(where) ? 'group' : 'machine']: where,
  duration: 10,
  ...more,
});
export const job = (operations, more = {}) => ({ due: 0, operations: [operations].flat(), ...more });

const withoutLaying = (step) => Object.fromEntries(Object.entries(step).filter(([key]) => key !== 'at'));

/** Two mills and two saws, with the steps laid in the shop's order. People work in their first skill, or as `roster` says. */
export function laidOut(jobs, { changeovers, roster, ...more } = {}) {
  const problem = compileProblem(
    validateShop({
      machineGroups: GROUPS.map((id) => ({ id, machines: [`${id[0]}1`, `${id[0]}2`], changeovers })),
      workerGroups: [person('Ana')],
      jobs: jobs.map((each, j) => ({
        ...each,
        id: `J${j}`,
        operations: each.operations.map(withoutLaying),
      })),
      ...more,
    }),
  );
  const { workerGroups } = problem.shop;
  const allocation = Int32Array.from(workerGroups, ({ skills }) =>
    roster === 'float' ? FLOATING : GROUPS.indexOf(skills[0]),
  );
  const choices = noChoices(problem, roster === 'shift' ? withStations(problem, allocation) : { allocation });
  jobs
    .flatMap(({ operations }) => operations)
    .forEach(({ at: { mode = 0, by, from = 0 } = {} }, op) => {
      const who = by ? workerGroups.findIndex(({ id }) => id === by) : NOBODY;
      choices.mode[op] = mode;
      choices.wishes[op] = wishFor(who, who, from);
    });
  return { problem, ...scoredOn(problem, { ...choices, order: range(problem.operationCount) }) };
}

/** By operation, such as "M1 0 Ana". */
export function rowsOf({ problem, placements }: Schedule): string[] {
  return placements.map(({ machine, start, run }) => {
    const people = piecesOf(run).map(({ person }) => problem.shop.workerGroups[person].id);
    return `${problem.machines[machine].id} ${start} ${people.join('+')}`;
  });
}
