// The bounds agree with each other and with the schedule.
import type { CheckablePlan } from '@shopcrew/core-model';
import type { ReportFault } from './faults.ts';

export function checkBounds(plan: CheckablePlan, fault: ReportFault): void {
  const { lmax, optimal } = plan;
  const lowerBound = plan.lowerBound ?? undefined;
  const preemptiveBound = plan.preemptiveBound ?? undefined;
  if (lowerBound !== undefined && lowerBound > lmax) {
    fault('bound', `"lowerBound" is ${lowerBound}, above the plan's own ${lmax}.`);
  }
  if (preemptiveBound !== undefined && preemptiveBound > (lowerBound ?? lmax)) {
    fault('bound', `"preemptiveBound" is ${preemptiveBound}, above ${lowerBound ?? lmax}.`);
  }
  if (optimal === true && lowerBound !== lmax) {
    fault('bound', '"optimal" is true, but "lmax" does not equal "lowerBound".');
  }
}
