// The bottleneck is a real overload, of a number of people that its `limit` accounts for, and no plan is below its bound.
import { asBottleneck, asShortage, availableFor, type CheckablePlan, field, type Shop } from '@shopcrew/core-model';
import { listNames, people, sum } from '@shopcrew/primitives';
import type { ReportFault } from './faults.ts';
import { measureOverload } from './evidence/overload.ts';

function checkShortage(shop: Shop, owner: unknown, fault: ReportFault): void {
  const shortage = asShortage(field(owner, 'shortage'));
  if (!shortage) return;
  const { machineGroups, needed, available } = shortage;
  const actual = availableFor(shop, machineGroups);
  if (available !== actual || needed <= actual) {
    fault(
      'bound',
      `A shortage has ${available} of ${people(needed)} for ${listNames(machineGroups)}, but ${actual} can work there.`,
    );
  }
}

/** The fewest people that the overload must hold for, if it is to say what its `limit` says. */
function leastWorkers(shop: Shop, plan: CheckablePlan, groups: string[]): number {
  const limit = field(plan.bottleneck, 'limit');
  const named = shop.machineGroups.filter(({ id }) => groups.includes(id));
  if (limit === 'machines') return sum(named.map(({ machines }) => machines.length));
  return Math.max(1, limit === 'staffing' ? sum(named.map(({ id }) => plan.staffing[id])) : 1);
}

/** The figures of a real shop's overload are not measured again. */
export function checkBottleneck(shop: Shop, plan: CheckablePlan, isPlain: boolean, fault: ReportFault): void {
  checkShortage(shop, plan.floating, fault);
  checkShortage(shop, plan.bottleneck, fault);
  const bound = field(plan.bottleneck, 'bound');
  if (typeof bound === 'number' && bound > plan.lmax) {
    fault('bound', `The bottleneck's bound is ${bound}, above the plan's own ${plan.lmax}.`);
  }

  const bottleneck = asBottleneck(plan.bottleneck);
  if (bottleneck && !isPlain && bottleneck.work <= bottleneck.capacity) {
    fault(
      'bound',
      `The bottleneck proves nothing: its work of ${bottleneck.work} fits a capacity of ${bottleneck.capacity}.`,
    );
  }
  if (!bottleneck || !isPlain) return;
  const { machineGroup, machineGroups = [machineGroup], workers } = bottleneck;
  const least = leastWorkers(shop, plan, machineGroups);
  if (workers < least) fault('bound', `The bottleneck counts ${people(workers)}, but must hold for ${least}.`);
  const actual = measureOverload(shop, bottleneck);
  if (actual.work <= actual.capacity) {
    fault('bound', `The bottleneck proves nothing: its work of ${actual.work} fits a capacity of ${actual.capacity}.`);
  } else if ((['from', 'to', 'work', 'capacity'] as const).some((key) => bottleneck[key] !== actual[key])) {
    fault('bound', `The bottleneck's figures should be ${JSON.stringify(actual)}.`);
  }
}
