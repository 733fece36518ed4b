import type { Formula, Rule } from '../solver/formula.ts';
import { opposite } from '../solver/literal.ts';

function sumAtMost(views: readonly number[], most: number): Rule {
  return {
    wakers: views,
    isCostly: false,
    apply(trail) {
      const { low } = trail;
      let room = most;
      for (const view of views) room -= low[view];
      trail.steps += 4 * views.length;
      for (const view of views) {
        if (trail.high(view) - low[view] <= room) continue;
        const reason = trail.beginReason();
        for (const other of views) if (other !== view) trail.because(other, low[other]);
        if (!trail.conclude(reason, opposite(view), 0 - low[view] - room)) return false;
      }
      return true;
    },
  };
}

/** The sum of `smaller` is at most that of `larger` plus `extra`. No variable may come twice. */
export function requireAtMost(
  formula: Formula,
  smaller: readonly number[],
  larger: readonly number[],
  extra = 0,
): void {
  const views = [...smaller, ...larger.map(opposite)];
  if (views.length > 0) formula.rules.push(sumAtMost(views, extra));
  else if (extra < 0) formula.clauses.push([]);
}

export function requireSum(formula: Formula, parts: readonly number[], total: number, extra = 0): void {
  requireAtMost(formula, parts, [total], -extra);
  requireAtMost(formula, [total], parts, extra);
}
