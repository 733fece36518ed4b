// What the work asks of an allocation: for each kind of step, someone who can do it.
import { attendedOf, type Floor, NO_FAMILY, NO_MACHINE, NOBODY, unattendedOf, type Way } from '@shopcrew/engine-core';

/** One of these people must float, or work in the group beside them. */
export interface Need {
  /** The first operation that has this need. */
  op: number;
  posts: { person: number; group: number }[];
}

function needsNobody(floor: Floor, op: number, way: Way, isCareful: boolean): boolean {
  if (way.machine === NO_MACHINE) return true;
  if (attendedOf(floor, op, way) > 0) return false;
  const { group } = floor.machines[way.machine];
  const mayChangeOver = floor.family[op] !== NO_FAMILY && floor.shop.machineGroups[group].changeovers !== undefined;
  return !(isCareful && mayChangeOver && unattendedOf(floor, op, way) > 0);
}

function postsFor(floor: Floor, ways: Way[], isCareful: boolean): Need['posts'] {
  const all = ways.flatMap(({ machine, team }) => {
    const { hands, group } = floor.machines[machine];
    return hands.filter((hand) => team === NOBODY || hand.team === team).map((hand) => ({ ...hand, group }));
  });
  const lasting = all.filter(({ lastMeeting }) => lastMeeting === Infinity);
  const posts = isCareful && lasting.length > 0 ? lasting : all;
  return [...new Map(posts.map(({ person, group }) => [`${person} ${group}`, { person, group }])).values()];
}

/**
 * No plan does without these. `isCareful` adds what a plan may need: someone for a changeover before an unattended run, and
 * people whose hours do not run out. A running step keeps its own person, and so needs nobody else.
 */
export function needsOf(floor: Floor, isCareful: boolean): Need[] {
  const seen = new Set<Way[] | string>();
  const needs: Need[] = [];
  floor.ways.forEach((ways, op) => {
    if (floor.isRunning[op] || seen.has(ways) || ways.some((way) => needsNobody(floor, op, way, isCareful))) return;
    const key = ways.map(({ machine, team }) => `${machine} ${team}`).join();
    if (seen.has(key)) return;
    seen.add(ways).add(key);
    const posts = postsFor(floor, ways, isCareful);
    if (posts.length > 0 || !isCareful) needs.push({ op, posts });
  });
  return needs;
}
