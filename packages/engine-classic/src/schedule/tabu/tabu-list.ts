const BITS = 14;

/**
 * The orders of two operations that were undone lately, and may not come back yet. An operation paired with itself may
 * not change unit. Pairs are hashed, and the rare clash only forbids a move for a few steps.
 */
export class TabuList {
  now = 0;
  readonly #until = new Int32Array(2 ** BITS);

  has(first: number, second: number): boolean {
    return this.#until[slot(first, second)] > this.now;
  }

  add(first: number, second: number, steps: number): void {
    this.#until[slot(first, second)] = this.now + steps;
  }
}

function slot(first: number, second: number): number {
  return Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b) >>> (32 - BITS);
}
