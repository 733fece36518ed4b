import type { IndexedShop, IndexedSchedule } from '@shopcrew/core-model/indexed';

/**
 * Equation 2.3 of the thesis. An operation's slack is its job's due date less the work that follows it (2.2). Its
 * revised slack also takes off the time that the job queued in `schedule`, at every later operation but the next.
 * Writes it into `slack`, and returns whether any value changed.
 */
export function reviseSlack(shop: IndexedShop, { start }: IndexedSchedule, slack: Float64Array): boolean {
  const { firstOperation, duration, due } = shop;
  let changed = false;
  for (let job = 0; job < shop.jobCount; job++) {
    const last = firstOperation[job + 1] - 1;
    for (let op = last, value = due[job]; op >= firstOperation[job]; op--) {
      if (op + 1 <= last) value -= duration[op + 1];
      if (op + 2 <= last) value -= start[op + 2] - start[op + 1] - duration[op + 1];
      changed ||= slack[op] !== value;
      slack[op] = value;
    }
  }
  return changed;
}
