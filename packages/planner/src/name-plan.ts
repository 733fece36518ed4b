import { type Plan, type PlannedWorker, type Shop, workerNames } from '@shopcrew/core-model';
import { FLOATING, indexWorkforce, teamOfWorkers } from '@shopcrew/core-model/indexed';
import { nameAllocationOf, type PlanOptions, type Solved } from '@shopcrew/engine-core';
import { addDates } from './dates.ts';
import { missedLocks } from './missed-locks.ts';
import { describeFloaters } from './name-floaters.ts';
import { nameSchedule } from './name-schedule.ts';
import { nameStations } from './name-stations.ts';
import { planHead } from './plan-head.ts';

function nameWorkers(shop: Shop, allocation: Int32Array): PlannedWorker[] {
  const teamOf = teamOfWorkers(indexWorkforce(shop).size);
  return workerNames(shop).map((id, person) => ({
    id,
    workerGroup: shop.workerGroups[teamOf[person]].id,
    machineGroup: allocation[person] < 0 ? null : shop.machineGroups[allocation[person]].id,
  }));
}

/** Puts names and dates to what an engine has found. */
export function namePlan(shop: Shop, solved: Solved, options: PlanOptions): Plan {
  const { timetable, floating, bottleneck } = solved;
  const { allocation, completion } = timetable;
  const workers = nameWorkers(shop, allocation);
  const floaters = workers.filter((_, person) => allocation[person] === FLOATING).map(({ id }) => id);
  const schedule = nameSchedule(shop, timetable, workers);
  const jobs = shop.jobs.map(({ id, due, weight }, job) => ({
    id,
    completion: completion[job],
    lateness: weight === 0 ? 0 : completion[job] - due,
  }));
  const plan: Plan = {
    ...planHead(shop, jobs, solved, options),
    ...nameAllocationOf(shop, allocation),
    floaters,
    floating: floating ? { ...floating, workers: describeFloaters(shop, floaters, schedule) } : null,
    workers,
    ...(solved.stations && nameStations(shop, solved.stations)),
    bottleneck,
    jobs,
    schedule,
  };
  addDates(shop, plan);
  const locksMissed = missedLocks(shop, schedule, solved.lockBlockers);
  return locksMissed.length > 0 ? { ...plan, locksMissed } : plan;
}
