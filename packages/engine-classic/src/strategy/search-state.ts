import type { IndexedPlan, IndexedShop } from '@shopcrew/core-model/indexed';
import type { PreparedShop } from '../allocation/prepared-shop.ts';
import { Rivals } from '../allocation/rivals.ts';
import { staffedShop } from '../schedule/staffed-shop.ts';
import { tabuIsExact } from '../schedule/tabu/tabu-search.ts';
import { Elite } from './elite.ts';
import { ELITE } from './tuning.ts';

export interface SearchStart {
  prepared: PreparedShop;
  /** The staffing, if only one is allowed. */
  fixed?: number[];
  first: IndexedPlan;
  /** A plan to go on from as well. */
  earlier?: IndexedPlan;
  lowerBound: number;
}

/** What a search knows so far: its best plans, the allocations that could still beat them, and the bound. */
export class SearchState {
  readonly prepared: PreparedShop;
  readonly elite: Elite;
  readonly rivals: Rivals;
  /** Whether the tabu search sees every constraint of the first plan's allocation. */
  readonly tabuIsExact: boolean;
  lowerBound: number;
  /** The effort of all tasks so far, and what it was at the last gain. */
  effort = 0;
  effortAtGain = 0;
  #atBound: Rivals | undefined;

  constructor({ prepared, fixed, first, earlier, lowerBound }: SearchStart) {
    const staffed = staffedShop(prepared.indexed, first.allocation);
    this.prepared = prepared;
    this.elite = new Elite(first, ELITE.closeness * staffed.meanDuration);
    if (earlier) this.elite.offer(earlier);
    this.rivals = new Rivals(prepared, fixed);
    this.tabuIsExact = tabuIsExact(staffed);
    this.lowerBound = lowerBound;
  }

  get best(): IndexedPlan {
    return this.elite.best;
  }

  get shop(): IndexedShop {
    return this.prepared.indexed;
  }

  get isProved(): boolean {
    return this.best.schedule.lmax <= this.lowerBound;
  }

  get operations(): number {
    return this.prepared.indexed.operationCount;
  }

  /** The staffings that might beat the best plan. */
  rivalStaffings(): number[][] {
    this.rivals.aimAt(this.best.schedule.lmax - 1);
    return this.rivals.staffings();
  }

  /** Whether no other allocation could beat the best plan. */
  allocationIsBest(): boolean {
    const { allocation, schedule } = this.best;
    if (schedule.lmax === this.lowerBound) return true;
    const key = allocation.staffing.join();
    return this.prepared.running.length === 0 && this.rivalStaffings().every((staffing) => staffing.join() === key);
  }

  /** The staffings that might reach the bound. It rises when each is refuted, so it may rise here. */
  staffingsAtBound(): number[][] {
    const { lmax } = this.best.schedule;
    if (this.lowerBound < lmax && this.rivalStaffings().length === 0) this.lowerBound = lmax;
    while (this.lowerBound < lmax) {
      if (this.#atBound?.target !== this.lowerBound) this.#atBound = this.rivals.narrowedTo(this.lowerBound);
      const staffings = this.#atBound.staffings();
      if (staffings.length > 0) return staffings;
      this.lowerBound = this.#atBound.boundBeyond(lmax);
    }
    return [];
  }

  /** Call after a better plan or a proof. */
  noteGain(): void {
    this.effortAtGain = this.effort;
    this.staffingsAtBound();
  }
}
