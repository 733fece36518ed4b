import { range } from '@shopcrew/primitives';

/** The sets of groups that floaters link. Every group is in one. */
export function linkedGroups(groupCount: number, floatsIn: number[][]): number[][] {
  const partOf = range(groupCount).map((group) => [group]);
  for (const [first, ...others] of floatsIn) {
    for (const other of others) {
      if (partOf[other] === partOf[first]) continue;
      for (const group of partOf[other]) {
        partOf[first].push(group);
        partOf[group] = partOf[first];
      }
    }
  }
  return [...new Set(partOf)];
}
