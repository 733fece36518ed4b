export { type Advice, type AdviceOptions, adviseShop, weighWorkforce } from './advise.ts';
export { applyStep } from './apply-step.ts';
export { type AdviceStep, costCurve, isToday } from './curve.ts';
export { OutOfReachError } from './out-of-reach.ts';
export { shownSteps } from './schedule-steps.ts';
export type { Absence, ExtraMachine } from './what-if.ts';
