// With the lights out, nights and weekends count as time. A job that is in a machine's queue before a night and still
// in it afterwards was not kept by the night, so the night is laid to what it waits for in the morning.
import { firstAtLeast, type Interval, type Meter } from '@shopcrew/primitives';

/**
 * The nights that a job spends in a queue, from when it is ready until it has the machine, for the cause at some position.
 * The position after the last is for the nights that have none of the causes.
 */
export type QueuedNights = (cause: number, ready: number, taken: number) => number;

export const NO_NIGHTS: QueuedNights = () => 0;

/** In `pauses` the machine cannot take the step. `night` measures the time in which no shift is on. */
export function queuedNights(pauses: Interval[], night: Meter, causes: Meter[]): QueuedNights {
  const starts = pauses.map(([from]) => from);
  const ends = pauses.map(([, to]) => to);
  const meters = [...causes, (time: number): number => time];
  const mornings = ends.map((time) => meters.findIndex((meter) => meter(time + 1) > meter(time)));
  // By cause and pause: the nights of that cause in the pauses before it.
  const totals = meters.map((_, cause) => {
    const before = [0];
    pauses.forEach(([from, to], i) => before.push(before[i] + (mornings[i] === cause ? night(to) - night(from) : 0)));
    return before;
  });
  return (cause, ready, taken) => {
    const first = firstAtLeast(starts, ready + 1);
    const last = Math.max(first, firstAtLeast(ends, taken));
    return totals[cause][last] - totals[cause][first];
  };
}
