import { coverage, indexShop, type Workforce } from '@shopcrew/core-model/indexed';
import { psp } from '@shopcrew/feasibility-psp';
import { type Bounds, lbsa } from '@shopcrew/lbsa';
import { groupBounds } from '@shopcrew/lower-bound';
import { range } from '@shopcrew/primitives';
import { generateShop, skillStructure, teamSizes, THESIS_DESIGN } from '@shopcrew/shop-generator';
import { MEAN_DURATION, type Run, type Sample, STAFFING_LEVELS, STRUCTURES } from './design.ts';

const { groups, machinesPerGroup } = THESIS_DESIGN;

export function thesisWorkforce(staffingLevel: number, skills: string, seed = 1): Workforce {
  const size = teamSizes((groups * machinesPerGroup * staffingLevel) / 100, groups);
  return { groupCount: groups, size, skills: skillStructure(skills, groups, seed) };
}

/** Table 10 lists the groups from the busiest down, so the columns are put in order of their number of teams. */
function rearrange(workforce: Workforce): Workforce {
  const teams = coverage({ ...workforce, size: workforce.size.map(() => 1) });
  const order = range(groups).sort((a, b) => teams[b] - teams[a]);
  return {
    ...workforce,
    skills: workforce.skills.map((row) => row.map((group) => order.indexOf(group)).sort((a, b) => a - b)),
  };
}

/** Infinity for a workforce that cannot staff the shop. */
export function leastBound(bounds: Bounds, workforce: Workforce): number {
  const result = lbsa(bounds, psp(workforce));
  return result.feasible ? result.bound : Infinity;
}

/** Every run of one shop. They share its group bounds, each of which is computed at most once. */
export function runSample({ jobs, ...sample }: Sample): Run[] {
  const bounds = groupBounds(
    indexShop(generateShop({ jobs, seed: sample.seed, routing: sample.routing, dueRange: sample.dueRange })),
  );
  return STAFFING_LEVELS.flatMap((staffingLevel) => {
    const complete = leastBound(bounds, thesisWorkforce(staffingLevel, 'complete'));
    const run = (skills: string, rearranged: boolean): Run => {
      const workforce = thesisWorkforce(staffingLevel, skills);
      const bound = leastBound(bounds, rearranged ? rearrange(workforce) : workforce);
      return { ...sample, staffingLevel, skills, rearranged, bound, loss: (bound - complete) / MEAN_DURATION };
    };
    const conjecture = sample.routing === 'asymmetric' ? ['irregular-2', 'irregular-3'] : [];
    return [...STRUCTURES.map((skills) => run(skills, false)), ...conjecture.map((skills) => run(skills, true))];
  });
}
