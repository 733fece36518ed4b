// What is true of a plan of a tiny real shop: from its schedule, by a clock of the tests' own, and by exhaustive search.
import { bestRealFigures, everyPlacing, presentPeople } from '@shopcrew/testing';
import { wallOf, writtenWall } from './wall-clock.ts';

/** In shop time. */
export const lockedAt = ({ start = 0 } = {}, clock) =>
  typeof start === 'string' ? clock.timeAt(wallOf(start)) : start;

/** Each job with its `completion` and `lateness` in shop time, and when it is `done` and `due` on the wall clock. */
export function finishedJobs(shop, { schedule }, clock) {
  function doneAt(id) {
    const { release = 0, after = [], operations } = shop.jobs.find((job) => job.id === id);
    const begins = Math.max(release === 0 ? clock.closing(0) : clock.opening(release), ...after.map(doneAt));
    return operations.reduce((reached, { wait = 0, lock, status }, step) => {
      const locked = status ? 0 : lockedAt(lock, clock);
      const arrives = locked > 0 ? Math.max(reached, clock.opening(locked)) : reached;
      const { end } = schedule.find(({ job, operation }) => job === id && operation === step + 1);
      return Math.max(arrives, clock.closing(end)) + wait;
    }, begins);
  }
  return shop.jobs.map(({ id, due, dueAt, weight = 1 }) => {
    const done = doneAt(id);
    const completion = clock.timeAt(done);
    const lateness = weight === 0 ? 0 : completion - due;
    return { id, weight, completion, lateness, done, dueAt, due: dueAt ? writtenWall(dueAt) : clock.closing(due) };
  });
}

/** The least of a figure over the plans that the rules allow, or `below` if none has less. */
export const leastReal = (shop, figure, below, rules) =>
  bestRealFigures(shop, [figure], { placings: everyPlacing(shop, rules), below: [below], horizon: 80 })[0];

const withParts = (shop, id) => [
  id,
  ...(shop.jobs.find((job) => job.id === id).after ?? []).flatMap((part) => withParts(shop, part)),
];

/** An easier shop: it has no changeovers, and no work but this job, its parts and the running steps. Only this job counts. */
export function onlyCounting(shop, id) {
  const needed = withParts(shop, id);
  const jobs = shop.jobs.flatMap((job) => {
    if (needed.includes(job.id)) return { ...job, weight: Number(job.id === id) };
    const operations = job.operations.filter(({ status }) => status === 'running');
    return operations.length > 0 ? { ...job, weight: 0, operations } : [];
  });
  return { ...shop, machineGroups: shop.machineGroups.map((group) => ({ ...group, changeovers: [] })), jobs };
}

/** Whether the job is at least so late when no other counts and everyone floats. */
export const isAtBest = (shop, id, lateness) =>
  leastReal(onlyCounting(shop, id), 'lmax', lateness, { floats: presentPeople(shop).map(() => true) }) === lateness;
