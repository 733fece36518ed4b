import { isBetter, rankBy } from './rankings.ts';

/**
 * The best `rank` of a tiny shop file, or `best` if none is better, by trying every order, machine and person.
 * `people` lists, for each person, the ids of the machine groups that they may work in.
 * Operations are appended in order of start, which reaches every schedule in which nothing waits without cause.
 * `holds` are running steps, each of which keeps its `machine`, and its `person` if it has one, from time 0.
 */
export function bestSchedule(shop, people, rank, best, holds) {
  const { jobs, machineGroups } = shop;
  const next = jobs.map(() => 0);
  const ready = jobs.map((job) => job.release ?? 0);
  const left = jobs.map((job) => job.operations.reduce((total, { duration }) => total + duration, 0));
  const machineFree = new Map(machineGroups.flatMap(({ machines }) => machines.map((machine) => [machine, 0])));
  for (const { machine, duration } of holds) machineFree.set(machine, Math.max(duration, machineFree.get(machine)));
  const personFree = people.map((_, p) => holds.find(({ person }) => person === p)?.duration ?? 0);
  const kinds = people.map((groups) => groups.join());

  function extend(now, lastJob) {
    const bound = rank(left.map((work, j) => (work > 0 ? Math.max(now, ready[j]) : ready[j]) + work));
    if (!isBetter(bound, best)) return;
    if (left.every((work) => work === 0)) best = bound;
    jobs.forEach((job, j) => {
      const step = job.operations.findIndex(({ duration }, i) => i >= next[j] && duration > 0);
      if (step < 0) return;
      const { machine: named, group: any, duration } = job.operations[step];
      const group = machineGroups.find(({ id, machines }) => (named ? machines.includes(named) : id === any));
      for (const machine of named ? [named] : group.machines) {
        people.forEach((groups, p) => {
          const start = Math.max(ready[j], machineFree.get(machine), personFree[p]);
          const hasTwin = kinds.some((kind, q) => q < p && kind === kinds[p] && personFree[q] === personFree[p]);
          if (!groups.includes(group.id) || hasTwin || start < now || (start === now && j < lastJob)) return;
          const before = [next[j], ready[j], machineFree.get(machine), personFree[p]];
          [next[j], ready[j], personFree[p]] = [step + 1, start + duration, start + duration];
          machineFree.set(machine, start + duration);
          left[j] -= duration;
          extend(start, j);
          left[j] += duration;
          [next[j], ready[j], , personFree[p]] = before;
          machineFree.set(machine, before[2]);
        });
      }
    });
  }
  extend(0, 0);
  return best;
}

/** The same for Lmax alone. */
export function bestLmax(shop, people, best = Infinity, holds = []) {
  return bestSchedule(shop, people, rankBy(shop.jobs, ['lmax']), [best], holds)[0];
}

/** The `people` of a static staffing. */
export function peopleOf(shop, staffing) {
  return staffing.flatMap((workers, group) => Array.from({ length: workers }, () => [shop.machineGroups[group].id]));
}
