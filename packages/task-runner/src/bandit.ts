import type { Random } from '@shopcrew/primitives';
import { BANDIT } from './tuning.ts';

/** Draws among arms by how much each has lately paid on this shop. None is ever given up for good. */
export class Bandit<Arm> {
  /** Rewards and tries, each fading with every further try of that arm. */
  readonly #records = new Map<Arm, { reward: number; tries: number }>();

  /** `priors` says how likely each arm is before anything is known. An arm at 0 is never drawn. */
  draw(priors: [Arm, number][], random: Random): Arm {
    const weights = priors.map(([arm, prior]) => {
      const { reward = 0, tries = 0 } = this.#records.get(arm) ?? {};
      return prior * (BANDIT.leastRate + (reward + BANDIT.hope) / (tries + 1)) ** 2;
    });
    const [arm] = priors[random.weighted(weights)];
    return arm;
  }

  /** `reward` is from 0 to 1. */
  record(arm: Arm, reward: number): void {
    const before = this.#records.get(arm) ?? { reward: 0, tries: 0 };
    this.#records.set(arm, { reward: BANDIT.memory * before.reward + reward, tries: BANDIT.memory * before.tries + 1 });
  }
}
