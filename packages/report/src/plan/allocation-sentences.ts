// An allocation that has no schedule yet, in shop-floor words.
import { type HopelessJob, type Shop, withSoonestDates } from '@shopcrew/core-model';
import type { AllocateResult } from '@shopcrew/engine-core';
import { type Cause, causeOf } from '@shopcrew/plan-analysis';
import { shorten } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';
import { describeEvidence } from './cause.ts';
import { describeLateness } from './sentences.ts';

const SOME_ROUTE = "The limit is a job's route, in the hours and at the speeds of these people.";

function describeSource(shop: Shop, cause: Cause, setAside: HopelessJob[], time: TimeFormat): string {
  if ('overload' in cause || setAside.length === 0) return `The limit is ${describeEvidence(shop, cause, time)}`;
  return `The limit is the route of ${shorten(setAside[0].job, 40)}, which never counts as early.`;
}

/** A bound that is proved the least is the `preemptiveBound` too, unless no group has work. */
export function needsNobody({ preemptiveBound, bound, lowerBound }: AllocateResult): boolean {
  return preemptiveBound === null && bound === lowerBound;
}

/** Speaks of `avoidable`, if the result has that. */
export function describeAllocation(shop: Shop, result: AllocateResult, time: TimeFormat): string[] {
  if (needsNobody(result)) return ['No work is waiting, so no group needs people.'];
  const { bottleneck, bound = 0, lowerBound = 0 } = result.avoidable ?? result;
  const setAside = result.avoidable?.setAside ?? [];
  const moved = withSoonestDates(shop, setAside);
  const cause = bottleneck && causeOf(moved, bottleneck);
  const least = Math.max(lowerBound, cause?.bound ?? lowerBound);
  const opening = `With each person in one group, the latest job is at best ${describeLateness(least, time)}.`;
  if (bound > lowerBound) {
    return [
      `${opening} With this allocation it is at best ${describeLateness(bound, time)}, which a schedule may not reach.`,
      'No allocation with a better figure was found, but there may be one.',
    ];
  }
  return [
    `${opening} That is this allocation's figure too, which a schedule may not reach.`,
    cause ? describeSource(moved, cause, setAside, time) : SOME_ROUTE,
  ];
}
