// Searches on where the dispatcher found no plan: over orders, and over allocations that the rules allow.
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { type CompiledProblem, noChoices } from '@shopcrew/engine-core';
import { Random, range } from '@shopcrew/primitives';
import { AnyPlanSearch } from '../dispatch/any-plan.ts';
import type { Dispatched } from '../dispatch/redispatch.ts';
import { postsOf } from '../objective.ts';
import type { CoverRules } from './cover.ts';
import { settleRunning } from './running.ts';
import { START } from './tuning.ts';

/** Some people go elsewhere by chance. Under a fixed staffing they change places in pairs. */
function varied({ people }: CompiledProblem, from: Int32Array, rules: CoverRules, random: Random): Int32Array {
  const allocation = from.slice();
  const mayTake = (person: number, group: number): boolean =>
    group === UNASSIGNED || people[person].skills.includes(group);
  const added = allocation.filter((group, person) => group === FLOATING && !rules.floats[person]).length;
  let floatersLeft = (rules.moreFloaters ?? 0) - added;
  for (let changes = random.below(2 * people.length + 1); changes > 0; changes--) {
    const [person, other] = range(2).map(() => random.below(people.length));
    const { skills } = people[person];
    const own = allocation[person];
    const others = allocation[other];
    if (own === FLOATING || skills.length === 0) continue;
    if (rules.staffing) {
      if (mayTake(person, others) && mayTake(other, own)) [allocation[person], allocation[other]] = [others, own];
    } else {
      allocation[person] = skills.length > 1 && floatersLeft-- > 0 ? FLOATING : skills[random.below(skills.length)];
    }
  }
  return allocation;
}

/** `start` meets the needs of the work. Undefined if no plan was found, which does not prove that there is none. */
export function searchForAnyPlan(
  problem: CompiledProblem,
  start: Int32Array,
  rules: CoverRules,
): Dispatched | undefined {
  const random = new Random(1);
  const search = new AnyPlanSearch(problem, random);
  const { least, most, operations } = START.passes;
  const passes = Math.max(least, Math.min(most, operations / problem.operationCount));
  for (let pass = 0; pass < passes; pass++) {
    const allocation = pass % 2 === 0 ? start : varied(problem, start, rules, random);
    const choices = noChoices(problem, postsOf(problem, allocation, rules));
    const plan = settleRunning(problem, choices) ?? search.pass(choices);
    if (typeof plan === 'object') return plan;
  }
  return undefined;
}
