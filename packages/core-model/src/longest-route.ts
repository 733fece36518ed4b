import { followRoutes } from './follow-routes.ts';
import { speedIn } from './people.ts';
import type { Operation, Shop } from './shop.ts';
import { ShopHours } from './time/shop-hours.ts';

export interface Route {
  job: string;
  /** If it never waits for a machine or a person. No plan can do better, with any machines, or any people who are no faster. */
  lateness: number;
}

/** Returns the least time that a step can take: in its quickest mode, with the fastest of those who are trained for it. */
export function quickestIn({ machineGroups, workerGroups }: Shop): (operation: Operation) => number {
  const groupOf = new Map(machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
  const fastest = new Map<string | undefined, number>();
  for (const team of workerGroups) {
    for (const id of team.skills) {
      fastest.set(id, Math.max(fastest.get(id) ?? 0, speedIn(team, id)));
    }
  }
  const hasSpeeds = [...fastest.values()].some((speed) => speed !== 100);
  const speedAt = (machine: string, group?: string): number | undefined =>
    hasSpeeds ? fastest.get(group ?? groupOf.get(machine)) : 100;
  const timeOf = (duration: number, unattended: number, speed = 100): number =>
    speed === 100 ? duration : Math.ceil(((duration - unattended) * 100) / speed) + unattended;
  return ({ machine = '', group, options, duration, unattended = 0 }) =>
    options?.reduce((least, option) => {
      const speed = option.workerGroup === undefined ? speedAt(option.machine) : 100;
      return Math.min(least, timeOf(option.duration ?? duration, option.unattended ?? unattended, speed));
    }, Infinity) ?? timeOf(duration, unattended, speedAt(machine, group));
}

/** By job: its completion if nothing ever waits for a machine or a person. */
export function routeEnds(shop: Shop): number[] {
  const hours = new ShopHours(shop);
  const quickest = quickestIn(shop);
  const completions = followRoutes(shop, hours, (job, step, { time }) => {
    const operation = shop.jobs[job].operations[step];
    return operation.outside ? hours.endOutside(time, operation.duration) : time + quickest(operation);
  });
  return completions.map(({ time }) => time);
}

/** The job that is then the latest. The shop must have one with a due date. */
export function longestRoute(shop: Shop): Route {
  const ends = routeEnds(shop);
  return shop.jobs
    .flatMap(({ id, due, weight }, job) => (weight === 0 ? [] : [{ job: id, lateness: ends[job] - due }]))
    .reduce((worst, route) => (route.lateness > worst.lateness ? route : worst));
}
