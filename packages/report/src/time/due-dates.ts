// A job's due date as people are shown it: the date that they wrote, and the days late by the calendar.
import type { Job, Plan, PlannedJob, Shop } from '@shopcrew/core-model';
import { DAY, parseDue, parseMoment, type WorkingTime, writtenDue } from '@shopcrew/core-model/time';

/** A point in time, as the arguments of `TimeFormat.moment`. */
export type DueDate = [time: number, side: 'start' | 'end', date?: string];

/** Work ends in open time, so only a last step that has a wait or takes no time can leave a job to end at another. */
function mayEndWhileClosed({ operations }: Job): boolean {
  const { wait = 0, duration = 0, options = [] } = operations.at(-1) ?? {};
  return wait > 0 || duration === 0 || options.some((option) => option.duration === 0);
}

export class DueDates {
  readonly #closes: boolean;
  readonly #all: readonly Job[];
  readonly #clock: WorkingTime | undefined;
  #jobs: Map<string, Job> | undefined;

  constructor({ jobs = [], calendar }: Partial<Shop>, clock: WorkingTime | undefined) {
    this.#closes = calendar !== undefined && !calendar.lightsOut;
    this.#all = jobs;
    this.#clock = clock;
  }

  /** Undefined for a job without a due date. */
  of({ id }: { id: string }): DueDate | undefined {
    this.#jobs ??= new Map(this.#all.map((job) => [job.id, job]));
    const job = this.#jobs.get(id);
    if (!job || job.weight === 0) return undefined;
    if (!this.#clock || writtenDue(job, this.#clock) === undefined) return [job.due, 'end'];
    return [job.due, job.dueAt?.endsWith('T00:00') ? 'start' : 'end', job.dueAt];
  }

  /** Whether the shop has no due dates. Every job then counts as due at the start. */
  areAbsent(): boolean {
    return this.#all.length > 0 && this.#all.every(({ due, dueAt }) => due === 0 && dueAt === undefined);
  }

  /** How many days of the calendar after its due date a job is complete. Null if it is in time, or the shop has no dates. */
  daysLate(job: PlannedJob): number | null {
    const clock = this.#clock;
    const dueDate = this.of(job);
    if (!clock || !dueDate || job.lateness < 0 || !clock.covers(job.completion)) return null;
    const [time, side, date = ''] = dueDate;
    const due = parseDue(date) ?? (clock.covers(time) ? clock.toWall(time, 'end') : undefined);
    const done = parseMoment(job.completesAt ?? '') ?? clock.toWall(job.completion, 'end');
    if (due === undefined || done <= due) return null;
    // An end at midnight belongs to the day before.
    return Math.ceil(done / DAY) - Math.ceil((due + Number(side === 'start')) / DAY);
  }

  /** Whether it is complete after its due date, though no open time lies between the two. */
  isLateWhileClosed(job: PlannedJob): boolean {
    return job.lateness === 0 && this.daysLate(job) !== null;
  }

  /** Whether that can happen in some plan of the shop. */
  mayBeLateWhileClosed(): boolean {
    return this.#closes && this.#all.some((job) => job.weight !== 0 && mayEndWhileClosed(job));
  }

  countLateWhileClosed({ jobs }: Plan): number {
    return jobs.filter((job) => this.isLateWhileClosed(job)).length;
  }
}
