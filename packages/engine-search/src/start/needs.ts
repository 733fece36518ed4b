// What the work asks of an allocation: for each kind of step, someone who can do it.
import {
  attendedOf,
  type CompiledProblem,
  type Mode,
  NO_FAMILY,
  NO_MACHINE,
  NOBODY,
  unattendedOf,
} from '@shopcrew/engine-core';

/** One of these people must float, or work in the group beside them. */
export interface Need {
  /** The first operation that has this need. */
  op: number;
  posts: { person: number; group: number }[];
}

function needsNobody(problem: CompiledProblem, op: number, mode: Mode, isCareful: boolean): boolean {
  if (mode.machine === NO_MACHINE) return true;
  if (attendedOf(problem, op, mode) > 0) return false;
  const { group } = problem.machines[mode.machine];
  const mayChangeOver = problem.family[op] !== NO_FAMILY && problem.shop.machineGroups[group].changeovers !== undefined;
  return !(isCareful && mayChangeOver && unattendedOf(problem, op, mode) > 0);
}

function postsFor(problem: CompiledProblem, modes: Mode[], isCareful: boolean): Need['posts'] {
  const all = modes.flatMap(({ machine, team }) => {
    const { operators, group } = problem.machines[machine];
    return operators
      .filter((operator) => team === NOBODY || operator.team === team)
      .map((operator) => ({ ...operator, group }));
  });
  const lasting = all.filter(({ lastMeeting }) => lastMeeting === Infinity);
  const posts = isCareful && lasting.length > 0 ? lasting : all;
  return [...new Map(posts.map(({ person, group }) => [`${person} ${group}`, { person, group }])).values()];
}

/** Someone of a lock's worker group, on its machine. One that nobody could meet is left to be missed. */
function lockNeedsOf(problem: CompiledProblem): Need[] {
  const needs = new Map<string, Need>();
  problem.anchors.forEach((anchor, op) => {
    if (!anchor || (anchor.machine === NO_MACHINE && anchor.team === NOBODY)) return;
    const modes = problem.modes[op].filter((mode) => [NO_MACHINE, mode.machine].includes(anchor.machine));
    if (modes.some((mode) => needsNobody(problem, op, mode, false))) return;
    const posts = postsFor(problem, modes, false).filter(({ person }) =>
      [NOBODY, problem.people[person].team].includes(anchor.team),
    );
    if (posts.length > 0) needs.set(JSON.stringify(posts), { op, posts });
  });
  return [...needs.values()];
}

/**
 * No plan does without these. `isCareful` adds what a plan may need: someone for a changeover before an unattended run, and
 * people whose hours do not run out. A running step keeps its own person, and so needs nobody else.
 */
export function needsOf(problem: CompiledProblem, isCareful: boolean): Need[] {
  const seen = new Set<Mode[] | string>();
  const needs: Need[] = [];
  problem.modes.forEach((modes, op) => {
    if (problem.isRunning[op] || seen.has(modes) || modes.some((mode) => needsNobody(problem, op, mode, isCareful))) {
      return;
    }
    const key = modes.map(({ machine, team }) => `${machine} ${team}`).join();
    if (seen.has(key)) return;
    seen.add(modes).add(key);
    const posts = postsFor(problem, modes, isCareful);
    if (posts.length > 0 || !isCareful) needs.push({ op, posts });
  });
  return isCareful ? [...needs, ...lockNeedsOf(problem)] : needs;
}
