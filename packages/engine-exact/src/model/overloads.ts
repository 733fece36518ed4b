// The last check of the search. With every choice made, each task starts as early as it can. Where more of them then run at once
// than a resource has units, two must be put in order; intervals that overlap pair by pair share a moment, so no other way is left.
import { isOn, onValue, opposite } from '../solver/literal.ts';
import type { LastCheck } from '../solver/solver.ts';
import type { Trail } from '../solver/trail.ts';
import { type Model, type Shared, tailOf, type Task, type Use } from './model.ts';

interface Overload {
  time: number;
  capacity: number;
  /** One more than the capacity. */
  uses: Use[];
}

function firstOverload(trail: Trail, { capacity, uses }: Shared): Overload | undefined {
  const { low } = trail;
  const present = uses
    .filter(({ presence }) => low[presence] >= onValue(presence))
    .sort((a, b) => low[a.task.start] - low[b.task.start]);
  trail.steps += 40 * uses.length;
  let running: Use[] = [];
  for (const use of present) {
    const time = low[use.task.start];
    running = running.filter(({ task }) => low[tailOf(task).start] + tailOf(task).duration > time);
    running.push(use);
    if (running.length > trail.high(capacity)) return { time, capacity, uses: running };
  }
  return undefined;
}

export function resolveOverloads(model: Model): LastCheck {
  return (trail, guide) => {
    const overload = model.resources
      .flatMap((shared) => firstOverload(trail, shared) ?? [])
      .sort((a, b) => a.time - b.time)
      .at(0);
    if (!overload) return 'solution';
    const { capacity, uses } = overload;
    const orderings = uses.flatMap(({ task: first }) =>
      uses
        .filter(({ task }) => task !== first)
        .map(({ task: second }) => ({ first, second, flag: model.before(first, second) })),
    );
    const gapInGuide = ({ first, second }: { first: Task; second: Task }): number =>
      guide[second.start >> 1] - guide[first.start >> 1] - first.duration;
    const open = orderings.filter(({ flag }) => !trail.isFixed(flag)).sort((a, b) => gapInGuide(b) - gapInGuide(a));
    if (open.length > 0) {
      trail.decide(open[0].flag, onValue(open[0].flag));
      return 'decided';
    }
    const facts = [...uses.map(({ presence }) => presence), ...orderings.map(({ flag }) => opposite(flag))].map(isOn);
    trail.conflict.size = 0;
    trail.conflict.push(opposite(capacity), 1 - uses.length);
    for (const { view, value } of facts) trail.conflict.push(view, value);
    return 'conflict';
  };
}
