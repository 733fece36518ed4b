import { Budget } from '@shopcrew/primitives';
import type { RunControl } from '@shopcrew/task-runner';

/** So much effort for each operation, up to a most, and within a share of the time that is left. */
export function boundBudget(
  { perOperation, most, share }: { perOperation: number; most: number; share: number },
  operations: number,
  control: RunControl,
): Budget {
  const part = control.forShare(share);
  return new Budget(
    Math.min(most, perOperation * operations),
    -Infinity,
    () => part.isAborted() || part.secondsLeft() <= 0,
  );
}
