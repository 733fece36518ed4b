/** Machines or people that can stand in for each other, and the work that may need one of them. */
export interface Resource {
  /** The view of how many there are. */
  capacity: number;
  /** By use: the view of its start, its duration, and the flag that says that it is here. No duration is 0. */
  start: Int32Array;
  duration: Float64Array;
  presence: Int32Array;
}

/** The views whose rise leaves less room. */
export function wakersOf({ capacity, start, presence }: Resource): number[] {
  return [capacity ^ 1, ...start, ...start.map((view) => view ^ 1), ...presence];
}

/** Sorts an order that is nearly sorted already. */
export function resort(order: Int32Array, key: Float64Array): void {
  for (let i = 1; i < order.length; i++) {
    const item = order[i];
    let at = i;
    for (; at > 0 && key[order[at - 1]] > key[item]; at--) order[at] = order[at - 1];
    order[at] = item;
  }
}
