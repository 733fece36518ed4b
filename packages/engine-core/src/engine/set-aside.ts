import { type HopelessJob, type Shop, UnstaffableError, withSoonestDates } from '@shopcrew/core-model';
import { InputError } from '@shopcrew/primitives';

/** The same answer for the shop in which each job that is set aside is due at its soonest completion. */
export type AvoidablePart<T> = { setAside: HopelessJob[] } & Omit<T, 'avoidable'>;

/** The jobs that are late even at their `soonest` completion, the latest first. */
export function lateAtSoonest({ jobs }: Shop, soonest: ArrayLike<number>): HopelessJob[] {
  const late: HopelessJob[] = [];
  jobs.forEach(({ id, due, weight }, job) => {
    const completion = soonest[job];
    if (weight !== 0 && completion > due && completion < Infinity) {
      late.push({ job: id, completion, lateness: completion - due });
    }
  });
  return late.sort((a, b) => b.lateness - a.lateness);
}

/**
 * Adds the answer for the shop with those jobs set aside, if there are any. The first answer stands alone if the second is
 * beyond the method, as when its exact bound needs too much memory.
 */
export function withSetAside<T extends object>(
  shop: Shop,
  answer: T,
  setAside: HopelessJob[],
  ask: (shop: Shop) => T,
): T & { avoidable?: AvoidablePart<T> } {
  if (setAside.length === 0) return answer;
  try {
    return { ...answer, avoidable: { setAside, ...ask(withSoonestDates(shop, setAside)) } };
  } catch (error) {
    if (error instanceof InputError || error instanceof UnstaffableError) return answer;
    throw error;
  }
}
