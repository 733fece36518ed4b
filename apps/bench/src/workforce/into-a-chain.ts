import type { Workforce } from '@shopcrew/core-model/indexed';

/**
 * The fewest skills to add, person by person, so that the teams link the groups in one closed chain, in any order of
 * groups and teams. There must be as many teams as groups, and about a dozen at most.
 */
export function skillsToMakeAChain({ groupCount, size, skills }: Workforce): number {
  const all = 2 ** groupCount - 1;
  const lacks = skills.map((row, team) =>
    Array.from({ length: groupCount }, (_, group) => (row.includes(group) ? 0 : size[team])),
  );
  const known = new Map<number, number>();
  function onward(last: number, groups: number, teams: number): number {
    if (teams === all) return 0;
    const key = (groups * (all + 1) + teams) * groupCount + last;
    let least = known.get(key);
    if (least !== undefined) return least;
    least = Infinity;
    for (let next = 0; next < groupCount; next++) {
      if (groups === all ? next > 0 : (groups >> next) & 1) continue;
      for (let team = 0; team < groupCount; team++) {
        if ((teams >> team) & 1) continue;
        least = Math.min(
          least,
          lacks[team][last] + lacks[team][next] + onward(next, groups | (1 << next), teams | (1 << team)),
        );
      }
    }
    known.set(key, least);
    return least;
  }
  return onward(0, 1, 0);
}
