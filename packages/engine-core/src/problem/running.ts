// Who begins a running step, and when: rule 6 of docs/formats.md. Whoever begins it may be from any group.
import { type CompiledProblem, type Mode, NOBODY, type Operator, operatorsIn } from './problem.ts';

function namedTeam({ running }: CompiledProblem, op: number): number {
  return running.find((step) => step.op === op)?.team ?? NOBODY;
}

/** Whether it must go on at time 0: its machine is there then, and so is the person whom it names, or else whoever begins it. */
export function goesOnAtOnce(
  problem: CompiledProblem,
  op: number,
  mode: Mode,
  beginner: Pick<Operator, 'availability'>,
): boolean {
  const named = namedTeam(problem, op);
  const { availability } = problem.people.find(({ team }) => team === named) ?? beginner;
  return availability.from(0) === 0 && problem.machines[mode.machine].availability.from(0) === 0;
}

/** Those who may begin it, the fastest first. If it names its person and can go on at once, nobody else may. */
export function beginnersOf(problem: CompiledProblem, op: number, mode: Mode): Operator[] {
  const named = namedTeam(problem, op);
  return operatorsIn(problem.machines[mode.machine].operators, mode.team)
    .map((operator) => ({
      ...operator,
      isGuest: true,
      beginsBefore: goesOnAtOnce(problem, op, mode, operator) ? 1 : Infinity,
    }))
    .filter(({ team, beginsBefore }) => named === NOBODY || named === team || beginsBefore === Infinity)
    .sort((a, b) => b.speed - a.speed);
}
