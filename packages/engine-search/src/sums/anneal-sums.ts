// Simulated annealing for the goals that are sums over the jobs, in a shop whose people and machines are always there. It keeps
// the allocation. What it finds is placed on the schedule and scored there, so the line has only to be a good guide.
import type { Goal } from '@shopcrew/core-model';
import { type CompiledProblem, isBetter, type Scored, scoredOn } from '@shopcrew/engine-core';
import type { Budget, Random } from '@shopcrew/primitives';
import { type Arrangement, Graph } from '../tabu/graph.ts';
import { layoutOf } from '../tabu/layout.ts';
import { arrange, read, sketchOf } from '../tabu/translate.ts';
import { Changes } from './changes.ts';
import { Cost } from './cost.ts';
import { Line } from './line.ts';
import { WALK } from './tuning.ts';

export interface SumAnnealing {
  /** In mean durations of a job of mean weight: the temperature at the start. */
  temperature: number;
  /** The temperature at the end, as a share of that. */
  cooling: number;
  /** No job should be later.  */
  cap?: number;
}

function arrangementOf(line: Line): Arrangement {
  const arrangement = { order: line.order.slice(), posting: line.posting.slice() };
  line.copyTo(arrangement);
  return arrangement;
}

/** Returns the best that it passed. */
function walk(line: Line, cost: Cost, how: SumAnnealing, budget: Budget, random: Random): Arrangement {
  const { problem, steps } = line.layout;
  const kind = line.people ? 'withPeople' : 'alone';
  const stepEffort = WALK.effort[kind];
  const sortAfter = steps / WALK.stepsPerSort[kind];
  const changes = new Changes(line, random);
  const best = arrangementOf(line);
  let energy = cost.measure();
  let { excess, first, second } = cost;
  let temperature = 0;
  let unsorted = 0;
  for (let tries = 0; (excess > 0 || first > 0) && budget.allows(excess > 0 ? Infinity : first); tries++) {
    if (tries % WALK.coolEvery === 0) {
      temperature = how.temperature * problem.meanDuration * how.cooling ** budget.progress;
    }
    budget.spent += WALK.effort.change + stepEffort * line.work;
    line.work = 0;
    const isSorting = unsorted > sortAfter;
    if (isSorting) {
      line.sort();
      unsorted = 0;
    } else if (!changes.make()) {
      line.takeBack();
      continue;
    }
    line.time();
    const tried = cost.measure();
    if (tried > energy && random.fraction() >= Math.exp((energy - tried) / temperature)) {
      line.takeBack();
      continue;
    }
    line.keep();
    energy = tried;
    if (!isSorting) unsorted++;
    if ((cost.excess - excess || cost.first - first || cost.second - second) >= 0) continue;
    ({ excess, first, second } = cost);
    line.copyTo(best);
  }
  return best;
}

/** Returns the best plan that it meets, which may be the one that it began with, and the one that it ends on. */
export function annealSums(
  problem: CompiledProblem,
  from: Scored,
  goal: Goal,
  how: SumAnnealing,
  budget: Budget,
  random: Random,
): { best: Scored; last: Scored } {
  const { allocation } = from.solution;
  budget.spent += WALK.effort.run * problem.operationCount;
  const layout = layoutOf(problem, allocation);
  const reading = layout && read(layout, from.solution);
  if (!reading) return { best: from, last: from };
  const scored = (arrangement: Arrangement): Scored => {
    const sketch = sketchOf(new Graph(layout, reading.outset, arrangement), from.solution, reading.own);
    return scoredOn(problem, sketch) ?? from;
  };
  const line = new Line(new Graph(layout, reading.outset, arrange(layout, reading)));
  const cost = new Cost(line, goal, how.cap ?? Infinity);
  const found = scored(walk(line, cost, how, budget, random));
  return { best: isBetter(goal, found.score, from.score) ? found : from, last: scored(arrangementOf(line)) };
}
