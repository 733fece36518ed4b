// Sets the floaters apart, and allocates everyone else.
import { UnstaffableError } from '@shopcrew/core-model';
import {
  type AllocationMatrix,
  FLOATING,
  machinesIn,
  nameShortage,
  staffingOf,
  teamOfWorkers,
  UNASSIGNED,
} from '@shopcrew/core-model/indexed';
import { placeIdleWorkers } from '@shopcrew/lbsa';
import { range } from '@shopcrew/primitives';
import type { Candidate } from '../placement.ts';
import { resolveStaffing, type StaffingInput } from '../staffing.ts';
import { boundsByOwnWorkers, type Floaters, leastStaffing, type Study } from '../study.ts';

export type FloatingStudy = Study & { floaters: Floaters };

/** A floater's time is shared out in this many slices. */
const SLICES = 16;

/** `floats` is by worker. */
export function withFloaters(study: Study, floats: boolean[]): FloatingStudy {
  const { workforce: everyone, bounds } = study;
  const size = [...everyone.size];
  const [serving, share] = range(2).map(() => bounds.map(() => 0));
  const floatsIn = Array.from(teamOfWorkers(everyone.size), (team, worker) => {
    if (!floats[worker]) return [];
    size[team]--;
    const groups = everyone.skills[team].filter((group) => bounds[group]);
    for (const group of groups) {
      serving[group]++;
      share[group] += 1 / groups.length;
    }
    return groups;
  });
  return { ...study, workforce: { ...everyone, size }, floaters: { everyone, floats, floatsIn, serving, share } };
}

/** Gives each slice of each floater to their group under most pressure. */
function shareOut({ bounds, floaters: { share, floatsIn } }: FloatingStudy, staffing: readonly number[]): void {
  share.fill(0);
  const pressure = (group: number): number => bounds[group]?.pressure(staffing[group] + share[group]) ?? 0;
  for (let slice = 0; slice < SLICES; slice++) {
    for (const groups of floatsIn) {
      if (groups.length > 0) share[groups.reduce((a, b) => (pressure(b) > pressure(a) ? b : a))] += 1 / SLICES;
    }
  }
}

/** The allocation of those who do not float. It is a good guess: the search tries its rivals. */
export function allocateOthers(study: FloatingStudy, input?: StaffingInput): AllocationMatrix {
  const { shop, workforce, method } = study;
  const least = leastStaffing(study);
  const staffing = input ? resolveStaffing(shop, input, (group) => least[group] > 0) : least;
  const roster = method(workforce);
  const filled = roster.fill(staffing);
  if (!filled.feasible) throw new UnstaffableError(nameShortage(shop, workforce, staffing, filled.short));
  for (let round = 0; round < 3 && !input; round++) {
    if (round > 0) shareOut(study, staffingOf(workforce, roster.matrix()));
    roster.fill(least);
    placeIdleWorkers(boundsByOwnWorkers(study), roster, [...least]);
  }
  return roster.matrix();
}

/** A plan with fewer floaters, as one of this study. The others stay where they are, and the idle fill the seats left. */
export function setAfloat({ indexed, workforce, bounds, floaters }: FloatingStudy, plan: Candidate): Candidate {
  const { team } = plan.crew;
  const group = plan.crew.group.map((own, worker) => (floaters.floats[worker] ? FLOATING : own));
  const staffing = bounds.map(() => 0);
  for (const own of group) if (own >= 0) staffing[own]++;
  const matrix = workforce.skills.map((row) => row.map(() => 0));
  group.forEach((own, worker) => {
    const skills = workforce.skills[team[worker]];
    const vacant = skills.find((each) => bounds[each] && staffing[each] < machinesIn(indexed, each));
    if (own === UNASSIGNED && vacant !== undefined) staffing[(group[worker] = vacant)]++;
    if (group[worker] >= 0) matrix[team[worker]][skills.indexOf(group[worker])]++;
  });
  return { ...plan, matrix, staffing, crew: { ...plan.crew, group, floatsIn: floaters.floatsIn } };
}
