import { type HopelessJob, type Shop, UnstaffableError, withSoonestDates } from '@shopcrew/core-model';
import { InputError } from '@shopcrew/primitives';
import { hopelessJobs } from './hopeless-jobs.ts';

/** The same answer for the shop in which each job that is set aside is due at its soonest completion. */
export type AvoidablePart<T> = { setAside: HopelessJob[] } & Omit<T, 'avoidable'>;

/**
 * Asks about the shop, and again about the lateness that planning can change if some job is late whatever one does. The first
 * answer stands alone if the second is beyond the method, as when its exact bound needs too much memory.
 */
export function withAvoidable<T extends object>(
  shop: Shop,
  ask: (shop: Shop) => T,
): T & { avoidable?: AvoidablePart<T> } {
  const answer = ask(shop);
  const setAside = hopelessJobs(shop);
  if (setAside.length === 0) return answer;
  try {
    return { ...answer, avoidable: { setAside, ...ask(withSoonestDates(shop, setAside)) } };
  } catch (error) {
    if (error instanceof InputError || error instanceof UnstaffableError) return answer;
    throw error;
  }
}
