// A job without a due date has the weight 0. A shop file still wants a `due` for it, which is a stand-in.
import type { Job } from '@shopcrew/core-model';
import { largest, sum } from '@shopcrew/primitives';

/** So late that the job is on time even if it waits for all other work. */
export function dueInNoHurry(dated: readonly Job[], all: readonly Job[]): number {
  const work = sum(all.map(({ operations }) => sum(operations.map(({ duration }) => duration))));
  const lastRelease = largest(all.map(({ release = 0 }) => release));
  return Math.max(0, largest(dated.map(({ due }) => due))) + lastRelease + work;
}

/** The jobs whose `due` is such a stand-in. */
export function inNoHurry(jobs: readonly Job[]): Set<Job> {
  const hasNoDate = ({ weight, dueAt }: Job): boolean => weight === 0 && dueAt === undefined;
  const standIn = dueInNoHurry(
    jobs.filter((job) => !hasNoDate(job)),
    jobs,
  );
  return new Set(jobs.filter((job) => hasNoDate(job) && job.due >= standIn));
}
