// The wording of `plan`.

export const SENTENCES = {
  missesLock: 'Step <NUMBER> of <NAME> misses its lock:',
  startsPastLock: 'it starts [at |]<START>, not <WANTED>[.|;]',
  runsElsewhere: 'it runs on <NAME>, not <NAME>[.|;]',
  begunByOther: 'it is begun by <NAME>, not <NAME>.',
  begunByNobody: 'it is begun by nobody, not <NAME>.',
  moreLocks: '<NUMBER> more [lock is|locks are] missed.',
  lockCause: '<CAUSE>',
  plansWithRoster: '[No|In any] plan with any roster[,|]',
  noChanges: 'The roster has no change of station.',
  changes: 'The roster has <NUMBER> [change|changes] of station, by <NAMES>.',
  rosterFound: 'With a station for each shift (--roster shift), a short search found a plan',
  fewerLate: 'with <NUMBER> late [job|jobs][ in working hours|] in place of <NUMBER>.',
  lessAtWorst: 'in which the worst lateness is <LENGTH> in place of <LENGTH>.',
  lessInAll: 'in which the [total|weighted] lateness is <LENGTH> in place of <LENGTH>.',
  lessWeight: 'in which the weight of late jobs is <NUMBER> in place of <NUMBER>.',
  noneLate: 'No job is late.',
  noDatesOnCalendar: 'No job has a due date, and the last is done by <DATE>.',
  noDates: 'No job has a due date, and the last is done by <END>.',
  fromTheStart: 'Lateness then counts from the start: <LENGTH> at worst, and <LENGTH> in all.',
  oneLate: '1 of <NUMBER> [job|jobs] is late.',
  manyLate: '<NUMBER> of <NUMBER> jobs are late, by <LENGTH> in all.',
  lateWithWeight: '<NUMBER> of <NUMBER> jobs [is|are] late, by <LENGTH> in all, with a weight of <NUMBER>.',
  lateWeighted:
    '<NUMBER> of <NUMBER> jobs [is|are] late, by <LENGTH> in all, or <LENGTH> with [its weight|their weights].',
  onlyMissed: 'No job is late in working hours, but <NUMBER> [misses its|miss their] date while the shop is closed.',
  alsoMissed: 'Another <NUMBER> [misses its|miss their] date while the shop is closed.',
  closest: 'The closest, <NAME>, is <LATENESS>[.|:]',
  worst: 'The worst, <NAME>, is <LATENESS>[.|:]',
  onlyLate: '<NAME> is <LATENESS>[.|:]',
  lateWhileClosed: 'The closest, <NAME>, is late by closed hours only:',
  dates: 'due <DATE>, done <DATE>.',
  everyHour: 'Lateness counts every hour of the clock.',
  oneHopeless: '<NAME> is late whatever one does, by at least <LENGTH>.',
  worstIsSoonest: 'It is late whatever one does, and can be done no sooner.',
  manyHopeless: '<NAMES> are late whatever one does, <NAME> by at least <LENGTH>.',
  noOtherLate: 'No other job is late, and no plan has less lateness.',
  noOtherLateWhileOpen: 'In working hours, no other job is late, and no plan has less lateness.',
  noneLaterWhileOpen: 'In working hours, no job is later than it has to be.',
  noneLaterThanNeeded: 'No job is later than it has to be.',
  worstAvoidable: 'Beyond what cannot be helped, the worst is <NAME>, <LATENESS>.',
  worstPastSoonest: 'Beyond what cannot be helped, the worst is <NAME>, <LENGTH> past its soonest finish.',
  plansWithoutFloaters: '[No|In any] plan that keeps each person in one group[,|]',
  plansWithFloaters: '[No|In any] plan in which only <NAMES> [changes|change] group[,|]',
  plansWithManyFloaters: '[No|In any] plan in which only these <NUMBER> people change group[,|]',
  plansWithStaffing: '[No|In any] plan with this staffing[,|]',
  worstIsLeast: 'can do better on the [worst lateness|closest job].',
  totalIsLeast: 'can do better on the [total|weighted] lateness.',
  countIsLeast: 'can do better on the [number|weight] of late jobs.',
  totalBound: 'the [total|weighted] lateness is at best <LENGTH>, which may be out of reach.',
  countBound: 'the [number|weight] of late jobs is at best <NUMBER>, which may be out of reach.',
  notProved:
    'It is not proved that the [total lateness|weighted lateness|number of late jobs|weight of late jobs] is the least.',
  worstBound: 'the [worst|closest] job is at best <LATENESS>, so at most <LENGTH> could be gained[.|,]',
  allocationIsBest: 'and another allocation would not help.',
  nobodyMoves: '<NAMES> may float, but nobody moves in this plan.',
  oneFloats: '<NAME> floats between <NAMES> (<NUMBER> [move|moves])[.|,]',
  manyFloat: '<NAMES> float (<NUMBER> [move|moves])[.|,]',
  floatsForShortage: 'since <NAMES> need <NUMBER> people, but only <NUMBER> can work there: <NAMES>.',
  fewestFloaters: 'Fewer floaters would not do.',
  firstSearch: 'A first search, in which people floated only if the shop needed it, ended at <LATENESS>.',
  unavailable: 'Of those trained, <TEXT>.',
  routeIsBottleneck:
    'The bottleneck is the route of <NAME>: even if it never waits for a machine or a person, it is at best <LATENESS>.',
  routeIsLimit:
    'One limit is the route of <NAME>: even if it never waits for a machine or a person, it is at best <LATENESS>.',
  groupIsBottleneck: 'The bottleneck is <NAMES>[, taken together|].',
  groupIsLimit: 'One limit is <NAMES>[, taken together|].',
  noOverload: 'No group was found to be overloaded.',
  waited: '<NUMBER> [late job waited most |late jobs waited most |]for <WAIT>[.|;]',
  workDue: '[It has|They have] <LENGTH> of work due by <END>,',
  workDueFrom: '[It has|They have] <LENGTH> of work that cannot start before <START> and is due by <END>,',
  machineWorkDue: '<NAMES> [has|have] <LENGTH> of work due by <END>,',
  machineWorkDueFrom: '<NAMES> [has|have] <LENGTH> of work that cannot start before <START> and is due by <END>,',
  laterSteps: 'allowing for later steps,',
  crewHas: 'and [its|their] <NUMBER> [person has|people have] <LENGTH>[ at their speeds|][.|,]',
  machinesHave: 'and [its|their] <NUMBER> [machine has|machines have] <LENGTH>[.|,]',
  someMachinesHave: 'and <LENGTH> to do it in[.|,]',
  notAllUsable: 'but not all of that can be used.',
  onLeave: '<NAMES> [has|have] leave in that time.',
  isDown: '<NAMES> [has|have] downtime in that time.',
  briefProof: 'To beat <LATENESS>, <LENGTH> would have to fit in <LENGTH>.',
  fullProof:
    'To beat <LATENESS>, at least <LENGTH> of work on <NUMBER> [job|jobs] between <START> and <END> would have to fit in room for at most <LENGTH>.',
  weakestShift: 'Hour for hour, the shift with the least room is <TEXT>.',
  machinesAreLimit: 'The machines and routes are the limit, not the people.',
  staffingFixed: 'The staffing was fixed.',
  nobodyElseCan: 'Only <NUMBER> [person|people] can work there.',
  shortage: 'For that, <NAMES> would need <NUMBER> people, but only <NUMBER> can work there: <NAMES>.',
  othersShort: 'More than <NUMBER> [person|people] there would leave another group short.',
  otherLimits: 'There are other limits, so the worst job is at best <LATENESS>[, beyond what cannot be helped|].',
  tryAdvice: '[Try|or] shopcrew advise.',
  tryFloating: 'Try --float all[.|,]',
};

/** The table of late jobs. */
export const COLUMNS = { job: 'Late job', lateness: 'Late by', due: 'Due', done: 'Done', wait: 'Waited most for' };

/** What a job waited for, by its kind. The place follows, if there is one. */
const WAITS = {
  machines: 'machines in',
  machine: 'machine',
  people: 'people in',
  hours: 'working hours in',
  leave: 'working hours in',
  down: 'working hours in',
  changeover: 'changeover in',
  turn: 'its turn in',
  part: 'its part',
  lock: 'its locked start',
  tool: 'tool',
  drying: 'drying or cooling',
  outside: 'an outside step',
  release: 'its release',
  route: 'its own route',
  overdue: 'nothing: overdue',
};

export function waitWords({ kind, place, who }) {
  const words = `${WAITS[kind]} ${place}`.trim();
  if (!who) return words;
  const names =
    who.length > 2
      ? `${who.toSorted().slice(0, 2).join(', ')} and ${who.length - 2} more`
      : who.toSorted().join(' and ');
  return `${words}: ${names} ${who.length > 1 ? 'are' : 'is'} ${kind === 'down' ? 'down' : 'away'}`;
}

/** The same, of a number of jobs that are counted together. */
export function tallyWords(wait, jobs) {
  return wait.kind === 'part' ? 'a part' : waitWords(wait).replace(/^its/, jobs > 1 ? 'their' : 'its');
}
