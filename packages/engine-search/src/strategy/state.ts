import type { Bottleneck } from '@shopcrew/core-model';
import type { Allowed, FloorBound } from '@shopcrew/engine-bounds';
import type { Floor, Scored } from '@shopcrew/engine-core';
import { isBetter } from '@shopcrew/engine-core';
import type { Dispatched } from '../dispatch/redispatch.ts';
import type { Aim } from '../objective.ts';
import type { StaffedFloor } from '../start/first-plan.ts';

/** What the search for a real shop's least Lmax knows so far. */
export class FloorState {
  readonly floor: Floor;
  readonly allowed: Allowed;
  readonly aim: Aim;
  best: Scored;
  /** The best of the dispatcher's plans. */
  dispatched: Dispatched;
  lowerBound = -Infinity;
  bottleneck: Bottleneck | null = null;
  /** The effort of all tasks so far, and what it was at the last gain. */
  effort = 0;
  effortAtGain = 0;

  constructor(floor: Floor, { allowed, first }: StaffedFloor) {
    this.floor = floor;
    this.allowed = allowed;
    this.aim = { goal: 'latest', keepsStaffing: allowed.staffing !== undefined };
    this.best = first;
    this.dispatched = first;
  }

  get shop(): Floor {
    return this.floor;
  }

  get operations(): number {
    return this.floor.operationCount;
  }

  get isProved(): boolean {
    return this.best.score.lmax <= this.lowerBound;
  }

  /** Returns whether it lowers Lmax. */
  offer({ solution, score }: Scored): boolean {
    const isGain = score.lmax < this.best.score.lmax;
    if (isBetter('latest', score, this.best.score)) this.best = { solution, score };
    if (isGain) this.effortAtGain = this.effort;
    return isGain;
  }

  offerDispatched(plan: Dispatched): boolean {
    if (isBetter('latest', plan.score, this.dispatched.score)) this.dispatched = plan;
    return this.offer(plan);
  }

  /** Returns whether it is higher than the bound so far. */
  noteBound({ bound, bottleneck }: FloorBound): boolean {
    const isGain = bound > this.lowerBound;
    if (isGain) this.lowerBound = bound;
    if (bottleneck && bottleneck.bound >= (this.bottleneck?.bound ?? -Infinity)) this.bottleneck = bottleneck;
    return isGain;
  }
}
