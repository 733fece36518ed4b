// Whether the sentences that plain and real shops share are true: who is late, and how much better a plan could do.
import { presentPeople } from '@shopcrew/testing';
import {
  afterSettingAside,
  best,
  evidenceGroups,
  figuresOf,
  hasNoDates,
  isList,
  jobOf,
  lateJobs,
  least,
  missedWhileClosed,
  worst,
} from './facts.ts';
import { tallyWords } from './sentences.ts';

const certain = (facts, id) => facts.oracle.certain(facts, id);
const hopelessIn = (facts) => facts.shop.jobs.map(({ id }) => id).filter((id) => certain(facts, id) > 0);

/** Remembers the job, for its dates. */
function isWorst(facts, id, late) {
  facts.job = jobOf(facts, id);
  return late === worst(facts) && late === facts.job.lateness && facts.job.weight !== 0;
}

export const isLateCount = (facts, number, of, total) =>
  number === lateJobs(facts).length && of === facts.shop.jobs.length && total === figuresOf(facts).totalLateness;

const isLeast = (figure) => (facts) => least(facts, figure) === figuresOf(facts)[figure];
const isBound = (figure) => (facts, bound) => bound <= least(facts, figure) && bound < figuresOf(facts)[figure];

/** Under another goal, or with jobs set aside, the plan may leave the worst lateness above the bound. */
export function isBottleneck(facts, bound) {
  const { lowerBound, goal, avoidable } = facts.plan;
  const mayStayHigher = (goal !== 'latest' || avoidable !== undefined) && bound > 0;
  return bound === (mayStayHigher ? lowerBound : worst(facts));
}

export const ANSWER_CHECKS = {
  tryAdvice: (facts) => worst(afterSettingAside(facts)) > 0,
  tryFloating: (facts) =>
    !facts.plan.roster &&
    worst(afterSettingAside(facts)) > 0 &&
    presentPeople(facts.shop).some(({ groups }) => groups.length > 1),
  noneLate: (facts) => worst(facts) <= 0 && missedWhileClosed(facts).length === 0,
  noDates: (facts, end) =>
    hasNoDates(facts) && end === Math.max(...facts.plan.jobs.map(({ completion }) => completion)),
  fromTheStart: (facts, most, all) =>
    hasNoDates(facts) && most === worst(facts) && all === figuresOf(facts).totalLateness,
  oneLate: (facts, of) => lateJobs(facts).length === 1 && of === facts.shop.jobs.length,
  manyLate: isLateCount,
  closest: (facts, job, late) => late <= 0 && isWorst(facts, job, late) && missedWhileClosed(facts).length === 0,
  worst: (facts, job, late) => late > 0 && isWorst(facts, job, late),
  onlyLate: (facts, job, late) => late > 0 && isWorst(facts, job, late),

  oneHopeless: (facts, job, late) => isList([job], hopelessIn(facts)) && late === certain(facts, job),
  worstIsSoonest: (facts) => hopelessIn(facts).join() === facts.job.id && worst(facts) === certain(facts, facts.job.id),
  manyHopeless: (facts, jobs, job, late) => isList(jobs, hopelessIn(facts)) && late === certain(facts, job),
  noOtherLate: (facts) => worst(afterSettingAside(facts)) <= 0 && missedWhileClosed(facts).length === 0,
  noneLaterThanNeeded: (facts) => worst(facts) <= 0 && missedWhileClosed(facts.given).length === 0,
  worstAvoidable: (facts, job, late) =>
    late === jobOf(facts, job).lateness && isWorst(afterSettingAside(facts), job, late),
  worstPastSoonest: (facts, job, late) =>
    hopelessIn(facts).includes(job) && isWorst(afterSettingAside(facts), job, late),

  plansWithoutFloaters: ({ plan }) => plan.floaters.length === 0 && !plan.staffingFixed && !plan.roster,
  plansWithFloaters: ({ plan }, names) => isList(names, plan.floaters) && !plan.staffingFixed && !plan.roster,
  plansWithManyFloaters: ({ plan }, number) => number === plan.floaters.length,
  plansWithStaffing: ({ plan }) => plan.staffingFixed,
  worstIsLeast: (facts) => best(facts) === worst(facts),
  totalIsLeast: isLeast('weightedLateness'),
  countIsLeast: isLeast('weightedLateJobs'),
  totalBound: isBound('weightedLateness'),
  countBound: isBound('weightedLateJobs'),
  notProved: ({ plan }) => plan.goalBound === 0,
  worstBound: (facts, bound, gain) => bound <= best(facts) && bound + gain === worst(facts),

  groupIsBottleneck: (facts, groups) =>
    isList(groups, evidenceGroups(facts)) && isBottleneck(facts, facts.plan.bottleneck.bound),
  groupIsLimit: (facts, groups) => isList(groups, evidenceGroups(facts)),
  noOverload: ({ plan }) => !(plan.bottleneck?.bound > 0),
  staffingFixed: ({ plan }) => plan.staffingFixed,
  waited: ({ given }, jobs, words) =>
    jobs === [...given.waits.values()].filter((wait) => tallyWords(wait, jobs) === words).length,
};
