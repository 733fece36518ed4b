import type { Plan, ShopChange } from '@shopcrew/core-model';

/** A move that is yet to be planned. With no changes and no floaters it is the unchanged shop. */
export interface Candidate {
  changes: ShopChange[];
  float: string[];
  /** By name: the machine group in which someone is meant to work, or null if they float or have none. */
  seats: Map<string, string | null>;
}

export const UNCHANGED: Candidate = { changes: [], float: [], seats: new Map() };

export function isUnchanged({ changes, float }: Candidate): boolean {
  return changes.length + float.length === 0;
}

/** One for each person in each change, and for each floater. */
export function partsOf({ changes, float }: Candidate): string[] {
  const single = changes.flatMap((change): ShopChange[] =>
    'workers' in change ? change.workers.map((name) => ({ ...change, workers: [name] })) : [change],
  );
  return [...single, ...float].map((part) => JSON.stringify(part));
}

/** Without any whose candidate an earlier one has. */
export function distinct<T>(items: T[], candidateOf: (item: T) => Candidate): T[] {
  const keys = items.map(candidateOf).map(({ changes, float, seats }) => JSON.stringify([changes, float, [...seats]]));
  return items.filter((_, i) => keys.indexOf(keys[i]) === i);
}

/** The plan, as one to go on from, with those people in those groups. */
export function withSeats(plan: Plan, seats: Candidate['seats']): Plan {
  const known = new Set(plan.workers.map(({ id }) => id));
  const newcomers = [...seats.keys()].filter((id) => !known.has(id));
  const workers = [...plan.workers, ...newcomers.map((id) => ({ id, workerGroup: id, machineGroup: null }))];
  return {
    ...plan,
    workers: workers.map((worker) =>
      seats.has(worker.id) ? { ...worker, machineGroup: seats.get(worker.id) ?? null } : worker,
    ),
  };
}

/** The first of each list, then the second of each, and so on. */
export function inTurns<T>(lists: T[][]): T[] {
  return lists
    .flatMap((list) => list.map((item, place) => ({ item, place })))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}
