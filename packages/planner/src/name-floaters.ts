import type { Floater, ScheduledOperation, Shop } from '@shopcrew/core-model';

/** Where each floater works, and how often they change group. The schedule is in the shop's order. */
export function describeFloaters(shop: Shop, floaters: string[], schedule: ScheduledOperation[]): Floater[] {
  const { machineGroups, jobs } = shop;
  const groupOf = new Map(machineGroups.flatMap(({ machines }, group) => machines.map((machine) => [machine, group])));
  const operations = jobs.flatMap((job) => job.operations);
  const visited = new Map(floaters.map((worker): [string | null, number[]] => [worker, []]));
  const stints = schedule.flatMap((row, op) =>
    (row.work ?? [row])
      // Leaving one's own running step is no move.
      .filter(({ worker }) => visited.has(worker) && (operations[op].status !== 'running' || worker !== row.worker))
      .map(({ worker, start }) => ({ worker, start, group: groupOf.get(row.machine) ?? 0 })),
  );
  for (const { worker, group } of stints.sort((a, b) => a.start - b.start)) {
    const own = visited.get(worker);
    if (own?.at(-1) !== group) own?.push(group);
  }
  return floaters.map((worker) => {
    const own = visited.get(worker) ?? [];
    const groups = [...new Set(own)].sort((a, b) => a - b);
    return {
      worker,
      machineGroups: groups.map((group) => machineGroups[group].id),
      moves: Math.max(0, own.length - 1),
    };
  });
}
