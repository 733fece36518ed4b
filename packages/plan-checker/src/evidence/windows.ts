// When each step can be done if it waits for no other job's work: forward from the releases and locks, and backward from the due dates. At
// every time it has the fastest person who is there. Only the jobs that are asked about are worked out, with those that they are tied to.
import type { Job, Shop } from '@shopcrew/core-model';
import { largest } from '@shopcrew/primitives';
import type { Clock } from '../clock.ts';
import { lockedMoment } from '../lock-rules.ts';
import { listIn } from '../maps.ts';
import { firstMoment, partsFirst } from '../route-rules.ts';
import { endOf, type Supplies, type Mode } from './supplies.ts';

/** By step: the latest start of its run, and its latest end. */
export interface Latest {
  starts: number[];
  ends: number[];
}

/** The latest start of a mode's run, and the latest end of its attended part, if it is to be over by `end`. */
export function latestOf({ station, attended, unattended }: Mode, end: number): { start: number; attendedBy: number } {
  const attendedBy = station.there.before(end, unattended);
  return { start: station.people.before(attendedBy, 100 * attended), attendedBy };
}

export class Windows {
  readonly #clock: Clock;
  readonly #supplies: Supplies;
  readonly #order: Job[];
  /** By job: its parts, and the jobs that it is a part of. */
  readonly #parts = new Map<string, string[]>();
  readonly #wholes = new Map<string, string[]>();
  /** By job, once `soonest` has been asked for it: each step's soonest start, and the soonest moment of its completion. */
  readonly #opens = new Map<string, number[]>();
  readonly #finals = new Map<string, number>();

  constructor(shop: Shop, clock: Clock, supplies: Supplies) {
    this.#clock = clock;
    this.#supplies = supplies;
    this.#order = partsFirst(shop);
    for (const { id, after } of shop.jobs) {
      if (after) this.#parts.set(id, after);
      for (const part of after ?? []) listIn(this.#wholes, part).push(id);
    }
  }

  /** Gives, for any of these jobs, each step's soonest start and the job's soonest completion. */
  soonest(jobs: string[]): (job: string) => { opens: number[]; completion: number } {
    for (const job of this.#linked(jobs, this.#parts)) if (!this.#opens.has(job.id)) this.#forward(job);
    return (job) => ({
      opens: this.#opens.get(job) ?? [],
      completion: this.#clock.timeAt(this.#finals.get(job) ?? -Infinity),
    });
  }

  /** By job, for these and some others: the latest times, if each job is to be complete by its `deadline`. */
  latest(jobs: string[], deadline: (job: string) => number): Map<string, Latest> {
    const clock = this.#clock;
    const found = new Map<string, Latest & { moment: number }>();
    for (const { id, operations } of this.#linked(jobs, this.#wholes).reverse()) {
      let time = deadline(id);
      let moment = clock.opening(time);
      for (const whole of this.#wholes.get(id) ?? []) {
        time = Math.min(time, found.get(whole)?.starts[0] ?? time);
        moment = Math.min(moment, found.get(whole)?.moment ?? moment);
      }
      const starts = operations.map(() => 0);
      const ends = operations.map(() => 0);
      for (let step = operations.length - 1; step >= 0; step--) {
        moment -= operations[step].wait ?? 0;
        ends[step] = Math.min(time, clock.timeAt(moment));
        time = largest(this.#supplies.modesOf(operations[step]).map((mode) => latestOf(mode, ends[step]).start));
        starts[step] = time;
        moment = Math.min(moment, clock.opening(time));
      }
      found.set(id, { starts, ends, moment });
    }
    return found;
  }

  /** The jobs and all that `links` lead to, parts first. */
  #linked(jobs: string[], links: Map<string, string[]>): Job[] {
    const wanted = new Set(jobs);
    for (const job of wanted) for (const next of links.get(job) ?? []) wanted.add(next);
    return this.#order.filter(({ id }) => wanted.has(id));
  }

  #forward(job: Job): void {
    const clock = this.#clock;
    let moment = firstMoment(job, this.#finals, clock);
    const opens = job.operations.map((operation) => {
      moment = Math.max(moment, lockedMoment(operation, clock));
      const ready = clock.timeAt(moment);
      let start = Infinity;
      let end = Infinity;
      for (const mode of this.#supplies.modesOf(operation)) {
        const { station, attended, unattended } = mode;
        const from = attended + unattended > 0 ? Math.max(ready, station.free) : ready;
        start = Math.min(start, attended > 0 ? station.people.after(from, 1) - 1 : from);
        end = Math.min(end, endOf(mode, from));
      }
      moment = Math.max(moment, clock.closing(end)) + (operation.wait ?? 0);
      return start;
    });
    this.#opens.set(job.id, opens);
    this.#finals.set(job.id, moment);
  }
}
