// Annealing by sweeps, backward and forward in turn. A move is judged by the longest path through the operations that it
// reorders, and not by Lmax. So every operation seeks slack, critical or not, and a large shop improves everywhere at once.
// Like the tabu search, it sees one resource an operation.
import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type Budget, orderBy, type Random } from '@shopcrew/primitives';
import { Chains } from '../chains.ts';
import { scheduleOf, sequenceOf } from '../sequence.ts';
import type { StaffedShop } from '../staffed-shop.ts';
import { SWEEPS } from '../tuning.ts';
import { pacedSchedule } from './paced.ts';
import { DURATION, END, Records } from './records.ts';
import { Sweeper, TOLERANCES } from './sweeper.ts';

/** A stretch of a cooling, which runs from 0, the hottest, to 1. */
export interface Stretch {
  from: number;
  to: number;
  /** Start afresh, with each job at an even pace. */
  isPaced?: boolean;
}

/** In mean durations. It is rounded, so that the tolerances need not be made anew for each sweep. */
function temperatureAt(position: number): number {
  const { hottest, coldest } = SWEEPS;
  return Math.round(4096 * hottest * (coldest / hottest) ** position) / 4096;
}

/** Evenly spread quantiles of the exponential distribution, so that to draw one is the Metropolis rule. */
function fillTolerances(tolerances: Int32Array, temperature: number): void {
  for (let i = 0; i < TOLERANCES; i++) tolerances[i] = Math.ceil(-temperature * Math.log((i + 0.5) / TOLERANCES));
}

/** Returns the best schedule that it passes through, which may be worse than `from`. */
export function sweepAndCool(
  staffed: StaffedShop,
  from: IndexedSchedule,
  budget: Budget,
  random: Random,
  stretch: Stretch = { from: 0, to: 1 },
): IndexedSchedule {
  const chains = new Chains(staffed, stretch.isPaced ? pacedSchedule(staffed, from, budget.target) : from);
  const records = new Records(staffed, chains);
  const sweeper = new Sweeper(records, chains.order);
  const count = from.start.length;
  const bestFields = records.fields.slice();
  const tolerances = new Int32Array(TOLERANCES);
  let best = Infinity;
  let filledFor = -1;
  budget.spent += 3 * count;
  do {
    const position = stretch.from + (stretch.to - stretch.from) * budget.progress;
    const temperature = (staffed.meanDuration / records.tick) * temperatureAt(position);
    if (temperature !== filledFor) fillTolerances(tolerances, temperature);
    filledFor = temperature;
    sweeper.sweep(tolerances, random.below(2 ** 30));
    sweeper.sweep(tolerances, random.below(2 ** 30));
    budget.spent += count / 2;
    if (sweeper.longest >= best) continue;
    best = sweeper.longest;
    bestFields.set(records.fields);
  } while (budget.allows(records.latenessOf(best)));
  const start = Float64Array.from(records.nodeOf, (node) => bestFields[node + END] - bestFields[node + DURATION]);
  return scheduleOf(staffed, { ...sequenceOf(staffed, from), order: orderBy(start) });
}
