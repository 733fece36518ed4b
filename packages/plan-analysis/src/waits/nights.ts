// With the lights out, nights and weekends count as time. A job that is in a machine's queue before a night and still
// in it afterwards was not kept by the night, so the night is laid to what it waits for in the morning.
import { firstAtLeast, type Interval, type Meter } from '@shopcrew/primitives';

/** The nights that a job spends in a queue, from when it is ready until it has the machine, by their cause. */
export type QueuedNights = (ready: number, taken: number) => Record<'people' | 'machines' | 'turn', number>;

const NONE = { people: 0, machines: 0, turn: 0 };
export const NO_NIGHTS: QueuedNights = () => NONE;

/** In `pauses` the machine cannot take the step. `night` measures the time in which no shift is on. */
export function queuedNights(pauses: Interval[], night: Meter, noPerson: Meter, noMachine: Meter): QueuedNights {
  const starts = pauses.map(([from]) => from);
  const ends = pauses.map(([, to]) => to);
  const causeAt = (time: number): string =>
    noPerson(time + 1) > noPerson(time) ? 'people' : noMachine(time + 1) > noMachine(time) ? 'machines' : 'turn';
  const causes = ends.map(causeAt);
  // By pause: the nights of that cause in the pauses before it.
  const [people, machines, turn] = ['people', 'machines', 'turn'].map((cause) => {
    const before = [0];
    pauses.forEach(([from, to], i) => before.push(before[i] + (causes[i] === cause ? night(to) - night(from) : 0)));
    return before;
  });
  return (ready, taken) => {
    const first = firstAtLeast(starts, ready + 1);
    const last = Math.max(first, firstAtLeast(ends, taken));
    return {
      people: people[last] - people[first],
      machines: machines[last] - machines[first],
      turn: turn[last] - turn[first],
    };
  };
}
