import { type Bottleneck, longestRoute, type Shop } from '@shopcrew/core-model';
import { formatNumber, listNames, optionName, shorten } from '@shopcrew/primitives';
import { machinesOf } from './extra-machine.ts';

export interface Target {
  lateness: number;
  /** The shop's own due dates, which each job alone could meet or some could not; or those with the soonest for such jobs. */
  dates: 'attainable' | 'hopeless' | 'soonest';
}

/** No training or hiring reaches the target: these machines and jobs are the limit. */
export class OutOfReachError extends Error {
  override readonly name = 'OutOfReachError';
  readonly code = 'out-of-reach';
  /** The bound with a person at every machine. */
  readonly leastBound: number;
  /** Empty where a job's own route is too long. */
  readonly machines: string[];
  readonly jobs: string[];

  constructor(
    target: number,
    leastBound: number,
    machines: string[],
    jobs: string[],
    unit = '',
    dates: Target['dates'] = 'attainable',
  ) {
    const limit =
      machines.length === 0
        ? `the route of ${shorten(jobs[0], 40)}, even if it never waits`
        : `the work of ${listNames(jobs)} on ${listNames(machines)}`;
    const lateness = dates === 'soonest' ? 'an avoidable lateness' : 'a lateness';
    const remedy =
      dates === 'hopeless'
        ? ` Some job is late whatever one does: ${optionName('avoidableTarget')}, in place of ${optionName('target')}, counts only the lateness that planning can change.`
        : '';
    super(
      `No workforce reaches ${lateness} of ${formatNumber(target)}${unit}. With a person at every machine it is at best ${formatNumber(leastBound)}${unit}. The limit is ${limit}.${remedy}`,
    );
    this.leastBound = leastBound;
    this.machines = machines;
    this.jobs = jobs;
  }
}

/** Throws if the target is below a job's own route, or below `bottleneck`, that with a person at every machine. */
export function requireReach(shop: Shop, { lateness: target, dates }: Target, bottleneck: Bottleneck | null): void {
  const longest = longestRoute(shop);
  const unit = shop.unit || shop.calendar ? ' min' : '';
  if (bottleneck && bottleneck.bound > Math.max(target, longest.lateness)) {
    const named = machinesOf(shop, bottleneck);
    const all = shop.machineGroups.find(({ id }) => id === bottleneck.machineGroup)?.machines ?? [];
    throw new OutOfReachError(
      target,
      bottleneck.bound,
      named.length > 0 ? named : all,
      bottleneck.jobs.map(({ job }) => job),
      unit,
      dates,
    );
  }
  if (longest.lateness > target) throw new OutOfReachError(target, longest.lateness, [], [longest.job], unit, dates);
}
