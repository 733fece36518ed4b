import { compileProblem, emptySolution, scoreOf } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { compact } from '../src/compact/compact.ts';

/** One booth and one painter take the jobs, each a release and a family, in that order. A change of family takes 5. */
function painted(...jobs) {
  const problem = compileProblem({
    machineGroups: [{ id: 'Paint', machines: ['Booth'], changeovers: [{ duration: 5 }] }],
    machines: [{ id: 'Booth', family: 'black' }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Paint'] }],
    jobs: jobs.map(([release, family], j) => ({
      id: `J${j}`,
      release,
      due: 0,
      operations: [{ machine: 'Booth', duration: 10, family }],
    })),
  });
  const solution = emptySolution(jobs.length, Int32Array.of(0));
  solution.order.set(range(jobs.length));
  const { times } = compact(problem, solution, () => true);
  return { starts: [...times.start], changeovers: [...times.changeover], lmax: scoreOf(problem, times).lmax };
}

test('a step that goes ahead of one of its own family takes over the changeover, even when the time is up', () => {
  expect(painted([50, 'white'], [0, 'white'])).toEqual({ starts: [50, 5], changeovers: [0, 5], lmax: 60 });
});

test('a step does not go ahead of one that would then need a changeover', () => {
  expect(painted([50, 'black'], [0, 'white']).starts).toEqual([50, 65]);
});

test('a changeover that draws near to its run leaves room for another step', () => {
  expect(painted([50, 'white'], [0, 'black'])).toMatchObject({ starts: [50, 0], changeovers: [5, 0] });
});
