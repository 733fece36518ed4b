// Annealing over machine and worker sequences together. A block slides along the list, with a front on either side of
// it, and moves are tried inside it. Each is judged exactly, at a cost that depends on the block and not on the shop.
// The cost counts every path within a margin of the longest; temperature and margin fall together.
import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type Budget, orderBy, type Random } from '@shopcrew/primitives';
import { Front } from '../front.ts';
import { copySequence, scheduleOf, type Sequence, sequenceOf } from '../sequence.ts';
import type { StaffedShop } from '../staffed-shop.ts';
import { ANNEALING } from '../tuning.ts';
import { BlockMoves } from './block-moves.ts';
import { Block } from './block.ts';

class Annealing {
  best: Sequence;
  bestLmax = Infinity;
  readonly #staffed: StaffedShop;
  readonly #budget: Budget;
  readonly #random: Random;
  readonly #sequence: Sequence;
  readonly #before: Front;
  readonly #after: Front;
  readonly #block: Block;
  readonly #moves: BlockMoves;

  constructor(staffed: StaffedShop, from: IndexedSchedule, blockSize: number, budget: Budget, random: Random) {
    this.#staffed = staffed;
    this.#budget = budget;
    this.#random = random;
    this.#sequence = sequenceOf(staffed, from);
    this.best = this.#sequence;
    this.#before = new Front(staffed, this.#sequence, 'forward');
    this.#after = new Front(staffed, this.#sequence, 'backward');
    this.#block = new Block(staffed, blockSize);
    this.#moves = new BlockMoves(this.#block, random);
  }

  /**
   * Placing a list forward keeps a schedule whole only if the list is in order of start, and backward only in order of
   * end. So the backward front takes the list by end, and what it hands over is put in order of latest start.
   */
  sweep(temperature: number, margin: number): void {
    const { order } = this.#sequence;
    const { duration } = this.#staffed.shop;
    const before = this.#before;
    const after = this.#after;
    const block = this.#block;
    before.placeAll();
    after.clear();
    block.load(this.#sequence, 0, 0, before, after);
    const lmax = block.outside;
    if (lmax <= this.bestLmax) this.#keep(lmax, order.length);
    order.set(orderBy(before.reach));
    after.placeAll();
    before.clear();
    this.#budget.spent += 2 * order.length;

    const isCritical = (op: number): boolean => before.reach[op] + after.reach[op] - duration[op] >= lmax - margin;
    const size = block.operation.length;
    const stride = Math.ceil(size / 2);
    for (
      let start = -this.#random.below(stride), from = 0, to = 0;
      to < order.length && this.#budget.allows(this.bestLmax);
      start += stride
    ) {
      const handedOver = order.subarray(to, start + size);
      for (const op of handedOver) after.withdraw(op);
      this.#sortByLatestStart(handedOver);
      to += handedOver.length;
      while (from < start) before.place(order[from++]);
      block.load(this.#sequence, from, to, before, after);
      this.#moves.begin(isCritical);
      this.#tryMoves(from, temperature, this.bestLmax - 1 - margin);
    }
  }

  #tryMoves(from: number, temperature: number, threshold: number): void {
    const block = this.#block;
    const moves = this.#moves;
    const tries = ANNEALING.movesPerCriticalOperation * moves.criticalCount;
    let cost = block.judge(moves.items, threshold);
    for (let i = 0; i < tries; i++) {
      if (!moves.propose()) continue;
      const next = block.judge(moves.trial, threshold);
      if (next > cost && next > cost - temperature * Math.log(1 - this.#random.fraction())) {
        moves.reject();
        continue;
      }
      moves.accept();
      cost = next;
      if (block.inside >= this.bestLmax || block.outside >= this.bestLmax) continue;
      block.save(moves.items, this.#sequence, from);
      this.#keep(Math.max(block.inside, block.outside), from + block.size);
    }
    block.save(moves.items, this.#sequence, from);
    this.#budget.spent += ((tries + 4) * (block.size + block.slots)) / 16 + this.#staffed.shop.jobCount / 50;
  }

  #keep(lmax: number, cut: number): void {
    this.bestLmax = lmax;
    this.best = copySequence(this.#sequence);
    this.#sortByLatestStart(this.best.order.subarray(cut));
  }

  #sortByLatestStart(operations: Int32Array): void {
    const { reach } = this.#after;
    operations.sort((a, b) => reach[b] - reach[a] || a - b);
  }
}

function blockSize({ shop, allocation }: StaffedShop, random: Random): number {
  const busy = Math.min(shop.jobCount, allocation.group.length, shop.machineCount);
  const { base, perWorker, leastFactor, most } = ANNEALING.block;
  return Math.min(shop.operationCount, most, Math.round((base + perWorker * busy) * (leastFactor + random.fraction())));
}

/** `temperature` is the first, in mean durations. */
function coolFrom(
  staffed: StaffedShop,
  from: IndexedSchedule,
  temperature: number,
  budget: Budget,
  random: Random,
): IndexedSchedule {
  const annealing = new Annealing(staffed, from, blockSize(staffed, random), budget, random);
  const { narrowest, spread } = ANNEALING.margin;
  const widest = narrowest + spread * random.fraction();
  const lastTemperature = Math.max(ANNEALING.coldest, temperature / ANNEALING.cooling);
  // Engines differ in the last bit of a power. Rounding keeps that from deciding a tie, and so from changing the plan.
  const cooled = (first: number, last: number): number =>
    Math.round(1024 * staffed.meanDuration * first * (last / first) ** budget.progress) / 1024;
  do annealing.sweep(cooled(temperature, lastTemperature), cooled(widest, narrowest));
  while (budget.allows(annealing.bestLmax));
  return scheduleOf(staffed, annealing.best);
}

export function anneal(staffed: StaffedShop, from: IndexedSchedule, budget: Budget, random: Random): IndexedSchedule {
  const { least, spread } = ANNEALING.temperature;
  return coolFrom(staffed, from, least + spread * random.fraction() ** 2, budget, random);
}

export function quench(staffed: StaffedShop, from: IndexedSchedule, budget: Budget, random: Random): IndexedSchedule {
  const { least, spread } = ANNEALING.quenchTemperature;
  return coolFrom(staffed, from, least + spread * random.fraction(), budget, random);
}
