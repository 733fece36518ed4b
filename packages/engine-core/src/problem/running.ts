// Who begins a running step, and when: rule 6 of docs/formats.md. Whoever begins it may be from any group.
import { type CompiledProblem, type Operator, NOBODY, type Mode } from './problem.ts';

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

/** Those who may begin it. If it names its person and can go on at once, nobody else may. */
export function beginnersOf(problem: CompiledProblem, op: number, mode: Mode): Operator[] {
  const named = namedTeam(problem, op);
  return problem.machines[mode.machine].operators.filter(
    (operator) =>
      (mode.team === NOBODY || mode.team === operator.team) &&
      (named === NOBODY || named === operator.team || !goesOnAtOnce(problem, op, mode, operator)),
  );
}
