import { smallest } from '@shopcrew/primitives';
import type { Task, Use } from '../model/model.ts';
import type { ModelBuilder } from './model-builder.ts';

/** A task of the problem. One of the flags in `covering` is on in every solution, unless there are none. */
export interface Span extends Task {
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
  readonly #bySpan = new Map<Span, Booking[]>();

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  add(span: Span, booking: Booking): void {
    this.#bySpan.set(span, [...(this.#bySpan.get(span) ?? []), booking]);
  }

  /** Call once, after the last `add`. Each task becomes one use, whatever the number of modes that bring it here. */
  share(builder: ModelBuilder): Map<Span, Use> {
    const uses = new Map([...this.#bySpan].map(([span, bookings]) => [span, useOf(builder, span, bookings)]));
    builder.share(this.capacity, [...uses.values()]);
    return uses;
  }
}

function useOf(builder: ModelBuilder, span: Span, bookings: Booking[]): Use {
  const anyOf = (flags: number[]): number => builder.anyOf(flags, span.covering);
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
  return { task: { ...span, duration: least }, presence, lengths };
}
