// Advice in words that a manager can act on.
import { longestRoute, type Shop } from '@shopcrew/core-model';
import { formatNumber, joinWords, listNames, people, shorten, sum } from '@shopcrew/primitives';
import { type Advice, type AdviceStep, type ExtraMachine, isToday } from '@shopcrew/workforce-advice';
import { headcountName } from './group-rows.ts';
import { describeLateness } from './sentences.ts';
import type { TimeFormat } from './time-format.ts';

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

/** `first` is the curve's first step. */
export function describeStep(shop: Shop, step: AdviceStep, first: AdviceStep, time: TimeFormat, most?: number): string {
  const changes = describeChanges(shop, step, most);
  if (step.preemptiveBound === null) return `${changes}: no work is waiting for them.`;
  const bound = describeLateness(step.preemptiveBound, time);
  if (isToday(step)) return `${changes}: the bound is ${bound}.`;
  if (!isToday(first)) return `${changes}: nobody need float, and the bound is ${bound}.`;
  return `${changes}: the bound falls from ${describeLateness(first.preemptiveBound ?? 0, time)} to ${bound}.`;
}

/** What is known beyond the curve's `last` step. `reached` is the least Lmax of any plan that was made. */
export function describeCurveEnd(shop: Shop, last: AdviceStep, reached: number, time: TimeFormat): string {
  const bound = last.preemptiveBound ?? -Infinity;
  const { job, lateness } = longestRoute(shop);
  if (lateness >= bound) {
    return `Whoever is trained or hired, ${shorten(job, 40)} is at best ${describeLateness(lateness, time)}, even if it never waits.`;
  }
  return reached === bound
    ? 'No more training or hiring can do better: the machines and routes are then the limit.'
    : 'No more training or hiring lowers the bound, but no plan was found that reaches it.';
}

export function describeSpare({ spare }: Advice): string {
  if (spare.length === 0) return 'Anyone who is away raises the bound, or leaves work without a person.';
  const together = spare.length > 1 ? ', even all at once' : '';
  return `The bound does not rise without ${listNames(spare.map(headcountName))}${together}, though the plan may get later.`;
}

export function describeExtraMachine(shop: Shop, machine: ExtraMachine, today: number, time: TimeFormat): string {
  const { machineGroup, relieves, preemptiveBound, withNewWorker, lmax } = machine;
  const work = relieves === null ? '' : `, taking every second step of ${shorten(relieves, 40)},`;
  const alone =
    preemptiveBound < today
      ? `lowers the bound to ${describeLateness(preemptiveBound, time)}`
      : 'leaves the bound as it is';
  const route = longestRoute(shop);
  const sentences = [
    `One more machine in ${shorten(machineGroup, 40)}${work} ${alone}.`,
    lmax !== undefined && `A plan with it reaches ${describeLateness(lmax, time)}.`,
    withNewWorker < preemptiveBound && `With a new person too, the bound is ${describeLateness(withNewWorker, time)}.`,
    withNewWorker < Math.min(today, route.lateness) &&
      `But no machine makes ${shorten(route.job, 40)} better than ${describeLateness(route.lateness, time)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
