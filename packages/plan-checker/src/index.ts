export { checkPlan, type Verification } from './check-plan.ts';
export type { Fault } from './faults.ts';
export { measureOverload } from './evidence/overload.ts';
