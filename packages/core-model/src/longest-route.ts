import type { Shop } from './shop.ts';

export interface Route {
  job: string;
  /** If it never waits. No plan, with any people or machines, can do better. */
  lateness: number;
}

/** The job that is latest if nothing ever waits. The shop must have one. */
export function longestRoute({ jobs }: Shop): Route {
  return jobs
    .map(({ id, release = 0, due, operations }) => ({
      job: id,
      lateness: operations.reduce((end, { duration }) => end + duration, release) - due,
    }))
    .reduce((worst, route) => (route.lateness > worst.lateness ? route : worst));
}
