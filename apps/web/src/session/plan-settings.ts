import type { Goal, Roster, Shop } from '@shopcrew/core-model';
import type { State } from './state.ts';

/** The one that was chosen, or else that of the tables. */
export function goalOf({ settings, review }: State): Goal {
  return settings.search.goal ?? review?.goal ?? 'latest';
}

/** The one that was chosen, or else that of the tables, or else by shift where the shop has shifts. */
export function rosterOf({ settings, review }: State, shop: Shop | undefined): Roster {
  return settings.search.roster ?? review?.roster ?? (shop?.calendar?.shifts ? 'shift' : 'plan');
}
