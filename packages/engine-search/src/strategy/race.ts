// One pass of the dispatcher is a poor judge of an allocation. So the best few are annealed side by side, and the field narrows
// as the run goes on.
import type { Score, Scored } from '@shopcrew/engine-core';
import { RACE } from './tuning.ts';

export interface Runner {
  best: Scored;
  /** Where its annealings stand that are not at work just now. */
  chains: Scored[];
  tasks: number;
}

export class Race {
  readonly #leads: (a: Score, b: Score) => boolean;
  readonly #widest: number;
  /** By the allocation that each began with. */
  readonly #runners = new Map<string, Runner>();

  constructor(leads: (a: Score, b: Score) => boolean, operations: number) {
    this.#leads = leads;
    this.#widest = Math.min(RACE.most, RACE.operations / operations);
  }

  enter(plan: Scored): void {
    const key = plan.solution.allocation.join();
    const runner = this.#runners.get(key) ?? { best: plan, chains: [], tasks: 0 };
    this.#runners.set(key, runner);
    this.note(runner, plan);
  }

  note(runner: Runner, plan: Scored): void {
    if (this.#leads(plan.score, runner.best.score)) runner.best = plan;
  }

  /** Of those who are still in the field, the one who has had least. Someone must have entered. */
  next(progress: number): Runner {
    const beats = (a: Runner, b: Runner): number => Number(this.#leads(a.best.score, b.best.score));
    const width = Math.max(1, Math.round(this.#widest ** (1 - progress / RACE.decidedAt)));
    const field = [...this.#runners.values()]
      .sort((a, b) => beats(b, a) - beats(a, b))
      .slice(0, this.#widest > 1 ? width : 1);
    const runner = field.reduce((least, each) => (each.tasks < least.tasks ? each : least));
    runner.tasks++;
    return runner;
  }
}
