// The bounds agree with each other and with the schedule, and the bottleneck is a real overload.
import { asBottleneck, type CheckablePlan, type Shop } from '@shopcrew/core-model';
import type { ReportFault } from './faults.ts';
import { measureOverload } from './overload.ts';

export function checkBounds(shop: Shop, plan: CheckablePlan, fault: ReportFault): void {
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

  const bottleneck = asBottleneck(plan.bottleneck);
  if (!bottleneck) return;
  const actual = measureOverload(shop, bottleneck);
  if (actual.work <= actual.capacity) {
    fault('bound', `The bottleneck proves nothing: its work of ${actual.work} fits a capacity of ${actual.capacity}.`);
  } else if ((['from', 'to', 'work', 'capacity'] as const).some((key) => bottleneck[key] !== actual[key])) {
    fault('bound', `The bottleneck's figures should be ${JSON.stringify(actual)}.`);
  }
}
