import { FLOATING } from '@shopcrew/core-model/indexed';
import { attendedOf, type CompiledProblem, type Mode, NO_MACHINE, NOBODY, type Operator } from '../problem/problem.ts';

const NO_OPERATORS: Operator[] = [];

/** Who may work at each machine under one allocation. */
export class EligibleOperators {
  readonly #problem: CompiledProblem;
  /** By machine: the fastest first, and floaters after the others of their speed. */
  readonly #atMachine: Operator[][];
  /** By machine, then team: those of the team, at full speed. Made when first asked for. */
  readonly #ofTeam: (Map<number, Operator[]> | undefined)[] = [];

  constructor(problem: CompiledProblem, allocation: Int32Array) {
    const known = new Map<Operator[], Operator[]>();
    const floats = ({ person }: Operator): number => Number(allocation[person] === FLOATING);
    this.#problem = problem;
    this.#atMachine = problem.machines.map(({ operators, group }) => {
      const eligible =
        known.get(operators) ??
        operators
          .filter((operator) => allocation[operator.person] === group || floats(operator))
          .sort((a, b) => b.speed - a.speed || floats(a) - floats(b));
      known.set(operators, eligible);
      return eligible;
    });
  }

  of({ machine, team }: Mode): Operator[] {
    if (team === NOBODY) return this.#atMachine[machine];
    this.#ofTeam[machine] ??= byTeam(this.#atMachine[machine]);
    return this.#ofTeam[machine].get(team) ?? NO_OPERATORS;
  }

  /** Whether the way has someone for its run, if it needs anyone. A running step keeps its person wherever they belong. */
  canDo(op: number, mode: Mode): boolean {
    const problem = this.#problem;
    return (
      mode.machine === NO_MACHINE ||
      attendedOf(problem, op, mode) === 0 ||
      problem.isRunning[op] === 1 ||
      this.of(mode).length > 0
    );
  }
}

function byTeam(operators: Operator[]): Map<number, Operator[]> {
  const teams = new Map<number, Operator[]>();
  for (const operator of operators) {
    teams.set(operator.team, [...(teams.get(operator.team) ?? []), { ...operator, speed: 100 }]);
  }
  return teams;
}
