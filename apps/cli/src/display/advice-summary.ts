import type { Shop } from '@shopcrew/core-model';
import { formatNumber, shorten } from '@shopcrew/primitives';
import {
  describeChanges,
  describeCurveEnd,
  describeExtraMachine,
  describeLateness,
  describeSetAside,
  describeSpare,
  describeStep,
  timeFormat,
  type TimeFormat,
} from '@shopcrew/report';
import {
  type Absence,
  type Advice,
  type AdviceOptions,
  type AdviceStep,
  isToday,
  shownSteps,
} from '@shopcrew/workforce-advice';
import { numberSteps } from '../numbered-steps.ts';
import { wrap } from './layout.ts';
import { setAsideParagraph } from './set-aside.ts';
import { table } from './table.ts';

/** A step with more changes than this is summed up, unless it is the answer to a target. */
const MOST_CHANGES = 6;

export type Targets = Pick<AdviceOptions, 'target' | 'avoidableTarget'>;

/** The one curve that is shown. */
interface Shown {
  shop: Shop;
  advice: Advice;
  /** Whether it is the `avoidable` one. */
  someSetAside: boolean;
  numberAt: (position: number) => number;
  target?: number;
  time: TimeFormat;
}

/** A `target` is a question about the shop's own due dates. Otherwise a person is told what planning can change. */
export function shownAdvice(advice: Advice, { target }: Targets): Advice {
  return target === undefined ? (advice.avoidable ?? advice) : advice;
}

function stepLine(number: number, what: string, step: AdviceStep, time: TimeFormat): string {
  const plan =
    step.lmax === null ? 'There was no time to plan it.' : `A plan reaches ${describeLateness(step.lmax, time)}.`;
  const text = `${what} ${plan}${isToday(step) ? '' : ` Cost: ${formatNumber(step.cost)}.`}`;
  return `${String(number).padStart(2)}. ${wrap(text, 76).replaceAll('\n', '\n    ')}`;
}

function stepLines({ shop, advice: { steps, fullCrew }, numberAt, target, time }: Shown): string {
  const shown = shownSteps(steps.length);
  const lines = shown.map((i) => {
    const most = target !== undefined && i === steps.length - 1 ? Infinity : MOST_CHANGES;
    return stepLine(numberAt(i), describeStep(shop, steps[i], steps[0], time, most), steps[i], time);
  });
  if (fullCrew) {
    const what = `${describeChanges(shop, fullCrew, MOST_CHANGES)}: each group with work has a full crew.`;
    lines.push(stepLine(numberAt(steps.length), what, fullCrew, time));
  }
  if (shown.length < steps.length) lines.push(`--json has all ${formatNumber(steps.length)} steps, with every name.`);
  const last = steps.length - (fullCrew ? 0 : 1);
  if (numberAt(last) > last) lines.push("The numbers left out are of steps for the shop's own due dates, in --json.");
  return lines.join('\n');
}

function ending({ shop, advice: { steps, fullCrew }, someSetAside, numberAt, target, time }: Shown): string {
  const last = steps[steps.length - 1];
  if (target === undefined) {
    return describeCurveEnd(shop, last, (fullCrew ?? last).lmax ?? Infinity, time, someSetAside);
  }
  const missed = last.lmax !== null && last.lmax > target ? ' That is no promise, and the plan found falls short.' : '';
  return `Step ${numberAt(steps.length - 1)} is the cheapest that, at best, reaches ${describeLateness(target, time)}.${missed}`;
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

function paragraphsOf(shown: Shown): string[] {
  const { shop, advice, someSetAside, time } = shown;
  const { steps, absences, extraMachine } = advice;
  const today = isToday(steps[0]) ? steps[0].preemptiveBound : null;
  const curve = [
    isToday(steps[0]) ? '' : "Today's people cannot give each group with work a person of its own.",
    stepLines(shown),
    wrap(ending(shown)),
  ];
  if (today === null) return curve;
  const rows = absences.map((absence) => absenceRow(absence, today, time));
  const machine = extraMachine ? describeExtraMachine(shop, extraMachine, today, time, someSetAside) : '';
  return [
    ...curve,
    table(['With one absent', 'At best', 'Worse by'], rows, { numeric: (column) => column > 0, most: 8 }),
    wrap(`${describeSpare(advice, today, time)} ${machine}`),
  ];
}

export function adviceSummary(shop: Shop, whole: Advice, targets: Targets = {}): string[] {
  const time = timeFormat(shop);
  const { avoidable } = whole;
  const advice = shownAdvice(whole, targets);
  const { numberOf } = numberSteps(whole);
  const opening =
    avoidable && advice === whole
      ? wrap(
          `${describeSetAside(avoidable.setAside, time)} --target counts all lateness, and --avoidable-target only what planning can change.`,
        )
      : setAsideParagraph(avoidable, time);
  const paragraphs = paragraphsOf({
    shop,
    advice,
    someSetAside: advice === avoidable,
    numberAt: (position) => numberOf(advice, position),
    target: targets.target ?? targets.avoidableTarget,
    time,
  });
  return [opening, ...paragraphs];
}
