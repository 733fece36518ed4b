// A job's due date as people are shown it: the date that they wrote, and the days late by the calendar.
import type { Job, PlannedJob, Shop } from '@shopcrew/core-model';
import { DAY, parseDue, parseMoment, type WorkingTime, writtenDue } from '@shopcrew/core-model/time';

/** A point in time, as the arguments of `TimeFormat.moment`. */
export type DueDate = [time: number, side: 'start' | 'end', date?: string];

export class DueDates {
  readonly #all: readonly Job[];
  readonly #clock: WorkingTime | undefined;
  #jobs: Map<string, Job> | undefined;

  constructor({ jobs = [] }: Partial<Shop>, clock: WorkingTime | undefined) {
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
}
