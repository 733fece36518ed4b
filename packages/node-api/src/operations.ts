// The library's functions. Each validates its shop, since a caller may have built it by hand.
import { type Plan, type Shop, validatePlan, validateShop } from '@shopcrew/core-model';
import type { AllocateResult, FeasibilityOptions, PlanOptions, StaffingInput } from '@shopcrew/engine-core';
import { type Verification, verifyPlan } from '@shopcrew/plan-checker';
import {
  allocateShop,
  type BoundsResult,
  checkPlanOptions,
  examineSkills,
  type FeasibleResult,
  fillStaffing,
  planShop,
  shopBounds,
  type SkillsResult,
  withAvoidable,
} from '@shopcrew/planner';
import {
  type Advice,
  type AdviceOptions,
  type AdviceStep,
  adviseShop,
  applyStep,
  type Move,
} from '@shopcrew/workforce-advice';
import { nodeHost } from './host.ts';

/**
 * Decides who works where and what runs when, and proves how far from the best possible that is.
 * Rejects with an `InputError` for a bad shop or option, and an `UnstaffableError` if the workers cannot run the shop.
 */
export async function plan(shop: Shop, options: PlanOptions = {}): Promise<Plan> {
  const startedAt = performance.now();
  return planShop(validateShop(shop), options, nodeHost(startedAt));
}

/** The allocation with the least bound, without a schedule. Throws as `plan` rejects. */
export function allocate(shop: Shop, options: FeasibilityOptions = {}): AllocateResult {
  const valid = validateShop(shop);
  checkPlanOptions(options);
  return allocateShop(valid, options);
}

/** Each machine group's bound with 1, 2, … workers. */
export function bounds(shop: Shop): BoundsResult {
  return withAvoidable(validateShop(shop), shopBounds);
}

/** Can the shop's workers fill this staffing? Some may be left over. */
export function feasible(shop: Shop, staffing: StaffingInput, options: FeasibilityOptions = {}): FeasibleResult {
  const valid = validateShop(shop);
  checkPlanOptions(options);
  checkPlanOptions({ staffing: (staffing as unknown) ?? null });
  return fillStaffing(valid, staffing, options);
}

/** Rechecks any plan, rule by rule, and says which of its bounds it has proved again. Throws an `InputError` if the value does not have the form of a plan. */
export function verify(shop: Shop, candidate: unknown): Verification {
  return verifyPlan(validateShop(shop), validatePlan(candidate));
}

/** The skill matrix's measures and weak spots, and what its limits cost. */
export function skills(shop: Shop): SkillsResult {
  return examineSkills(validateShop(shop));
}

/**
 * Whom to train or hire, at what cost and for what gain, and who can be spared.
 * Rejects with an `OutOfReachError` if no workforce reaches the `target` or the `avoidableTarget`.
 */
export async function advise(shop: Shop, options: AdviceOptions = {}): Promise<Advice> {
  const startedAt = performance.now();
  return adviseShop(validateShop(shop), options, nodeHost(startedAt));
}

/** The shop with the training and hiring of one step of its advice, or the changes of one move, ready to plan. Its due dates stay as they are. */
export function applyAdvice(shop: Shop, step: Pick<AdviceStep, 'train' | 'hire'> | Pick<Move, 'changes'>): Shop {
  return applyStep(validateShop(shop), step);
}
