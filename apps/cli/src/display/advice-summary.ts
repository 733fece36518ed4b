import type { Shop } from '@shopcrew/core-model';
import { formatNumber, shorten } from '@shopcrew/primitives';
import {
  describeChanges,
  describeCurveEnd,
  describeExtraMachine,
  describeLateness,
  describeSpare,
  describeStep,
  type TimeFormat,
  timeFormat,
} from '@shopcrew/report';
import { type Absence, type Advice, type AdviceStep, isToday, shownSteps } from '@shopcrew/workforce-advice';
import { table, wrap } from './layout.ts';

/** A step with more changes than this is summed up, unless it is the answer to a target. */
const MOST_CHANGES = 6;

function stepLine(number: number, what: string, step: AdviceStep, time: TimeFormat): string {
  const plan =
    step.lmax === null ? 'There was no time to plan it.' : `A plan reaches ${describeLateness(step.lmax, time)}.`;
  const text = `${what} ${plan}${isToday(step) ? '' : ` Cost: ${formatNumber(step.cost)}.`}`;
  return `${String(number).padStart(2)}. ${wrap(text, 76).replaceAll('\n', '\n    ')}`;
}

function stepLines(shop: Shop, { steps, fullCrew }: Advice, time: TimeFormat, target?: number): string {
  const shown = shownSteps(steps.length);
  const lines = shown.map((i) => {
    const most = target !== undefined && i === steps.length - 1 ? Infinity : MOST_CHANGES;
    return stepLine(i, describeStep(shop, steps[i], steps[0], time, most), steps[i], time);
  });
  if (fullCrew) {
    const what = `${describeChanges(shop, fullCrew, MOST_CHANGES)}: each group with work has a full crew.`;
    lines.push(stepLine(steps.length, what, fullCrew, time));
  }
  if (shown.length < steps.length) lines.push(`--json has all ${formatNumber(steps.length)} steps, with every name.`);
  return lines.join('\n');
}

function ending(shop: Shop, { steps, fullCrew }: Advice, time: TimeFormat, target?: number): string {
  const last = steps[steps.length - 1];
  if (target === undefined) return describeCurveEnd(shop, last, (fullCrew ?? last).lmax ?? Infinity, time);
  const missed =
    last.lmax !== null && last.lmax > target ? ' A bound is not a promise, and the plan found falls short of it.' : '';
  return `Step ${steps.length - 1} is the cheapest whose bound reaches ${describeLateness(target, time)}.${missed}`;
}

function absenceRow({ workerGroup, preemptiveBound, canFloat }: Absence, today: number, time: TimeFormat): string[] {
  const name = shorten(workerGroup, 30);
  if (preemptiveBound === null) return [name, canFloat ? 'someone must float' : 'nobody can step in', '-'];
  return [
    name,
    describeLateness(preemptiveBound, time),
    preemptiveBound === today ? '-' : time.span(preemptiveBound - today),
  ];
}

export function adviceSummary(shop: Shop, advice: Advice, target?: number): string[] {
  const time = timeFormat(shop);
  const { steps, absences, extraMachine } = advice;
  const today = isToday(steps[0]) ? steps[0].preemptiveBound : null;
  const curve = [
    isToday(steps[0]) ? '' : "Today's people cannot give each group with work a person of its own.",
    stepLines(shop, advice, time, target),
    wrap(ending(shop, advice, time, target)),
  ];
  if (today === null) return curve;
  const rows = absences.map((absence) => absenceRow(absence, today, time));
  return [
    ...curve,
    table(['With one absent', 'The bound', 'Rise'], rows, { numeric: (column) => column > 0, most: 8 }),
    wrap(`${describeSpare(advice)} ${extraMachine ? describeExtraMachine(shop, extraMachine, today, time) : ''}`),
  ];
}
