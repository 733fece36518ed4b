// Every operation runs once, after all that it waits for. A job carries a moment of the wall clock along its route, so that a
// wait begins when the job really gets there, even if the shop is then closed.
import { type Job, jobsInOrder, type Shop } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import type { Clock } from './clock.ts';
import { type ReportFault, stepName } from './faults.ts';
import type { Routes } from './job-rules.ts';
import { lockedMoment } from './lock-rules.ts';

/** Each job comes after its parts. */
export function partsFirst({ jobs }: Shop): Job[] {
  return jobs.some(({ after }) => after) ? jobsInOrder(jobs).map((job) => jobs[job]) : jobs;
}

/** The moment at which a job may begin. `finals` has the moments at which its parts are complete. */
export function firstMoment({ release = 0, after = [] }: Job, finals: Map<string, number>, clock: Clock): number {
  const released = release === 0 ? clock.start : clock.opening(release);
  return after.reduce((moment, part) => Math.max(moment, finals.get(part) ?? moment), released);
}

/** Returns the moment at which each job is complete, if its last step is scheduled. */
export function checkRoutes(shop: Shop, routes: Routes, clock: Clock, fault: ReportFault): Map<string, number> {
  const finals = new Map<string, number>();
  for (const job of partsFirst(shop)) {
    const { id, release = 0, after = [], operations } = job;
    const route = routes.get(id) ?? [];
    for (const part of after) {
      const complete = clock.timeAt(finals.get(part) ?? clock.start);
      if (route[0] && route[0].start < complete) {
        const why = `before job ${quote(part)} is complete at ${complete}`;
        fault('after', `${stepName(route[0])} starts at ${route[0].start}, ${why}.`);
      }
    }
    let moment = firstMoment(job, finals, clock);
    for (let i = 0; i < route.length; i++) {
      const row = route[i];
      if (!row) {
        fault('coverage', `${stepName({ job: id, operation: i + 1 })} is not scheduled.`);
        continue;
      }
      const { start, end } = row;
      const ready = clock.timeAt(moment);
      if (start < release) fault('release', `${stepName(row)} starts at ${start}, before its release at ${release}.`);
      if (start < ready && i > 0 && route[i - 1]) {
        fault('route-order', `${stepName(row)} starts at ${start}, but step ${i} lets the job go on only at ${ready}.`);
      }
      // A step that starts too soon is one fault, which is not laid on the later steps too.
      const locked = operations[i].lock
        ? Math.min(lockedMoment(operations[i], clock), clock.opening(start))
        : -Infinity;
      moment = Math.max(start < ready ? -Infinity : moment, locked, clock.closing(end)) + (operations[i].wait ?? 0);
    }
    if (route.at(-1)) finals.set(id, moment);
  }
  return finals;
}
