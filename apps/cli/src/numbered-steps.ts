// The numbers that `advise` shows and --step takes. A number means the same step whichever curve is shown.
import { isDeepStrictEqual } from 'node:util';
import type { Advice, AdviceStep } from '@shopcrew/workforce-advice';

interface NumberedSteps {
  /** By number: the steps under the shop's own due dates, and then those of `avoidable` from where it parts from them. */
  all: AdviceStep[];
  /** The number of the step at this position in the advice or in its `avoidable`. A full crew follows the steps. */
  numberOf: (part: Advice, position: number) => number;
}

function stepsOf({ steps, fullCrew }: Advice): AdviceStep[] {
  return fullCrew ? [...steps, fullCrew] : steps;
}

function isSameChange(a: AdviceStep, b: AdviceStep | undefined): boolean {
  return isDeepStrictEqual([a.train, a.hire], [b?.train, b?.hire]);
}

export function numberSteps(advice: Advice): NumberedSteps {
  const own = stepsOf(advice);
  const others = advice.avoidable ? stepsOf(advice.avoidable) : [];
  let shared = 0;
  while (shared < others.length && isSameChange(others[shared], own.at(shared))) shared++;
  return {
    all: [...own, ...others.slice(shared)],
    numberOf: (part, position) => (part === advice || position < shared ? position : own.length + position - shared),
  };
}
