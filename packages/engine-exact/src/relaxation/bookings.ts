import { smallest } from '@shopcrew/primitives';
import type { Task, Use } from '../model/model.ts';
import type { ModelBuilder } from './model-builder.ts';

/** A task of the model. One of the flags in `covering` is on in every solution, unless there are none. */
export interface CoveredTask extends Task {
  covering: number[];
}

/** While `presence` is on the task takes a unit, and while `flag` is on it does so for at least `duration`. */
interface Booking {
  presence: number;
  flag: number;
  duration: number;
}

/** The work that may fall to some machines, or some people, who can stand in for each other. */
export class Bookings {
  /** The view of how many they are. */
  readonly capacity: number;
  readonly #byTask = new Map<CoveredTask, Booking[]>();

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  add(task: CoveredTask, booking: Booking): void {
    this.#byTask.set(task, [...(this.#byTask.get(task) ?? []), booking]);
  }

  /** Call once, after the last `add`. Each task becomes one use, whatever the number of modes that bring it here. */
  share(builder: ModelBuilder): Map<CoveredTask, Use> {
    const uses = new Map([...this.#byTask].map(([task, bookings]) => [task, useOf(builder, task, bookings)]));
    builder.share(this.capacity, [...uses.values()]);
    return uses;
  }
}

function useOf(builder: ModelBuilder, task: CoveredTask, bookings: Booking[]): Use {
  const anyOf = (flags: number[]): number => builder.anyOf(flags, task.covering);
  const presence = anyOf(bookings.map((booking) => booking.presence));
  const durations = [...new Set(bookings.map(({ duration }) => duration))];
  const least = smallest(durations);
  const lengths = durations.map((duration) => ({
    duration,
    presence:
      durations.length === 1
        ? presence
        : anyOf(bookings.filter((booking) => booking.duration === duration).map(({ flag }) => flag)),
  }));
  return { task: { ...task, duration: least }, presence, lengths };
}
