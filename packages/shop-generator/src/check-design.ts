import { checkSize, LIMITS } from '@shopcrew/core-model';
import { count, formatNumber, optionName, ProblemList } from '@shopcrew/primitives';
import { type Design, routingWeights, workerCount } from './design.ts';

const RANGES = {
  seed: [0, Number.MAX_SAFE_INTEGER],
  jobs: [1, LIMITS.operations],
  groups: [1, 1000],
  machinesPerGroup: [1, LIMITS.machines],
  minOperations: [1, LIMITS.operations],
  maxOperations: [1, LIMITS.operations],
  maxVisits: [1, LIMITS.machines],
  minDuration: [0, LIMITS.totalWork / LIMITS.operations],
  maxDuration: [0, LIMITS.totalWork / LIMITS.operations],
  dueRange: [0, 2 ** 31],
} as const;

export function checkValues(design: Design): void {
  const problems = new ProblemList();
  for (const key of Object.keys(RANGES) as (keyof typeof RANGES)[]) {
    const [least, most] = RANGES[key];
    if (Number.isInteger(design[key]) && design[key] >= least && design[key] <= most) continue;
    problems.add(
      optionName(key),
      `${design[key]} is out of range.`,
      `Use a whole number from ${least} to ${formatNumber(most)}.`,
    );
  }
  if (!(design.staffingLevel > 0 && design.staffingLevel <= 1000)) {
    problems.add(
      optionName('staffingLevel'),
      `${design.staffingLevel} is out of range.`,
      'Give workers per 100 machines, such as 60.',
    );
  }
  const routing: unknown = design.routing;
  const isWeight = (weight: unknown): boolean => typeof weight === 'number' && weight >= 0 && weight < Infinity;
  if (Array.isArray(routing) ? !routing.every(isWeight) : routing !== 'symmetric' && routing !== 'asymmetric') {
    problems.add(
      optionName('routing'),
      `${String(routing)} is no routing.`,
      'Use symmetric, asymmetric, or a weight of 0 or more for each group.',
    );
  }
  problems.throwIfAny();
}

/** Throws an `InputError` for a design that no shop can have. */
export function checkDesign(design: Design): void {
  checkValues(design);
  checkSize('machines', design.groups * design.machinesPerGroup, optionName('machinesPerGroup'));
  checkSize('workers', workerCount(design), optionName('staffingLevel'));
  checkSize(
    'operations',
    Math.ceil((design.jobs * (design.minOperations + design.maxOperations)) / 2),
    optionName('jobs'),
  );

  const problems = new ProblemList();
  for (const [least, most] of [
    ['minOperations', 'maxOperations'],
    ['minDuration', 'maxDuration'],
  ] as const) {
    if (design[least] <= design[most]) continue;
    problems.add(
      optionName(least),
      `${design[least]} is above ${optionName(most)}, ${design[most]}.`,
      'Change one of them.',
    );
  }
  const weights = routingWeights(design);
  const used = weights.filter((weight) => weight > 0).length;
  const visits = Math.min(design.maxVisits, design.machinesPerGroup);
  if (weights.length !== design.groups) {
    problems.add(
      optionName('routing'),
      `It has ${count(weights.length, 'weight')}, but the shop has ${count(design.groups, 'group')}.`,
      'Give one weight a group, such as 3,1,1.',
    );
  } else if (design.maxOperations > used * visits) {
    problems.add(
      optionName('maxOperations'),
      `A job cannot have ${design.maxOperations} operations: with ${count(used, 'group')}, at most ${count(visits, 'visit')} to each and no machine twice, the most is ${used * visits}.`,
      `Lower it, or raise ${optionName('groups')}, ${optionName('maxVisits')} or ${optionName('machinesPerGroup')}.`,
    );
  }
  if (workerCount(design) < design.groups) {
    problems.add(
      optionName('staffingLevel'),
      `At ${design.staffingLevel} per 100 machines the shop has ${count(workerCount(design), 'worker')}, too few for ${count(design.groups, 'group')}.`,
      `Use ${Math.ceil(100 / design.machinesPerGroup)} or more.`,
    );
  }
  problems.throwIfAny();
}
