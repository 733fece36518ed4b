// Whether the sentences about missed locks agree with the shop and the schedule. The planner's own tests hold the causes.
import { lockedAt } from '../real-facts.ts';
import { wallOf } from '../wall-clock.ts';

function lockedSteps({ shop, plan, clock }) {
  return plan.schedule.flatMap((row) => {
    const { lock, status } = shop.jobs.find(({ id }) => id === row.job).operations[row.operation - 1];
    if (!lock || status) return [];
    const { machine = row.machine, worker = row.workerGroup } = lock;
    const start = lock.start === undefined ? row.start : lockedAt(lock, clock);
    return { row, lock, isMissed: start !== row.start || machine !== row.machine || worker !== row.workerGroup };
  });
}

const isBegunBy = ({ missed: { row, lock } }, got, wanted) =>
  got === row.workerGroup && wanted === lock.worker && got !== wanted;

export const LOCK_CHECKS = {
  missesLock: (facts, step, job) => {
    facts.missed = lockedSteps(facts).find(({ row }) => row.job === job && row.operation === step);
    facts.locksNamed = (facts.locksNamed ?? 0) + 1;
    return facts.missed.isMissed;
  },
  startsPastLock: ({ missed: { row, lock }, clock }, got, wanted) =>
    got === row.start &&
    got > lockedAt(lock, clock) &&
    wanted === (typeof lock.start === 'string' ? wallOf(lock.start) : clock.opening(lock.start)),
  runsElsewhere: ({ missed: { row, lock } }, got, wanted) =>
    got === row.machine && wanted === lock.machine && got !== wanted,
  begunByOther: isBegunBy,
  begunByNobody: (facts, wanted) => isBegunBy(facts, null, wanted),
  lockCause: ({ plan, missed: { row } }, cause) =>
    plan.locksMissed.find(({ job, operation }) => job === row.job && operation === row.operation).cause.includes(cause),
  moreLocks: (facts, more) => more + facts.locksNamed === lockedSteps(facts).filter(({ isMissed }) => isMissed).length,
};
