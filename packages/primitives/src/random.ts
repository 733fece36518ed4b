import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { sum } from './numbers.ts';

/** A seeded stream of random numbers that is the same on every machine. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  /** Streams of one seed are independent of each other. */
  constructor(seed: number, stream = 0) {
    // The generator takes 32 bits, and small seeds all start alike until the first jump.
    const high = Math.floor(seed / 2 ** 32);
    this.#generator = xoroshiro128plus((seed ^ Math.imul(high, 0x85ebca6b) ^ Math.imul(stream, 0x9e3779b1)) | 0);
    this.#generator.jump();
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    return (this.#generator.next() >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `limit` − 1. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  /** An index, drawn in proportion to its weight. */
  weighted(weights: readonly number[]): number {
    let left = this.fraction() * sum(weights);
    for (const [index, weight] of weights.entries()) {
      left -= weight;
      if (left < 0) return index;
    }
    return weights.findLastIndex((weight) => weight > 0);
  }

  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}
