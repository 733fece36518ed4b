import type { Shop } from '@shopcrew/core-model';
import { formatNumber, shorten } from '@shopcrew/primitives';
import {
  describeExtraMachine,
  describeLateness,
  describeSpare,
  describeStep,
  type TimeFormat,
  timeFormat,
} from '@shopcrew/report';
import { type Advice, isToday, shownSteps } from '@shopcrew/workforce-advice';
import { table, wrap } from './layout.ts';

/** A step with more changes than this is summed up, unless it is the answer to a target. */
const MOST_CHANGES = 6;

function stepLines(shop: Shop, { steps }: Advice, time: TimeFormat, target?: number): string {
  const shown = shownSteps(steps.length);
  const lines = shown.map((i) => {
    const { cost, lmax } = steps[i];
    const most = target !== undefined && i === steps.length - 1 ? Infinity : MOST_CHANGES;
    const plan = lmax === null ? 'There was no time to plan it.' : `A plan reaches ${describeLateness(lmax, time)}.`;
    const text = `${describeStep(shop, steps[i], steps[0], time, most)} ${plan}${isToday(steps[i]) ? '' : ` Cost: ${formatNumber(cost)}.`}`;
    return `${String(i).padStart(2)}. ${wrap(text, 76).replaceAll('\n', '\n    ')}`;
  });
  if (shown.length < steps.length) lines.push(`--json has all ${formatNumber(steps.length)} steps, with every name.`);
  return lines.join('\n');
}

function ending({ steps }: Advice, time: TimeFormat, target?: number): string {
  const last = steps[steps.length - 1];
  if (target === undefined) {
    return 'No more training or hiring lowers the bound: the machines and routes are then the limit.';
  }
  const missed =
    last.lmax !== null && last.lmax > target ? ' A bound is not a promise, and the plan found falls short of it.' : '';
  return `Step ${steps.length - 1} is the cheapest whose bound reaches ${describeLateness(target, time)}.${missed}`;
}

export function adviceSummary(shop: Shop, advice: Advice, target?: number): string[] {
  const time = timeFormat(shop);
  const { steps, absences, extraMachine } = advice;
  const today = isToday(steps[0]) ? steps[0].preemptiveBound : null;
  const curve = [
    isToday(steps[0]) ? '' : "Today's people cannot staff the shop unless some float.",
    stepLines(shop, advice, time, target),
    wrap(ending(advice, time, target)),
  ];
  if (today === null) return curve;
  const rows = absences.map(({ workerGroup, preemptiveBound: bound }) => [
    shorten(workerGroup, 30),
    bound === null ? 'someone must float' : describeLateness(bound, time),
    bound === null || bound === today ? '-' : time.span(bound - today),
  ]);
  return [
    ...curve,
    table(['With one absent', 'The bound', 'Loss'], rows, { numeric: (column) => column > 0, most: 8 }),
    wrap(`${describeSpare(advice)} ${extraMachine ? describeExtraMachine(extraMachine, today, time) : ''}`),
  ];
}
