// The plans that the tabu search goes on from. A new one comes from the path between two, and takes the place of the worst.
// When they have stopped gaining, they are given up for new ones.
import { isBetter, type Scored } from '@shopcrew/engine-core';
import type { Random } from '@shopcrew/primitives';
import type { Work } from './task.ts';
import { POPULATION } from './tuning.ts';

export class Population {
  /** The best first. No two have the same Lmax and the same modes. */
  #members: Scored[] = [];
  /** The plans that were offered since the best of them. */
  #stale = 0;

  /** The first members are each searched from `start`. */
  next(start: Scored, random: Random): Work {
    const members = this.#members;
    if (members.length < POPULATION.most) return { method: 'tabu', from: start };
    const [from, other] = random.shuffle(members.slice());
    return { method: 'tabu', from, toward: random.fraction() < POPULATION.relinking ? other.solution : undefined };
  }

  offer(plan: Scored): void {
    const { mode } = plan.solution;
    this.#stale = plan.score.lmax < (this.#members.at(0)?.score.lmax ?? Infinity) ? 0 : this.#stale + 1;
    if (this.#stale > POPULATION.patience) {
      this.#members = [];
      return;
    }
    const isTwin = ({ score, solution }: Scored): boolean =>
      score.lmax === plan.score.lmax && solution.mode.every((each, op) => each === mode[op]);
    this.#members = [plan, ...this.#members.filter((member) => !isTwin(member))]
      .sort((a, b) => Number(isBetter('latest', b.score, a.score)) - Number(isBetter('latest', a.score, b.score)))
      .slice(0, POPULATION.most);
  }
}
