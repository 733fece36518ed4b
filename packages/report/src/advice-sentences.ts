// Advice in words that a manager can act on.
import type { Shop } from '@shopcrew/core-model';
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
  if (step.preemptiveBound === null) return `${changes}: there is no work for them.`;
  const bound = describeLateness(step.preemptiveBound, time);
  if (isToday(step)) return `${changes}: the bound is ${bound}.`;
  if (!isToday(first)) return `${changes}: nobody need float, and the bound is ${bound}.`;
  return `${changes}: the bound falls from ${describeLateness(first.preemptiveBound ?? 0, time)} to ${bound}.`;
}

export function describeSpare({ spare }: Advice): string {
  return spare.length === 0
    ? 'Nobody can be spared without raising the bound.'
    : `The bound stays the same without ${listNames(spare.map(headcountName))}${spare.length > 1 ? ', even all at once' : ''}.`;
}

export function describeExtraMachine(
  { machineGroup, relieves, preemptiveBound, withNewWorker }: ExtraMachine,
  today: number,
  time: TimeFormat,
): string {
  const gain = (bound: number): string => (bound < today ? time.span(today - bound) : 'nothing');
  const work = relieves === null ? '' : `, with half the work of ${shorten(relieves, 40)},`;
  const hire = withNewWorker < preemptiveBound ? `, or ${gain(withNewWorker)} with a new person to run it` : '';
  return `One more machine in ${shorten(machineGroup, 40)}${work} would gain ${gain(preemptiveBound)}${hire}.`;
}
