export { checkPlanOptions, PLAN_RULES } from './options.ts';
export { planShop } from './plan.ts';
export { allocateLazily } from './questions/allocate-lazily.ts';
export { allocateShop } from './questions/allocate.ts';
export { type BoundsResult, shopBounds } from './questions/bounds.ts';
export { type FeasibleResult, fillStaffing } from './questions/feasible.ts';
export { examineSkills, type SkillsResult } from './questions/skills.ts';
export { jobsToSetAside, withAvoidable } from './questions/with-avoidable.ts';
export { serveEngines } from './serve.ts';
