import type { Random } from '@shopcrew/primitives';

const MEMORY = 0.85;
const LEAST_RATE = 0.08;

/** Draws among arms by how much each has lately paid on this shop. None is ever given up for good. */
export class Bandit<Arm extends string> {
  /** Rewards and tries, each fading with every further try of that arm. */
  readonly #records = new Map<Arm, { reward: number; tries: number }>();

  /** `priors` says how likely each arm is before anything is known. An arm at 0 is never drawn. */
  draw(priors: Record<Arm, number>, random: Random): Arm {
    const arms = Object.keys(priors) as Arm[];
    const weights = arms.map((arm) => {
      const { reward = 0, tries = 0 } = this.#records.get(arm) ?? {};
      return priors[arm] * (LEAST_RATE + (reward + 0.5) / (tries + 1)) ** 2;
    });
    return arms[random.weighted(weights)];
  }

  /** `reward` is from 0 to 1. */
  record(arm: Arm, reward: number): void {
    const before = this.#records.get(arm) ?? { reward: 0, tries: 0 };
    this.#records.set(arm, { reward: MEMORY * before.reward + reward, tries: MEMORY * before.tries + 1 });
  }
}
