/** What the search asks of one machine group's bound. `GroupBound` of `@shopcrew/lower-bound` is one. */
export interface Bound {
  readonly machines: number;
  /** Any measure that falls with more workers. It only steers. */
  pressure(workers: number): number;
  /** A quick guess at the bound. It only steers. */
  estimate(workers: number): number;
  atMost(workers: number, lateness: number): boolean;
  exact(workers: number): number;
}

/** By machine group; null for one without work, which gets no workers. */
export type Bounds = readonly (Bound | null)[];

export interface WorkingGroup {
  group: number;
  bound: Bound;
}

export function workingGroups(bounds: Bounds): WorkingGroup[] {
  return bounds.flatMap((bound, group) => (bound ? [{ group, bound }] : []));
}

/** From the group with most room to the likely constraining one. */
export function byEstimate(groups: WorkingGroup[], staffing: readonly number[]): WorkingGroup[] {
  return groups
    .map((each) => ({ ...each, estimate: each.bound.estimate(staffing[each.group]) }))
    .sort((a, b) => a.estimate - b.estimate);
}

/** The largest group bound at a staffing (equation 2.7), computing few of them exactly. -Infinity without work. */
export function staffingBound(bounds: Bounds, staffing: readonly number[]): number {
  const likelyFirst = byEstimate(workingGroups(bounds), staffing).reverse();
  let largest = -Infinity;
  for (const { group, bound } of likelyFirst) {
    if (!bound.atMost(staffing[group], largest)) largest = bound.exact(staffing[group]);
  }
  return largest;
}
