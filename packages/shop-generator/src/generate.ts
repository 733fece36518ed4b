import { checkSize, type Job, type Shop } from '@shopcrew/core-model';
import { inputError, optionName, quote, Random, range, suggestName, sum } from '@shopcrew/primitives';
import { checkDesign, checkValues } from './check-design.ts';
import { type Design, routingWeights, teamSizes, THESIS_DESIGN, workerCount } from './design.ts';
import { skillStructure } from './skill-structures.ts';
import { twoShiftShop } from './two-shifts/two-shift-shop.ts';

/** A job visits a machine at most once, and a group at most `maxVisits` times. */
function drawRoute(design: Design, machines: string[][], random: Random): Job['operations'] {
  const weights = [...routingWeights(design)];
  const unused = new Map<number, string[]>();
  return range(random.between(design.minOperations, design.maxOperations)).map(() => {
    const group = random.weighted(weights);
    const left = unused.get(group) ?? [...machines[group]];
    const [machine] = left.splice(random.below(left.length), 1);
    unused.set(group, left);
    if (left.length === 0 || design.machinesPerGroup - left.length === design.maxVisits) weights[group] = 0;
    return { machine, duration: random.between(design.minDuration, design.maxDuration) };
  });
}

/**
 * Routes, due dates and skills each have their own random stream, so one seed gives the same routes under any due range
 * or workforce.
 */
function thesisShop(design: Design): Shop {
  checkDesign(design);
  const skills = skillStructure(design.skills, design.groups, design.seed);
  const machines = range(design.groups).map((g) => range(design.machinesPerGroup).map((m) => `M${g + 1}.${m + 1}`));
  const routes = new Random(design.seed, 0);
  const dueDates = new Random(design.seed, 1);
  const jobs = range(design.jobs).map((j) => ({
    id: `J${j + 1}`,
    due: dueDates.between(0, design.dueRange),
    operations: drawRoute(design, machines, routes),
  }));
  checkSize('operations', sum(jobs.map((job) => job.operations.length)), optionName('jobs'));
  return {
    version: 1,
    machineGroups: machines.map((ids, g) => ({ id: `G${g + 1}`, machines: ids })),
    workerGroups: teamSizes(workerCount(design), design.groups).map((size, t) => ({
      id: `W${t + 1}`,
      size,
      skills: skills[t].map((g) => `G${g + 1}`),
    })),
    jobs,
  };
}

/** A shop of the thesis's design (§4.1), or a machine shop on two shifts. */
export function generateShop(options: Partial<Design> = {}): Shop {
  const given = Object.entries<unknown>(options).filter(([, value]) => value !== undefined);
  const keys = given.map(([key]) => key);
  const known = [...Object.keys(THESIS_DESIGN), 'twoShifts'];
  const unknown = keys.find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw inputError('options', `Unknown option ${quote(unknown)}.`, suggestName(unknown, known));
  }
  const design: Design = { ...THESIS_DESIGN, ...Object.fromEntries(given) };
  const twoShifts: unknown = design.twoShifts ?? false;
  if (typeof twoShifts !== 'boolean') {
    throw inputError(optionName('twoShifts'), 'It is a switch.', 'Give true or false.');
  }
  if (!twoShifts) return thesisShop(design);

  const other = keys.find((key) => !['twoShifts', 'seed', 'jobs'].includes(key));
  if (other !== undefined) {
    throw inputError(
      optionName(other),
      "It is only for the thesis's design.",
      `With ${optionName('twoShifts')}, give only ${optionName('jobs')} and ${optionName('seed')}.`,
    );
  }
  checkValues(design);
  return twoShiftShop(design.seed, design.jobs);
}
