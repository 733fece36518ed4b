import { inputError, quote, suggestName } from '@shopcrew/primitives';
import { presentIn, workerNames } from '../people.ts';
import type { Job, Shop, WorkerGroup } from '../shop.ts';

/** By team: the names of those who are present. */
function membersOf(shop: Shop): string[][] {
  const names = workerNames(shop).reverse();
  return shop.workerGroups.map((team) => Array.from({ length: presentIn(team) }, () => names.pop() ?? ''));
}

/** What named a team now names its members: each option for all of them, and each running step for one. */
function withMembers(jobs: Job[], split: Map<string | undefined, string[]>): Job[] {
  const free = new Map([...split].map(([team, members]) => [team, [...members]]));
  return jobs.map((job) => ({
    ...job,
    operations: job.operations.map((operation) => {
      const worker = free.get(operation.worker)?.shift();
      const options = operation.options?.flatMap(
        (option) => split.get(option.workerGroup)?.map((workerGroup) => ({ ...option, workerGroup })) ?? [option],
      );
      return { ...operation, ...(worker !== undefined && { worker }), ...(options && { options }) };
    }),
  }));
}

/** A lock names one worker group, so a team's locks go to its members in turn: to those who stay as they were, if any do. */
function withLocksShared(jobs: Job[], split: Map<string | undefined, string[]>, named: Set<string>): Job[] {
  const turns = new Map(
    [...split].map(([team, members]) => {
      const others = members.filter((name) => !named.has(name));
      return [team, { members: others.length > 0 ? others : members, taken: 0 }];
    }),
  );
  return jobs.map((job) => ({
    ...job,
    operations: job.operations.map((operation) => {
      const turn = turns.get(operation.lock?.worker);
      if (!turn) return operation;
      return { ...operation, lock: { ...operation.lock, worker: turn.members[turn.taken++ % turn.members.length] } };
    }),
  }));
}

function apart({ absent, ...team }: WorkerGroup, members: string[]): WorkerGroup[] {
  const away = team.size - members.length;
  return [
    ...members.map((id) => ({ ...team, id, size: 1 })),
    ...(absent && away > 0 ? [{ ...team, size: away, absent: true }] : []),
  ];
}

/** Returns the ids of the worker groups that hold just those people. A team of which only some are named becomes single people, who keep their names. */
export function singleOut(shop: Shop, names: readonly string[], place: string): { shop: Shop; ids: Set<string> } {
  const members = membersOf(shop);
  const known = new Set([...shop.workerGroups.map(({ id }) => id), ...members.flat()]);
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) {
    throw inputError(place, `Nobody is called ${quote(unknown)}.`, suggestName(unknown, known));
  }

  const ids = new Set(names);
  const split = new Map<string | undefined, string[]>();
  const workerGroups = shop.workerGroups.flatMap((team, t) => {
    const named = members[t].filter((name) => ids.has(name));
    if (named.length > 0 && named.length === team.size) ids.add(team.id);
    if (ids.has(team.id) || named.length === 0) return [team];
    split.set(team.id, members[t]);
    return apart(team, members[t]);
  });
  if (split.size === 0) return { shop, ids };
  return { shop: { ...shop, workerGroups, jobs: withLocksShared(withMembers(shop.jobs, split), split, ids) }, ids };
}
