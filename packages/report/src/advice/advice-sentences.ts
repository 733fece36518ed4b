// Advice in words that a manager can act on. Where jobs are set aside, each figure counts them from their soonest completion.
import { type HopelessJob, longestRoute, type Shop } from '@shopcrew/core-model';
import { formatNumber, joinWords, listNames, people, shorten, sum } from '@shopcrew/primitives';
import { type Advice, type AdviceStep, type ExtraMachine, isToday } from '@shopcrew/workforce-advice';
import { headcountName } from '../lists/group-rows.ts';
import { describeLateness } from '../plan/sentences.ts';
import type { TimeFormat } from '../time/time-format.ts';

/** "Train Ana on Milling, and hire 2 people for Welding". Past `most` changes, the rest are counted. */
export function describeChanges({ workerGroups }: Shop, step: AdviceStep, most = Infinity): string {
  if (isToday(step)) return "Today's people";
  const isPerson = (id: string): boolean => workerGroups.some((team) => team.id === id && team.size === 1);
  const train = step.train.map(
    ({ workerGroup, machineGroup, workers }) =>
      `${isPerson(workerGroup) ? '' : `${formatNumber(workers)} of `}${shorten(workerGroup, 40)} on ${shorten(machineGroup, 40)}`,
  );
  const hire = step.hire.map(
    ({ machineGroup, workers }, i) =>
      `${i > 0 ? formatNumber(workers) : people(workers)} for ${shorten(machineGroup, 40)}`,
  );
  const isBrief = train.length + hire.length > most;
  const clause = (verb: string, parts: string[], changes: { workers: number }[]): string[] => {
    const list = isBrief ? people(sum(changes.map(({ workers }) => workers))) : joinWords(parts);
    return parts.length > 0 ? [`${verb} ${list}`] : [];
  };
  const text = [...clause('train', train, step.train), ...clause('hire', hire, step.hire)].join(', and ');
  return text[0].toUpperCase() + text.slice(1);
}

/** How the figures that follow count the jobs that are set aside. */
export function describeCounting(setAside: readonly HopelessJob[]): string {
  const [whose, who] = setAside.length === 1 ? ['its', 'it'] : ['their', 'each'];
  return `The figures below count ${whose} lateness only from the soonest that ${who} could finish.`;
}

function atBest(lateness: number, time: TimeFormat): string {
  return `at best ${describeLateness(lateness, time)}`;
}

/** `first` is the curve's first step. */
export function describeStep(shop: Shop, step: AdviceStep, first: AdviceStep, time: TimeFormat, most?: number): string {
  const changes = describeChanges(shop, step, most);
  if (step.preemptiveBound === null) return `${changes}: no work is waiting for them.`;
  const best = atBest(step.preemptiveBound, time);
  if (isToday(step)) return `${changes}: the latest job is ${best}.`;
  if (!isToday(first)) return `${changes}: nobody need float, and the latest job is ${best}.`;
  return `${changes}: ${best}, in place of ${describeLateness(first.preemptiveBound ?? 0, time)}.`;
}

/**
 * What is known beyond the curve's `last` step. `reached` is the least Lmax of any plan that was made. If `someSetAside`, such
 * a job is just on time when it never waits, and no other route is longer.
 */
export function describeCurveEnd(
  shop: Shop,
  last: AdviceStep,
  reached: number,
  time: TimeFormat,
  someSetAside: boolean,
): string {
  const bound = Math.max(last.preemptiveBound ?? -Infinity, someSetAside ? 0 : -Infinity);
  const { job, lateness } = longestRoute(shop);
  if (!someSetAside && lateness >= bound) {
    return `Whoever is trained or hired, ${shorten(job, 40)} is ${atBest(lateness, time)}, even if it never waits.`;
  }
  return reached === bound
    ? 'No more training or hiring can do better: the machines and routes are then the limit.'
    : `Whoever is trained or hired, the latest job is ${atBest(bound, time)}, and no plan was found that reaches that.`;
}

/** `today` is the bound with everyone there. */
export function describeSpare({ spare }: Advice, today: number, time: TimeFormat): string {
  if (spare.length === 0) return 'Any absence makes the "at best" figure worse, or leaves work without a person.';
  const together = spare.length > 1 ? ', even all at once' : '';
  return `Without ${listNames(spare.map(headcountName))}${together}, it is still ${atBest(today, time)}, though the plan may get later.`;
}

export function describeExtraMachine(
  shop: Shop,
  machine: ExtraMachine,
  today: number,
  time: TimeFormat,
  someSetAside: boolean,
): string {
  const { machineGroup, relieves, preemptiveBound, withNewWorker, lmax } = machine;
  const work = relieves === null ? '' : `, taking every second step of ${shorten(relieves, 40)}`;
  const change = preemptiveBound === today ? 'still ' : '';
  const route = longestRoute(shop);
  const routeLimit = someSetAside
    ? 'But a job that is late whatever one does never counts as early.'
    : `But no machine makes ${shorten(route.job, 40)} better than ${describeLateness(route.lateness, time)}.`;
  const sentences = [
    `With one more machine in ${shorten(machineGroup, 40)}${work}, it is ${change}${atBest(preemptiveBound, time)}.`,
    lmax !== undefined && `A plan with it reaches ${describeLateness(lmax, time)}.`,
    withNewWorker < preemptiveBound && `With a new person too, it is ${atBest(withNewWorker, time)}.`,
    withNewWorker < Math.min(today, someSetAside ? 0 : route.lateness) && routeLimit,
  ];
  return sentences.filter(Boolean).join(' ');
}
