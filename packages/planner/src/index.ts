export { type AllocateResult, allocateShop, type AllocationSearch } from './allocate.ts';
export { type BoundsResult, shopBounds } from './bounds.ts';
export { FEASIBILITY_METHODS, type FeasibilityName } from './feasibility-methods.ts';
export { type FeasibleResult, fillStaffing } from './feasible.ts';
export type { FeasibilityOptions, PlanOptions, StaffingInput } from './options.ts';
export { planShop } from './plan.ts';
export { examineSkills, type SkillsResult } from './skills.ts';
