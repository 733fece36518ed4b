// What a plan is judged by: an ordered list of terms, of which a later one only breaks the ties of those before it.
import type { Goal } from '@shopcrew/core-model';
import { type CompiledProblem, NO_MACHINE, NOBODY } from './problem/problem.ts';
import { firstPieceOf, type Placement } from './schedule/placement.ts';

/** The terms that are sums over the operations. All are whole numbers. */
export interface Costs {
  /** How many locks are not kept, and by how much: each machine or person that is given up outweighs any delay. */
  missedLocks: number;
  lockStrain: number;
  /** As time: changes of group, and work by people who are away from home or less well trained. */
  displacement: number;
  /** As time: changeovers, and handovers. */
  disorder: number;
}

export interface Score extends Omit<Costs, 'disorder'> {
  lmax: number;
  weightedLateness: number;
  weightedLateJobs: number;
  lateJobs: number;
  /** The disorder, and the mean of the jobs' completions. */
  secondaryCost: number;
}

const FIGURES: Record<Goal, (keyof Score)[]> = {
  latest: ['lmax', 'weightedLateness', 'weightedLateJobs'],
  total: ['weightedLateness', 'lmax'],
  count: ['weightedLateJobs', 'weightedLateness'],
};

const termsOf = (goal: Goal): (keyof Score)[] => [
  'missedLocks',
  'lockStrain',
  ...FIGURES[goal],
  'displacement',
  'secondaryCost',
];
const TERMS: Record<Goal, (keyof Score)[]> = {
  latest: termsOf('latest'),
  total: termsOf('total'),
  count: termsOf('count'),
};

/** In mean durations, but for the last: the share of the time that a machine stands changed over before its run. */
const CHARGE = { piece: 0.1, move: 1, standing: 0.05 };

export const GIVEN_UP = 2 ** 32;

export function isBetter(goal: Goal, a: Score, b: Score): boolean {
  for (const term of TERMS[goal]) if (a[term] !== b[term]) return a[term] < b[term];
  return false;
}

/** Better by the locks or the goal's own figures, and not just in what breaks their ties. */
export function gainsOn(goal: Goal, a: Score, b: Score): boolean {
  return isBetter(goal, { ...a, displacement: Infinity }, b);
}

/** The figure that the goal cares for first. */
export function firstOf(goal: Goal, score: Score): number {
  return score[FIGURES[goal][0]];
}

/** The displacement of one change of group. */
export function moveCharge({ meanDuration }: CompiledProblem): number {
  return Math.ceil(CHARGE.move * meanDuration);
}

/** 0 if the placement keeps the operation's lock, or if there is none. */
export function lockStrainOf(problem: CompiledProblem, op: number, placement: Placement): number {
  const anchor = problem.anchors[op];
  if (!anchor) return 0;
  const { start, run, mode } = placement;
  const isElsewhere = anchor.machine !== NO_MACHINE && anchor.machine !== problem.modes[op][mode].machine;
  const hasOther = anchor.team !== NOBODY && (!run || problem.people[firstPieceOf(run).person].team !== anchor.team);
  return GIVEN_UP * (Number(isElsewhere) + Number(hasOther)) + Math.min(GIVEN_UP - 1, start - (anchor.start ?? start));
}

function disorderOf({ meanDuration }: CompiledProblem, { setup, start, changeover, run }: Placement): number {
  let disorder = changeover ? setup + CHARGE.standing * (start - changeover.to) : 0;
  for (let piece = changeover; piece; piece = piece.before) disorder += CHARGE.piece * meanDuration;
  for (let piece = run; piece; piece = piece.before) disorder += CHARGE.piece * meanDuration;
  return Math.ceil(disorder);
}

function reluctanceOf({ people, machines }: CompiledProblem, { machine, run }: Placement): number {
  let time = 0;
  for (let piece = run; piece; piece = piece.before) {
    time += (people[piece.person].reluctance?.get(machines[machine].group) ?? 0) * (piece.to - piece.from);
  }
  return Math.ceil(time);
}

/** Adds the placement's share of the costs or, with a `sign` of -1, takes it off. */
export function addCosts(costs: Costs, problem: CompiledProblem, op: number, placement: Placement, sign: number): void {
  costs.disorder += sign * disorderOf(problem, placement);
  costs.displacement += sign * reluctanceOf(problem, placement);
  const strain = lockStrainOf(problem, op, placement);
  if (strain === 0) return;
  costs.missedLocks += sign;
  costs.lockStrain += sign * strain;
}
