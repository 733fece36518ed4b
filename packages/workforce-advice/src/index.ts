export { type Advice, adviseShop, type AdviceOptions, weighWorkforce } from './advise.ts';
export { applyStep } from './apply-step.ts';
export type { Costs } from './costs.ts';
export { type AdviceStep, costCurve, isToday } from './curve.ts';
export { type Basis, basisOf, isExact } from './basis.ts';
export { OutOfReachError } from './out-of-reach.ts';
export { shownSteps } from './schedule-steps.ts';
export type { Absence, ExtraMachine } from './what-if.ts';
