// The plan checker reads only the shop file and the plan file, by name. It uses neither the indexed form, the solvers' clock nor
// any solver's code, so that a fault there cannot hide itself here.
import { type CheckablePlan, field, type Shop } from '@shopcrew/core-model';
import { checkAllocation } from './allocation-rules.ts';
import { checkAvoidable } from './avoidable-rules.ts';
import { bookingOf } from './booking-rules.ts';
import { checkBottleneck, checkShortage } from './bottleneck-rules.ts';
import { checkBounds, checkGoalBound } from './bound-rules.ts';
import { checkDates } from './date-rules.ts';
import type { Relax } from './evidence/load.ts';
import { type Fixed, Supplies } from './evidence/supplies.ts';
import { Windows } from './evidence/windows.ts';
import type { Fault, ReportFault } from './faults.ts';
import { floaterRule } from './floater-rules.ts';
import { checkTotals, rowsByJob } from './job-rules.ts';
import { checkLocks } from './lock-rules.ts';
import { machineRule } from './machine-rules.ts';
import { workerOverlapRule } from './overlap-rules.ts';
import { peopleRule, type Person } from './people-rules.ts';
import { type BoundName, type Evidence, sortBounds } from './rechecked-bounds.ts';
import { Roster } from './roster.ts';
import { checkRoutes } from './route-rules.ts';
import { stationRule } from './station-rules.ts';
import { checkRun, checkRunning } from './task-rules.ts';
import { toolRule } from './tool-rules.ts';
import { checkWorkers } from './worker-rules.ts';

export interface Verification {
  valid: boolean;
  /** The first 20 breaches of each rule. */
  faults: Fault[];
  faultCount: number;
  /** Of a sound plan: the bounds that were proved again from the shop. */
  rechecked?: BoundName[];
  /** Of a sound plan: its other bounds. They agree with the plan, but were not proved again. */
  compared?: BoundName[];
}

const MOST_FAULTS_A_RULE = 20;

/** Returns everyone whom the plan names. */
function checkSchedule(shop: Shop, plan: CheckablePlan, roster: Roster, fault: ReportFault): Person[] {
  const { clock } = roster;
  const routes = rowsByJob(shop, plan, fault);
  const finals = checkRoutes(shop, routes, clock, fault);
  checkLocks(shop, plan, routes, clock, fault);
  const people = peopleRule(shop, plan, fault);
  const rules = [machineRule(shop, plan, roster, fault), workerOverlapRule(plan, fault), floaterRule(plan, fault)];
  if (shop.tools) rules.push(toolRule(shop, fault));
  if (plan.roster === 'shift') rules.push(stationRule(shop, plan, roster, fault));
  for (const { id, operations } of shop.jobs) {
    routes.get(id)?.forEach((row, i) => {
      const booking = row && bookingOf(row, operations[i], roster, fault);
      if (!booking) return;
      checkRun(booking, roster, fault);
      if (booking.operation.status === 'running') checkRunning(booking, roster, fault);
      people.add(booking);
      for (const rule of rules) rule.add(booking);
    });
  }
  for (const rule of rules) rule.finish();
  checkTotals(shop, plan, routes, finals, clock, fault);
  return people.finish();
}

/** The staffing and the floaters, if the plan's bounds are for that staffing alone. Under the roster by shift, they are not. */
function fixedIn(plan: CheckablePlan, everyone: Person[]): Fixed | undefined {
  if (field(plan, 'staffingFixed') !== true || plan.roster === 'shift') return undefined;
  const names = new Set(plan.floaters);
  const floaters = new Map<string, number>();
  for (const { name, workerGroup } of everyone) {
    if (names.has(name)) floaters.set(workerGroup, (floaters.get(workerGroup) ?? 0) + 1);
  }
  return { staffing: new Map(Object.entries(plan.staffing)), floaters };
}

function checkRules(shop: Shop, plan: CheckablePlan, fault: ReportFault): Evidence {
  const roster = new Roster(shop);
  const everyone = checkSchedule(shop, plan, roster, fault);
  checkWorkers(shop, plan, everyone, checkAllocation(shop, plan, fault), fault);
  checkDates(shop, plan, roster.clock, fault);
  checkBounds(plan, fault);
  checkGoalBound(shop, plan, fault);
  checkShortage(shop, plan.floating, fault);

  let relaxed: ReturnType<Relax> | undefined;
  const relax: Relax = () => {
    if (relaxed) return relaxed;
    const supplies = new Supplies(shop, roster, fixedIn(plan, everyone));
    relaxed = { supplies, windows: new Windows(shop, roster.clock, supplies) };
    return relaxed;
  };
  const bottleneck = checkBottleneck(shop, plan, plan.bottleneck, relax, fault);
  return { relax, bottleneck, avoidableBottleneck: checkAvoidable(shop, plan, relax, fault) };
}

function examine(shop: Shop, plan: CheckablePlan): { verdict: Verification; evidence: Evidence } {
  const faults: Fault[] = [];
  const breaches = new Map<string, number>();
  let faultCount = 0;
  const evidence = checkRules(shop, plan, (rule, message) => {
    const before = breaches.get(rule) ?? 0;
    if (before < MOST_FAULTS_A_RULE) faults.push({ rule, message });
    breaches.set(rule, before + 1);
    faultCount++;
  });
  return { verdict: { valid: faultCount === 0, faults, faultCount }, evidence };
}

export function checkPlan(shop: Shop, plan: CheckablePlan): Verification {
  return examine(shop, plan).verdict;
}

/** As `checkPlan`, but also tries to prove a sound plan's bounds again, which takes a pass over every route. */
export function verifyPlan(shop: Shop, plan: CheckablePlan): Verification {
  const { verdict, evidence } = examine(shop, plan);
  return verdict.valid ? { ...verdict, ...sortBounds(shop, plan, evidence) } : verdict;
}
