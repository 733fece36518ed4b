import type { IndexedPlan, IndexedSchedule } from '@shopcrew/core-model/indexed';
import type { Random } from '@shopcrew/primitives';
import { ELITE } from './tuning.ts';

/** The mean shift of an operation from one schedule to the other. */
function distance(first: IndexedSchedule, second: IndexedSchedule): number {
  return first.start.reduce((total, start, op) => total + Math.abs(start - second.start[op]), 0) / first.start.length;
}

/** The best few plans that differ from each other, best first. */
export class Elite {
  members: IndexedPlan[];
  readonly #closeness: number;

  /** Two schedules of one staffing that are less than `closeness` apart count as one. */
  constructor(first: IndexedPlan, closeness: number) {
    this.members = [first];
    this.#closeness = closeness;
  }

  get best(): IndexedPlan {
    return this.members[0];
  }

  /** Favours the better members. */
  pick(random: Random, except?: IndexedPlan): IndexedPlan {
    const others = this.members.filter((member) => member !== except);
    return others.at(Math.floor(others.length * random.fraction() ** 2)) ?? this.best;
  }

  /** Takes the candidate in place of its parent and its near twins, unless one is better. Returns its rank, or -1. */
  offer(candidate: IndexedPlan, parent?: IndexedPlan): number {
    const { schedule } = candidate;
    const key = candidate.allocation.staffing.join();
    const twins = this.members.filter(
      (member) =>
        member === parent ||
        (member.allocation.staffing.join() === key && distance(member.schedule, schedule) < this.#closeness),
    );
    if (twins.some((twin) => twin.schedule.lmax < schedule.lmax)) return -1;
    // Among equals the newest comes first, so that the search keeps moving across a plateau.
    // But a plateau may not fill the whole list.
    const crowded = this.members
      .filter((member) => !twins.includes(member) && member.schedule.lmax === schedule.lmax)
      .slice(1);
    this.members = [candidate, ...this.members.filter((member) => !twins.includes(member) && !crowded.includes(member))]
      .sort((a, b) => a.schedule.lmax - b.schedule.lmax)
      .slice(0, ELITE.most);
    return this.members.indexOf(candidate);
  }
}
