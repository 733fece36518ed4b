export { checkPlan, type Verification, verifyPlan } from './check-plan.ts';
export { measureOverload } from './evidence/overload.ts';
export type { Fault } from './faults.ts';
export type { BoundName } from './rechecked-bounds.ts';
