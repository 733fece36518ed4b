import { LIMITS } from '@shopcrew/core-model';
import type { Context } from '../table/table.ts';
import type { Staff } from './staff.ts';

/** Levels that are all alike are only marks. Those that a shop file cannot hold, such as 2.5, are ranked from 1. */
export function settleLevels({ members }: Staff, { isLiteral }: Context): void {
  const all = [...new Set(members.flatMap(({ team }) => Object.values(team.levels ?? {})))].sort((a, b) => a - b);
  const fit = all.every((level) => Number.isInteger(level) && level <= LIMITS.level);
  const ranks = new Map(all.map((level, i) => [level, Math.min(i + 1, LIMITS.level)]));
  for (const { team } of members) {
    if (all.length < 2 && !isLiteral) delete team.levels;
    if (fit || !team.levels) continue;
    team.levels = Object.fromEntries(Object.entries(team.levels).map(([id, level]) => [id, ranks.get(level) ?? 1]));
  }
}
