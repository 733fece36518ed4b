// The advice under one set of due dates, without the plans.
import { bottleneckOfMachines, isExact, leastAllocation, type PreparedShop } from '@shopcrew/engine-classic';
import { inputError } from '@shopcrew/primitives';
import { examineAbsences } from './absences.ts';
import type { Advice } from './advice.ts';
import type { Costs } from './costs.ts';
import { costCurve, isToday } from './curve.ts';
import { examineExtraMachine } from './extra-machine.ts';
import { requireReach, type Target } from './out-of-reach.ts';

export function weigh(prepared: PreparedShop, costs: Costs, target?: Target): Advice {
  const { shop } = prepared;
  const steps = costCurve(prepared, costs, target?.lateness);
  const today = isToday(steps[0]) ? steps[0].preemptiveBound : null;
  const people = today === null ? { absences: [], spare: [] } : examineAbsences(prepared, today);
  if (!isExact(prepared)) {
    throw inputError(
      'jobs',
      'The exact bound of so large a machine group needs too much memory.',
      'Ask about fewer jobs, such as the next weeks.',
    );
  }
  if (target) {
    const fallsShort = (steps[steps.length - 1].preemptiveBound ?? -Infinity) > target.lateness;
    requireReach(shop, target, fallsShort ? bottleneckOfMachines(prepared) : null);
  }
  const bottleneck = today === null ? null : leastAllocation(prepared).bottleneck;
  return { steps, ...people, extraMachine: bottleneck && examineExtraMachine(prepared, bottleneck) };
}
