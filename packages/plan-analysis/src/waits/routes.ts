import {
  followRoutes,
  type Job,
  lockStartOf,
  type Operation,
  type Plan,
  type ScheduledOperation,
  type Shop,
} from '@shopcrew/core-model';
import type { ShopHours } from '@shopcrew/core-model/time';

/** A job as the plan takes it through the shop. */
export interface PlannedRoute {
  job: Job;
  /** By step. */
  rows: ScheduledOperation[];
  /** When it is ready for each step, and after those when it is complete. */
  ready: number[];
  /** The part that it waits for longest, or empty. */
  lastPart: string;
}

/** When a step's run may begin, if its job is `ready` then. */
export function unlockedAt({ lock, status }: Operation, ready: number, { clock }: ShopHours): number {
  return status ? ready : Math.max(ready, lockStartOf(lock, clock) ?? 0);
}

/** By the id of the job. */
export function plannedRoutes(shop: Shop, plan: Plan, hours: ShopHours): Map<string, PlannedRoute> {
  const routes = shop.jobs.map((job): PlannedRoute => ({ job, rows: [], ready: [], lastPart: '' }));
  const byId = new Map(routes.map((route) => [route.job.id, route]));
  for (const row of plan.schedule) {
    const route = byId.get(row.job);
    if (route) route.rows[row.operation - 1] = row;
  }
  const completions = followRoutes(shop, hours, (job, step, _, reached) => {
    routes[job].ready.push(reached);
    return routes[job].rows[step].end;
  });
  completions.forEach(({ time }, job) => routes[job].ready.push(time));
  for (const route of routes) {
    route.lastPart = route.job.after?.find((part) => byId.get(part)?.ready.at(-1) === route.ready[0]) ?? '';
  }
  return byId;
}
