import type { Shop } from '@shopcrew/core-model';
import { formatNumber, inputError, optionName, Random } from '@shopcrew/primitives';
import { drawOrders } from './orders.ts';
import { drawCrew, drawDowntime, machineGroupsOf, sizePlant, twoShiftCalendar } from './plant.ts';
import { MOST_JOBS } from './tuning.ts';

/** A machine shop on two shifts, whose machines and crew follow from the number of jobs. */
export function twoShiftShop(seed: number, jobs: number): Shop {
  if (jobs > MOST_JOBS) {
    throw inputError(
      optionName('jobs'),
      `${jobs} is too many for a two-shift shop.`,
      `Use at most ${formatNumber(MOST_JOBS)}.`,
    );
  }
  const plant = sizePlant(jobs);
  return {
    version: 1,
    calendar: twoShiftCalendar(),
    machineGroups: machineGroupsOf(plant),
    machines: drawDowntime(plant, new Random(seed, 0)),
    workerGroups: drawCrew(plant, new Random(seed, 1)),
    jobs: drawOrders(plant, jobs, new Random(seed, 2)),
  };
}
