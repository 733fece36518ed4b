import { workerNames } from '../people.ts';
import type { Shop } from '../shop.ts';

/** Returns a function that gives ids for new worker groups, each once. Tables do not tell names apart by their case. */
export function idMaker(shop: Shop): (wanted: string) => string {
  const names = [...shop.workerGroups.map(({ id }) => id), ...workerNames(shop)];
  const taken = new Set(names.map((name) => name.toLowerCase()));
  return (wanted) => {
    let id = wanted;
    for (let n = 2; taken.has(id.toLowerCase()); n++) id = `${wanted} #${n}`;
    taken.add(id.toLowerCase());
    return id;
  };
}
