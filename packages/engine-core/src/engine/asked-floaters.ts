// Who may change group, as far as the caller settles it.
import { findNamed, type Floating, type Shop } from '@shopcrew/core-model';
import { indexWorkforce, teamOfWorkers } from '@shopcrew/core-model/indexed';
import { inputError, optionName, ProblemList, quote } from '@shopcrew/primitives';
import type { StaffingInput } from './staffing.ts';

export type WhoFloats = 'auto' | 'none' | 'all' | readonly string[];

export interface FloatOptions {
  float?: WhoFloats;
  staffing?: StaffingInput;
}

export interface FloaterChoice extends Omit<Floating, 'workers'> {
  /** By worker. */
  floats: boolean[];
}

/** The floaters that the caller asked for, if there are any. Someone with one skill, or a pin, has nowhere to go. */
export function askedFloaters(shop: Shop, { float = 'auto', staffing }: FloatOptions): FloaterChoice | undefined {
  if (float === 'auto' || float === 'none') return undefined;
  if (float === 'all' && staffing) {
    throw inputError(
      optionName('float'),
      `If all float, nobody is left to fill ${optionName('staffing')}.`,
      'Name the floaters, or leave one of the two out.',
    );
  }
  const workforce = indexWorkforce(shop);
  const teamOf = teamOfWorkers(workforce.size);
  const named = float === 'all' ? undefined : findNamed(shop, float, optionName('float'));
  const problems = new ProblemList();
  for (const team of new Set(teamOf.filter((_, worker) => named?.[worker]))) {
    const { id, pinnedTo } = shop.workerGroups[team];
    if (pinnedTo !== undefined) {
      problems.add(
        optionName('float'),
        `${quote(id)} is pinned to ${quote(pinnedTo)}, and so cannot float.`,
        'Remove the pin, or leave them out.',
      );
    }
  }
  problems.throwIfAny();
  const floats = Array.from(teamOf, (team, worker) => (named?.[worker] ?? true) && workforce.skills[team].length > 1);
  return floats.includes(true) ? { reason: 'asked', floats } : undefined;
}

/** Which allocations a plan may have. */
export interface Allowed {
  /** By person: 1 if they may work in any of their skills at any time. */
  floats: Uint8Array;
  /** By group: the exact number of people who do not float, if that is fixed. */
  staffing?: number[];
}
