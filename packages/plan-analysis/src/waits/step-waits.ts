// What each step of one job waited for.
import type { Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { holdStart, piecesOf } from '../rows.ts';
import { collect, stepAdder } from './job-waits.ts';
import { plannedRoutes, unlockedAt } from './routes.ts';
import { isWaiting, type Wait } from './wait.ts';

export interface StepWaits {
  /** From when the job is ready for it to its end, the longest first. A first step has the wait for the job's parts too. */
  waits: Wait[];
  /** If it was ready sooner: the jobs that had its machine and its first person until it began. */
  machineFrom?: string;
  personFrom?: string;
}

function predecessors(row: ScheduledOperation, { schedule }: Plan): Omit<StepWaits, 'waits'> {
  const taken = holdStart(row);
  const person = piecesOf(row).find(({ start }) => start === taken)?.worker;
  const around = schedule.filter((other) => other.end >= taken && holdStart(other) < taken);
  return {
    machineFrom: around.find(({ machine, end }) => machine === row.machine && end === taken)?.job,
    personFrom: around.find((other) => piecesOf(other).some(({ worker, end }) => worker === person && end === taken))
      ?.job,
  };
}

/** Returns a function that gives the waits of a job, by step. */
export function stepWaitsIn(shop: Shop, plan: Plan): (job: string) => StepWaits[] {
  const hours = new ShopHours(shop);
  const routes = plannedRoutes(shop, plan, hours);
  const addStep = stepAdder(shop, plan, hours);
  return (id) => {
    const route = routes.get(id);
    if (!route) return [];
    const { job, rows, ready } = route;
    return rows.map((row, step) => ({
      waits: collect((add) => {
        if (step === 0) add('part', route.lastPart, ready[0] - (job.release ?? 0));
        addStep(job.operations[step], row, ready[step], add);
      }).filter(isWaiting),
      ...(holdStart(row) > unlockedAt(job.operations[step], ready[step], hours) &&
        row.machine !== '' &&
        predecessors(row, plan)),
    }));
  };
}
