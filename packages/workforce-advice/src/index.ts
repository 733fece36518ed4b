export type { Absence } from './absences.ts';
export type { Advice } from './advice.ts';
export { adviseShop, weighWorkforce } from './advise.ts';
export { applyStep } from './apply-step.ts';
export { type AdviceStep, costCurve, isToday } from './curve.ts';
export { type ExtraMachine, withExtraMachine } from './extra-machine.ts';
export type { AdviceOptions } from './options.ts';
export { OutOfReachError } from './out-of-reach.ts';
export { shownSteps } from './shown-steps.ts';
