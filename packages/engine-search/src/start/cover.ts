// Places people until every need is met, by a depth-first search. It takes the need with the fewest people left first, and tries
// one person of each team. Once it has had to turn back, a matching of groups to people prunes it.
import { FLOATING, matchPeople, UNASSIGNED } from '@shopcrew/core-model/indexed';
import type { CompiledProblem } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import type { Need } from './needs.ts';
import { START } from './tuning.ts';

export interface Cover {
  /** Those whom no need asks for are unassigned, unless the staffing is fixed. Undefined if none was found. */
  allocation?: Int32Array;
  /** Whether the search was seen through, so that finding none proves that there is none. */
  isComplete: boolean;
}

export interface CoverRules {
  /** By person. */
  floats: Uint8Array;
  /** How many more may be set afloat. */
  moreFloaters?: number;
  staffing?: number[];
  byShift?: boolean;
}

export function coverNeeds(
  problem: CompiledProblem,
  needs: Need[],
  { floats, moreFloaters = 0, staffing }: CoverRules,
): Cover {
  const allocation = Int32Array.from(floats, (isAfloat) => (isAfloat ? FLOATING : UNASSIGNED));
  const room = staffing?.slice() ?? range(problem.groupCount).map(() => Infinity);
  let turnsBack = 0;

  /** The people for the places that must still be filled, or undefined if there are too few. */
  function fillPlaces(open: Need[]): { group: number; person: number }[] | undefined {
    const forced = open.filter(({ posts }) => posts.every(({ group }) => group === posts[0].group));
    const places = staffing
      ? room.flatMap((left, group) => range(left).map(() => group))
      : [...new Set(forced.flatMap(({ posts }) => posts.slice(0, 1).map(({ group }) => group)))];
    const free = room.map((): number[] => []);
    problem.people.forEach(({ skills }, person) => {
      if (allocation[person] === UNASSIGNED) for (const group of skills) free[group].push(person);
    });
    const matched = matchPeople(places.map((group) => free[group]));
    return matched.every((person) => person >= 0)
      ? matched.map((person, i) => ({ person, group: places[i] }))
      : undefined;
  }

  function search(before: Need[], floatersLeft: number): boolean {
    const open = before.filter(
      ({ posts }) =>
        !posts.some(({ person, group }) => allocation[person] === group || allocation[person] === FLOATING),
    );
    if (open.length === 0) {
      const filled = fillPlaces(open);
      for (const { person, group } of filled ?? []) allocation[person] = group;
      return filled !== undefined;
    }
    if (turnsBack > 0 && floatersLeft === 0 && !fillPlaces(open)) return false;
    const isFree = ({ person, group }: Need['posts'][number]): boolean =>
      allocation[person] === UNASSIGNED && room[group] > 0;
    const choices = open.map(({ posts }) => posts.reduce((free, post) => free + Number(isFree(post)), 0));
    const { posts } = open[choices.reduce((best, free, i) => (free < choices[best] ? i : best), 0)];
    const breadth = ({ person }: Need['posts'][number]): number => problem.people[person].skills.length;
    const candidates = [
      ...posts.filter(isFree).sort((a, b) => breadth(a) - breadth(b)),
      ...posts
        .filter(({ person }) => floatersLeft > 0 && allocation[person] >= 0)
        .sort((a, b) => breadth(b) - breadth(a)),
    ];
    const tried = new Set<string>();
    for (const { person, group } of candidates) {
      const old = allocation[person];
      const key = `${problem.people[person].team} ${group} ${old}`;
      if (tried.has(key)) continue;
      tried.add(key);
      const isPlaced = old === UNASSIGNED;
      allocation[person] = isPlaced ? group : FLOATING;
      room[group] -= Number(isPlaced);
      if (search(open, floatersLeft - Number(!isPlaced))) return true;
      room[group] += Number(isPlaced);
      allocation[person] = old;
      if (++turnsBack > START.mostTurnsBack) return false;
    }
    return false;
  }

  return search(needs, moreFloaters)
    ? { allocation, isComplete: true }
    : { isComplete: turnsBack <= START.mostTurnsBack };
}
