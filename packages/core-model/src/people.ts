import { range } from '@shopcrew/primitives';
import type { Shop, WorkerGroup } from './shop.ts';

export function presentIn({ size, absent = 0 }: WorkerGroup): number {
  return absent === true ? 0 : size - Number(absent);
}

/** By worker: a name that nobody else has. A person keeps theirs, and a team's members are numbered. */
export function workerNames(shop: Shop): string[] {
  const taken = new Set(shop.workerGroups.filter(({ size }) => size === 1).map(({ id }) => id));
  return shop.workerGroups.flatMap((team) =>
    range(presentIn(team)).map((i) => {
      if (team.size === 1) return team.id;
      let name = `${team.id} ${i + 1}`;
      while (taken.has(name)) name += ` (${team.id})`;
      taken.add(name);
      return name;
    }),
  );
}
