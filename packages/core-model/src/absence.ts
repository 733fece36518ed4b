import { workerNames } from './crew.ts';
import { ProblemList } from './errors.ts';
import type { Shop } from './shop.ts';
import { quote, suggestName } from './text.ts';
import { validateShop } from './validation/validate-shop.ts';
import { presentIn } from './workforce.ts';

/**
 * Finds people by name, whatever its case. A worker group's id means all of it, and a member's name, such as
 * `Turners 2`, means one. Returns, by team, how many were named.
 */
export function countNamed(shop: Shop, names: readonly string[], flag: string): number[] {
  const teamOf = shop.workerGroups.flatMap((team, t) => new Array<number>(presentIn(team)).fill(t));
  const known = new Map<string, { team: number; people: number }>();
  workerNames(shop).forEach((name, worker) => known.set(name, { team: teamOf[worker], people: 1 }));
  shop.workerGroups.forEach((team, t) => known.set(team.id, { team: t, people: presentIn(team) }));
  const loosely = new Map([...known].map(([name, found]) => [name.trim().toLowerCase(), found]));
  const lookUp = (name: string): { team: number; people: number } | undefined =>
    known.get(name) ?? loosely.get(name.trim().toLowerCase());

  const problems = new ProblemList();
  const found = new Set<{ team: number; people: number }>();
  for (let i = 0; i < names.length; i++) {
    // A list that was split at commas may have split a name such as "Novak, Ana".
    const joined = i + 1 < names.length ? lookUp(`${names[i]},${names[i + 1]}`) : undefined;
    const person = joined ?? lookUp(names[i]);
    if (person) found.add(person);
    else problems.add(flag, `Nobody is called ${quote(names[i].trim())}.`, suggestName(names[i], known.keys()));
    if (joined) i++;
  }
  problems.throwIfAny();
  const named = shop.workerGroups.map(() => 0);
  for (const { team, people } of found)
    named[team] = Math.min(presentIn(shop.workerGroups[team]), named[team] + people);
  return named;
}

/** The shop with this many more people of each team absent. A running step whose person leaves goes to anyone trained. */
export function withAbsences(shop: Shop, leaving: readonly number[]): Shop {
  const workerGroups = shop.workerGroups.map((team, t) =>
    leaving[t] > 0 ? { ...team, absent: team.size - presentIn(team) + leaving[t] } : team,
  );
  const left = new Map(workerGroups.map((team) => [team.id, presentIn(team)]));
  const jobs = shop.jobs.map((job) => {
    const { worker, ...unnamed } = job.operations[0];
    if (worker === undefined) return job;
    left.set(worker, (left.get(worker) ?? 0) - 1);
    return (left.get(worker) ?? 0) >= 0 ? job : { ...job, operations: job.operations.with(0, unnamed) };
  });
  return validateShop({ ...shop, workerGroups, jobs });
}
