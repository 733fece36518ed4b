export { checkPlanOptions, PLAN_RULES, type PlanOptions, type Progress } from './options.ts';
export { planShop } from './plan.ts';
