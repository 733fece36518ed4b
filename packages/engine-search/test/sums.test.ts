import { type Goal, validateShop } from '@shopcrew/core-model';
import { compileProblem, type Score, type Scored } from '@shopcrew/engine-core';
import { Budget, Random, range } from '@shopcrew/primitives';
import { bestRealFigures } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { annealSums } from '../src/sums/anneal-sums.ts';
import { Changes } from '../src/sums/changes.ts';
import { Line } from '../src/sums/line.ts';
import { Graph } from '../src/tabu/graph.ts';
import { layoutOf } from '../src/tabu/layout.ts';
import { arrange, read } from '../src/tabu/translate.ts';
import { type Case, cases, expectTrueScore, inOrder, orderOf } from './graph-cases.ts';

function searched({ problem, from, random }: Case, goal: Goal, cap?: number): Scored {
  const how = { temperature: 8, cooling: 0.02, cap };
  return range(3).reduce((best) => annealSums(problem, best, goal, how, new Budget(1000), random).best, from);
}

test('one person at two machines: each goal gets its own order', () => {
  const job = (id: string, machine: string, duration: number, due: number, weight: number) => ({
    id,
    due,
    weight,
    operations: [{ machine, duration }],
  });
  const problem = compileProblem(
    validateShop({
      machineGroups: [{ id: 'Cut', machines: ['Saw', 'Shear'] }],
      workerGroups: [{ id: 'Ana', size: 1, skills: ['Cut'] }],
      jobs: [job('Beam', 'Saw', 6, 1, 1), job('Plate', 'Shear', 2, 1, 3), job('Rod', 'Saw', 3, 3, 2)],
    }),
  );
  const shop = { problem, from: inOrder(problem, [0, 2, 1]), random: new Random(1) };

  expect(orderOf(searched(shop, 'total'))).toEqual([1, 2, 0]);
  expect(orderOf(searched(shop, 'count'))).toEqual([2, 1, 0]);
  expect(orderOf(searched(shop, 'latest', 8))).toEqual([1, 0, 2]);
});

test('after any changes, kept or taken back, the line has the times of a graph made afresh', () => {
  const kept = { alone: 0, withPeople: 0 };
  for (const { problem, from, random } of cases(100, { groups: 3, teams: 6, jobs: 7, steps: 4, duration: 9 })) {
    const layout = layoutOf(problem, from.solution.allocation);
    const reading = layout && read(layout, from.solution);
    if (!reading) expect.unreachable();
    const arrangement = arrange(layout, reading);
    const line = new Line(new Graph(layout, reading.outset, arrangement));
    const changes = new Changes(line, random);
    for (let tries = 1; tries <= 40; tries++) {
      const isSorting = tries % 8 === 0;
      if (isSorting) line.sort();
      const isMade = isSorting || changes.make();
      if (isMade) line.time();
      if (isMade && random.fraction() < 0.7) {
        line.keep();
        kept[line.people ? 'withPeople' : 'alone']++;
      } else {
        line.takeBack();
      }
      line.copyTo(arrangement);
      const fresh = new Graph(layout, reading.outset, arrangement);
      const isInOrder = line.order.every((step, at) => line.position[layout.jobPrevious[step]] < at);
      expect([isInOrder, line.end, line.position].join()).toBe([true, fresh.end, fresh.position].join());
    }
  }
  expect(Math.min(kept.alone, kept.withPeople)).toBeGreaterThan(200);
});

test.each<[Goal, (keyof Score)[]]>([
  ['total', ['weightedLateness']],
  ['count', ['weightedLateJobs', 'weightedLateness']],
  ['latest', ['lmax', 'weightedLateness']],
])(
  'under the goal %s it finds the optimum of tiny shops in which one person stays with each operation',
  (goal, names) => {
    let improved = 0;
    for (const each of cases(60, { jobs: 3 }, ['unattended', 'changeovers', 'wait', 'status', 'worker'])) {
      const { problem, from } = each;
      const figuresOf = ({ score }: Scored): number[] => names.map((name) => score[name]);
      const placing = Array.from(from.solution.allocation, (group) => [problem.shop.machineGroups[group].id]);
      const optimum = bestRealFigures(problem.shop, names, {
        placings: [placing],
        below: figuresOf(from),
        horizon: 100,
      });
      expect(figuresOf(searched(each, goal, goal === 'latest' ? optimum[0] : undefined))).toEqual(optimum);
      if (optimum.join() !== figuresOf(from).join()) improved++;
    }
    expect(improved).toBeGreaterThan(3);
  },
);

test('both plans that it returns have their true scores, and the best is never worse than the start', () => {
  for (const { problem, from, random } of cases(40, { groups: 3, teams: 6, jobs: 7, steps: 4 })) {
    const { best, last } = annealSums(problem, from, 'total', { temperature: 5, cooling: 1 }, new Budget(800), random);
    expect(best.score.weightedLateness).toBeLessThanOrEqual(from.score.weightedLateness);
    for (const plan of [best, last]) expectTrueScore(problem, plan);
  }
});
