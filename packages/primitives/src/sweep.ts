import { orderBy } from './numbers.ts';

/** Tries to move each task, in order of `start`, until a whole sweep moves none. `forget` comes before each sweep. */
export function sweepUntilStill(start: Float64Array, move: (task: number) => boolean, forget: () => void): void {
  for (let moved = 1; moved > 0;) {
    moved = 0;
    forget();
    for (const task of orderBy(start)) moved += Number(move(task));
  }
}
