// The plan checker reads only the shop file and the plan file, by name. It uses neither the indexed form nor any
// solver's code, so that a fault there cannot hide itself here.
import { type CheckablePlan, isPlain, type Shop } from '@shopcrew/core-model';
import { checkAllocation } from './allocation-rules.ts';
import { checkAvoidable } from './avoidable-rules.ts';
import { checkBottleneck } from './bottleneck-rules.ts';
import { checkBounds, checkGoalBound } from './bound-rules.ts';
import { checkDates } from './date-rules.ts';
import type { Fault, ReportFault } from './faults.ts';
import { checkFloaters } from './floater-rules.ts';
import { checkJobs } from './job-rules.ts';
import { checkOverlaps } from './overlap-rules.ts';
import { findPeople } from './people-rules.ts';
import { checkRealJobs } from './route-rules.ts';
import { checkWorkers } from './worker-rules.ts';

export interface Verification {
  valid: boolean;
  /** The first 20 breaches of each rule. */
  faults: Fault[];
  faultCount: number;
}

const MOST_FAULTS_A_RULE = 20;

export function checkPlan(shop: Shop, plan: CheckablePlan): Verification {
  const faults: Fault[] = [];
  const breaches = new Map<string, number>();
  let faultCount = 0;
  const fault: ReportFault = (rule, message) => {
    const before = breaches.get(rule) ?? 0;
    if (before < MOST_FAULTS_A_RULE) faults.push({ rule, message });
    breaches.set(rule, before + 1);
    faultCount++;
  };
  const isPlainShop = isPlain(shop);
  // In a real shop each piece of work counts as a step of its own, for the rules about people.
  const steps = isPlainShop ? checkJobs(shop, plan, fault) : checkRealJobs(shop, plan, fault);
  checkOverlaps(steps, fault, isPlainShop ? ['machine', 'worker'] : ['worker']);
  const seats = checkAllocation(shop, plan, isPlainShop, fault);
  checkWorkers(shop, plan, findPeople(shop, plan, steps, fault), seats, fault);
  checkFloaters(plan, steps, fault);
  checkDates(shop, plan, fault);
  checkBounds(plan, fault);
  checkGoalBound(shop, plan, fault);
  checkBottleneck(shop, plan, isPlainShop, fault);
  checkAvoidable(shop, plan, isPlainShop, fault);
  return { valid: faultCount === 0, faults, faultCount };
}
