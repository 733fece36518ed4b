// Whether the sentences about a roster by shift agree with the stations, and with the plan that the `trial` found.
import { figuresOf, isList, lateJobs } from './facts.ts';

/** The name of the person, for each change of station. */
const changesIn = ({ stations }) =>
  stations.flatMap(({ worker, machineGroup }, i) => {
    const before = stations.slice(0, i).findLast((station) => station.worker === worker);
    return before && before.machineGroup !== machineGroup ? worker : [];
  });

const FIRST_FIGURE = { latest: 'lmax', total: 'weightedLateness', count: 'weightedLateJobs' };

const isLess = (figure) => (facts, found, present) =>
  found < present && found === figuresOf(facts.trial)[figure] && present === figuresOf(facts)[figure];

export const ROSTER_CHECKS = {
  plansWithRoster: ({ plan }) => plan.roster === 'shift',
  noChanges: ({ plan }) => changesIn(plan).length === 0,
  changes: ({ plan }, number, names) =>
    number === changesIn(plan).length && isList(names, [...new Set(changesIn(plan))]),
  rosterFound: (facts) => {
    const { plan, trial } = facts;
    const figure = FIRST_FIGURE[plan.goal];
    return !plan.roster && changesIn(trial.plan).length > 0 && figuresOf(trial)[figure] <= figuresOf(facts)[figure];
  },
  fewerLate: (facts, found, present) =>
    found < present && found === lateJobs(facts.trial).length && present === lateJobs(facts).length,
  lessAtWorst: isLess('lmax'),
  lessInAll: isLess('weightedLateness'),
  lessWeight: isLess('weightedLateJobs'),
};
