import type { Goal } from '@shopcrew/core-model';
import type { State } from './state.ts';

/** The one that was chosen, or else that of the tables. */
export function goalOf({ settings, review }: State): Goal {
  return settings.search.goal ?? review?.goal ?? 'latest';
}
