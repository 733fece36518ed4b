import { validateShop } from '@shopcrew/core-model';
import { compileProblem, type Scored, scoredOn } from '@shopcrew/engine-core';
import { Budget, Random, range } from '@shopcrew/primitives';
import { bestRealLmax, realShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { Graph } from '../src/tabu/graph.ts';
import { layoutOf } from '../src/tabu/layout.ts';
import { Neighbourhood } from '../src/tabu/neighbourhood.ts';
import { TabuList } from '../src/tabu/tabu-list.ts';
import { tabuFits, tabuSearch } from '../src/tabu/tabu-search.ts';
import { arrange, read, sketchOf } from '../src/tabu/translate.ts';
import { type Case, cases, expectTrueScore, inOrder, withoutKeys } from './graph-cases.ts';

function optimumOf({ problem, from }: Case): number {
  const placing = Array.from(from.solution.allocation, (group) => [problem.shop.machineGroups[group].id]);
  return bestRealLmax(problem.shop, { placings: [placing], below: from.score.lmax, horizon: 100 });
}

function searched({ problem, from, random }: Case, target: number): Scored {
  return range(8).reduce((best) => tabuSearch(problem, best, new Budget(1000, target), random), from);
}

test('it paints the two white parts in a row, and gives the black one the slower booth', () => {
  const booths = [
    { machine: 'Fast', duration: 4 },
    { machine: 'Slow', duration: 9 },
  ];
  const part = (id: string, family: string) => ({
    id,
    due: 0,
    weight: 0,
    operations: [{ duration: 4, family, options: booths }],
  });
  const problem = compileProblem(
    validateShop({
      machineGroups: [{ id: 'Paint', machines: ['Fast', 'Slow'], changeovers: [{ duration: 3 }] }],
      workerGroups: [{ id: 'Painters', size: 2, skills: ['Paint'] }],
      jobs: [
        part('Door', 'white'),
        part('Frame', 'black'),
        part('Lid', 'white'),
        { id: 'Cabinet', due: 10, after: ['Door', 'Frame', 'Lid'], operations: [{ outside: true, duration: 2 }] },
      ],
    }),
  );
  const from = inOrder(problem, [0, 1, 2, 3]);
  expect(from.score.lmax).toBe(3 * (3 + 4) + 2 - 10);

  const found = tabuSearch(problem, from, new Budget(1000), new Random(1));
  expect([...found.solution.mode]).toEqual([0, 1, 0, 0]);
  expect(found.score.lmax).toBe(3 + 9 + 2 - 10);
});

test('a shop with shifts, or with waits over a closed night, does not fit', () => {
  const fits = (without: string[]): boolean => {
    const problem = compileProblem(withoutKeys(realShop(), without));
    return tabuFits(problem, { allocation: Int32Array.of(0, 0, 1) });
  };
  expect(fits(['away', 'wait'])).toBe(false);
  expect(fits(['shift', 'wait'])).toBe(false);
  expect(fits(['shift', 'away'])).toBe(false);
  expect(fits(['shift', 'away', 'wait'])).toBe(true);
});

test('after any moves the graph is as one made afresh, and the schedule is no later than it', () => {
  let moves = 0;
  for (const { problem, from, random } of cases(120, { groups: 3, teams: 6, jobs: 7, steps: 4, duration: 9 })) {
    const layout = layoutOf(problem, from.solution.allocation);
    const reading = layout && read(layout, from.solution);
    if (!reading) expect.unreachable();
    const graph = new Graph(layout, reading.outset, arrange(layout, reading));
    const tabu = new TabuList(graph);
    const neighbourhood = new Neighbourhood(graph, tabu, random, 0.3);
    for (; tabu.now < 20; tabu.now++) {
      neighbourhood.choose(-Infinity);
      const { op, posting, onMachine, withPerson } = neighbourhood;
      if (op < 0) break;
      tabu.note(op, posting, onMachine, withPerson, 8);
      if (graph.move(op, posting, onMachine, withPerson)) moves++;
      const fresh = new Graph(layout, reading.outset, graph);
      expect([graph.end, graph.tail, graph.lmax].join()).toBe([fresh.end, fresh.tail, fresh.lmax].join());
      const placed = scoredOn(problem, sketchOf(graph, from.solution, reading.own));
      expect(placed?.score.lmax).toBeLessThanOrEqual(graph.lmax);
    }
  }
  expect(moves).toBeGreaterThan(1000);
});

test('it finds the optimum of tiny shops in which one person stays with each operation', () => {
  let improved = 0;
  for (const each of cases(100, { jobs: 3 }, ['unattended', 'changeovers', 'status', 'worker'])) {
    const optimum = optimumOf(each);
    expect(searched(each, optimum).score.lmax).toBe(optimum);
    if (optimum < each.from.score.lmax) improved++;
  }
  expect(improved).toBeGreaterThan(5);
});

test('with changeovers and unattended runs it never beats the optimum, and mostly reaches it', () => {
  const gaps = Array.from(cases(60, { jobs: 3 }), (each) => {
    const optimum = optimumOf(each);
    return searched(each, optimum).score.lmax - optimum;
  });
  expect(Math.min(...gaps)).toBe(0);
  expect(gaps.filter((gap) => gap > 0).length).toBeLessThan(gaps.length / 10);
});

test('a walk toward another plan ends in a plan with its true score, and a plain run is never worse', () => {
  for (const { problem, from, random } of cases(50, { groups: 3, teams: 6, jobs: 7, steps: 4 })) {
    const other = tabuSearch(problem, from, new Budget(600), random);
    expect(other.score.lmax).toBeLessThanOrEqual(from.score.lmax);
    expectTrueScore(problem, tabuSearch(problem, from, new Budget(0), random, other.solution));
  }
});
