import { validateShop } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import { compileProblem } from '../src/problem/compile.ts';
import { build, noChoices } from '../src/schedule/build.ts';
import { piecesOf } from '../src/schedule/placement.ts';

export const person = (id, more) => ({ id, size: 1, skills: ['Mill'], ...more });
export const step = (duration, more) => ({ machine: 'M1', duration, ...more });

/** Ana and two mills. Each operation is a job of its own, and may have the job's `release`. */
export const millOf = (operations, more) =>
  compileProblem(
    validateShop({
      machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'] }],
      workerGroups: [person('Ana')],
      jobs: operations.map(({ release, ...operation }, i) => ({
        id: `J${i}`,
        due: 0,
        release,
        operations: [operation],
      })),
      ...more,
    }),
  );

/** Everyone is in the first group, and the operations are placed in the shop's order. */
export function built(problem) {
  const choices = noChoices(problem, { allocation: new Int32Array(problem.people.length) });
  return build(problem, { ...choices, mode: choices.mode.fill(0), order: range(problem.operationCount) });
}

export const bookingsOf = ({ from, to, op, count }) => range(count).map((at) => [from[at], to[at], op[at]]);
export const listed = (last) => piecesOf(last).map(({ person, from, to }) => [person, from, to]);
export const IN_FULL = { pulls: Infinity, keepsTurn: true, allows: () => true };
