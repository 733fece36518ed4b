// The annealer's moves inside one block. An operation on a longest path goes before or after one with which it competes
// for a machine or a worker, or the two change places, or it takes another machine or worker pool. Operations of its
// own job that are in the way go along, so every order stays valid.
import type { Random } from '@shopcrew/primitives';
import { NO_POOL } from '../resources.ts';
import { MOVE_CHANCE } from '../tuning.ts';
import type { Block } from './block.ts';

export class BlockMoves {
  /** The block's items in their present order, and in the proposed one. */
  items: Int32Array;
  trial: Int32Array;
  readonly #block: Block;
  readonly #random: Random;
  readonly #critical: Int32Array;
  criticalCount = 0;
  /** The entry of `poolSlot` that the proposal changed, or -1, and its value before. */
  #reassigned = -1;
  #formerSlot = 0;

  constructor(block: Block, random: Random) {
    this.#block = block;
    this.#random = random;
    this.items = new Int32Array(block.operation.length);
    this.trial = new Int32Array(block.operation.length);
    this.#critical = new Int32Array(block.operation.length);
  }

  /** Starts on a block that was just loaded. */
  begin(isCritical: (op: number) => boolean): void {
    this.criticalCount = 0;
    for (let item = 0; item < this.#block.size; item++) {
      this.items[item] = item;
      if (isCritical(this.#block.operation[item])) this.#critical[this.criticalCount++] = item;
    }
  }

  /** Fills `trial`. If it returns true, `accept` or `reject` must follow. */
  propose(): boolean {
    const random = this.#random;
    const { items, trial } = this;
    const { size } = this.#block;
    const item =
      random.fraction() < MOVE_CHANCE.anyItem ? random.below(size) : this.#critical[random.below(this.criticalCount)];
    this.#reassign(item);
    let from = 0;
    for (let i = 0; i < size; i++) {
      trial[i] = items[i];
      if (items[i] === item) from = i;
    }
    if (this.#reassigned >= 0 && random.below(2) === 0) return true;
    const to = this.#findRival(from);
    if (to === from) return this.#reassigned >= 0;
    this.#shift(from, to);
    if (random.fraction() < MOVE_CHANCE.exchange) this.#shift(trial.indexOf(items[to]), from);
    return true;
  }

  accept(): void {
    const { items } = this;
    this.items = this.trial;
    this.trial = items;
  }

  reject(): void {
    if (this.#reassigned >= 0) this.#block.poolSlot[this.#reassigned] = this.#formerSlot;
  }

  #reassign(item: number): void {
    const block = this.#block;
    const kind = this.#random.below(2);
    const choices = block.choices(item, kind);
    this.#reassigned = -1;
    if (choices.length < 2 || this.#random.fraction() > MOVE_CHANCE.reassign) return;
    this.#reassigned = 2 * item + kind;
    this.#formerSlot = block.poolSlot[this.#reassigned];
    block.poolSlot[this.#reassigned] = block.slotOfPool[choices[this.#random.below(choices.length)]];
  }

  /** The position of an item, a few rivals away in either direction, that shares a pool with the one at `from`. */
  #findRival(from: number): number {
    const random = this.#random;
    const { items } = this;
    const { poolSlot, jobSlot, size } = this.#block;
    const item = items[from];
    const machine = poolSlot[2 * item];
    const worker =
      machine !== NO_POOL && random.fraction() < MOVE_CHANCE.sameMachine ? NO_POOL : poolSlot[2 * item + 1];
    let found = from;
    for (let step = 2 * random.below(2) - 1, at = from + step; at >= 0 && at < size; at += step) {
      const other = items[at];
      const competes =
        (machine !== NO_POOL && poolSlot[2 * other] === machine) ||
        (worker !== NO_POOL && poolSlot[2 * other + 1] === worker);
      if (!competes || jobSlot[other] === jobSlot[item]) continue;
      found = at;
      if (random.fraction() > MOVE_CHANCE.further) break;
    }
    return found;
  }

  /** Moves the item at `from`, and those of its job on the way, to just past the one at `to`. */
  #shift(from: number, to: number): void {
    const { trial } = this;
    const { jobSlot } = this.#block;
    const step = to > from ? 1 : -1;
    const job = jobSlot[trial[from]];
    for (let at = to, end = to; at !== from - step; at -= step) {
      const item = trial[at];
      if (jobSlot[item] !== job) continue;
      for (let i = at; i !== end; i += step) trial[i] = trial[i + step];
      trial[end] = item;
      end -= step;
    }
  }
}
