// The plan checker reads only the shop file and the plan file, by name. It uses neither the indexed form nor any
// solver's code, so that a fault there cannot hide itself here.
import type { CheckablePlan, Shop } from '@shopcrew/core-model';
import { checkAllocation } from './allocation-rules.ts';
import { checkBottleneck } from './bottleneck-rules.ts';
import { checkBounds } from './bound-rules.ts';
import { checkDates } from './date-rules.ts';
import type { Fault, ReportFault } from './faults.ts';
import { checkFloaters } from './floater-rules.ts';
import { checkJobs } from './job-rules.ts';
import { checkOverlaps } from './overlap-rules.ts';
import { findPeople } from './people-rules.ts';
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
  const steps = checkJobs(shop, plan, fault);
  checkOverlaps(steps, fault);
  const seats = checkAllocation(shop, plan, fault);
  checkWorkers(shop, plan, findPeople(shop, plan, steps, fault), seats, fault);
  checkFloaters(plan, steps, fault);
  checkDates(shop, plan, fault);
  checkBounds(plan, fault);
  checkBottleneck(shop, plan, fault);
  return { valid: faultCount === 0, faults, faultCount };
}
