// The fewest floaters that make a shop workable. A group with work needs a floater who is trained for it, or a person of
// its own. That contains set cover. The search is exact while its budget lasts: some groups that cannot all be staffed stay
// so until one of their people floats, so it branches on those people. It starts from a greedy answer, and falls back on it.
import { type FeasibilityMethod, teamsServing, type Workforce } from '@shopcrew/core-model/indexed';
import { sum } from '@shopcrew/primitives';
import { FLOATER_CHOICE } from '../tuning.ts';

export interface Fewest {
  /** Equally small sets of teams. One member of each floats. */
  choices: number[][];
  /** False if the budget ended before smaller sets were ruled out. */
  proved: boolean;
}

class Cover {
  spent = 0;
  readonly #workforce: Workforce;
  readonly #needs: readonly number[];
  readonly #method: FeasibilityMethod;
  readonly #cells: number;

  constructor(workforce: Workforce, needs: readonly number[], method: FeasibilityMethod) {
    this.#workforce = workforce;
    this.#needs = needs;
    this.#method = method;
    this.#cells = 50 + needs.length + sum(workforce.skills.map((row) => row.length));
  }

  /** With these floaters: how many groups are left without anyone, and the teams of which another must float. */
  lack(teams: readonly number[]): { groups: number; branches: number[] } {
    const { groupCount, size, skills } = this.#workforce;
    const rest = { groupCount, skills, size: size.map((members, team) => members - Number(teams.includes(team))) };
    const needs = [...this.#needs];
    for (const team of teams) for (const group of skills[team]) needs[group] = 0;
    const allocator = this.#method(rest);
    const left = needs.flatMap((need, group) => (need > 0 && !allocator.add(group) ? [group] : []));
    this.spent += this.#cells;
    for (const group of left.slice(1)) needs[group] = 0;
    const filled = allocator.fill(needs);
    const branches = filled.feasible ? [] : teamsServing(rest, filled.short);
    return { groups: left.length, branches: branches.filter((team) => this.gain(team) > 0) };
  }

  /** The most groups that a floater of the team can relieve. */
  gain(team: number): number {
    return sum(this.#workforce.skills[team].map((group) => this.#needs[group])) - 1;
  }
}

function greedily(cover: Cover): number[] {
  let teams: number[] = [];
  for (let lack = cover.lack(teams); lack.groups > 0; lack = cover.lack(teams)) {
    const tried = lack.branches
      .sort((a, b) => cover.gain(b) - cover.gain(a))
      .slice(0, cover.spent < FLOATER_CHOICE.budget ? FLOATER_CHOICE.teamsCompared : 1);
    const left = tried.map((team) => (tried.length > 1 ? cover.lack([...teams, team]).groups : 0));
    teams.push(tried[left.indexOf(Math.min(...left))]);
  }
  for (const team of teams) {
    const others = teams.filter((other) => other !== team);
    if (cover.spent < FLOATER_CHOICE.budget && cover.lack(others).groups === 0) teams = others;
  }
  return teams;
}

/** `needs` is 1 for each group with work, and somebody must be trained for each. */
export function fewestFloaters(workforce: Workforce, needs: readonly number[], method: FeasibilityMethod): Fewest {
  const cover = new Cover(workforce, needs, method);
  const greedy = greedily(cover);
  const widest = Math.max(1, ...workforce.size.map((members, team) => (members > 0 ? cover.gain(team) : 0)));
  const choices: number[][] = [];
  /** The teams in `barred` have had their own branch. */
  function extend(teams: number[], barred: number[], most: number): void {
    if (cover.spent > 2 * FLOATER_CHOICE.budget || choices.length === FLOATER_CHOICE.mostSets) return;
    const { groups, branches } = cover.lack(teams);
    if (groups === 0) choices.push(teams);
    if (groups === 0 || groups > widest * (most - teams.length)) return;
    const open = branches.filter((team) => !barred.includes(team));
    open.forEach((team, i) => extend([...teams, team], [...barred, ...open.slice(0, i)], most));
  }
  for (let most = 1; most <= greedy.length; most++) {
    extend([], [], most);
    if (choices.length > 0) return { choices, proved: true };
    if (cover.spent > 2 * FLOATER_CHOICE.budget) return { choices: [greedy], proved: most === greedy.length };
  }
  return { choices: [greedy], proved: true };
}
