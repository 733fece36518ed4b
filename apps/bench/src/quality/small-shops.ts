// Random small shops of the kinds that are hardest to prove.
import type { Shop } from '@shopcrew/core-model';
import { Random, range, sum } from '@shopcrew/primitives';

export const SMALL_KINDS = ['running', 'floater', 'mixed'] as const;
export type SmallKind = (typeof SMALL_KINDS)[number];

type Job = Shop['jobs'][number];

function between(random: Random, least: number, most: number): number {
  return least + random.below(most - least + 1);
}

/** Without `isShort`, each group has someone of its own. With it, there are fewer people than groups. */
function randomTeams(groups: string[], isShort: boolean, random: Random): Shop['workerGroups'] {
  const people = isShort ? between(random, 1, groups.length - 1) : groups.length + random.below(groups.length + 1);
  return range(people).map((person) => ({
    id: `W${person}`,
    size: 1,
    skills: groups.filter((_, group) => group % people === person % groups.length || random.fraction() < 0.35),
  }));
}

/** Starts the first steps of up to three jobs, in different groups. */
function setRunning(jobs: Job[], random: Random): void {
  const busy = new Set<string>();
  for (const job of jobs.slice(0, between(random, 1, 3))) {
    const [first] = job.operations;
    const [group] = (first.group ?? first.machine ?? '').split('.');
    if (busy.has(group)) continue;
    busy.add(group);
    job.release = 0;
    first.status = 'running';
  }
}

/** 3 to 15 jobs of 1 to 5 steps, in 2 to 4 groups of 1 to 3 machines. The longest step is 9, 30 or 99. */
export function randomSmallShop(kind: SmallKind, seed: number): Shop {
  const random = new Random(seed, SMALL_KINDS.indexOf(kind));
  const groups = range(between(random, 2, 4)).map((group) => `G${group}`);
  const machineGroups = groups.map((id) => ({ id, machines: range(between(random, 1, 3)).map((i) => `${id}.${i}`) }));
  const workerGroups = randomTeams(groups, kind === 'floater', random);
  const longest = [9, 30, 99][random.below(3)];
  const namedShare = kind === 'mixed' ? 0.5 : [0, 0.5, 1][random.below(3)];
  const routes = range(between(random, 3, 15)).map(() =>
    range(between(random, 1, 5)).map(() => {
      const { id, machines } = machineGroups[random.below(groups.length)];
      const place =
        random.fraction() < namedShare ? { machine: machines[random.below(machines.length)] } : { group: id };
      return { ...place, duration: between(random, 1, longest) };
    }),
  );
  const workOf = (route: Job['operations']): number => sum(route.map(({ duration }) => duration));
  const span = Math.ceil(sum(routes.map(workOf)) / workerGroups.length);
  const jobs = routes.map((operations, job): Job => {
    const release = random.below(2) * random.below(Math.ceil(span / 3));
    return { id: `J${job}`, release, due: release + workOf(operations) + random.below(span), operations };
  });
  if (kind === 'running') setRunning(jobs, random);
  return { version: 1, machineGroups, workerGroups, jobs };
}
