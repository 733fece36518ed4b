import { matchPeople } from '@shopcrew/core-model/indexed';
import {
  attendedOf,
  beginnersOf,
  type Choices,
  type CompiledProblem,
  goesOnAtOnce,
  NO_MACHINE,
  NOBODY,
  type Operator,
  unattendedOf,
  wishFor,
} from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { START } from './tuning.ts';

/** Those who may begin a running step in that mode. Its own person comes first, then who is there at time 0, then the group's own. */
function ableOperators(
  problem: CompiledProblem,
  { op, team }: CompiledProblem['running'][number],
  mode: number,
  allocation: Int32Array,
): Operator[] {
  const { group } = problem.machines[problem.modes[op][mode].machine];
  const cost = (operator: Operator): number =>
    4 * Number(operator.team !== team) +
    2 * Number(operator.availability.from(0) > 0) +
    Number(allocation[operator.person] !== group);
  return beginnersOf(problem, op, problem.modes[op][mode]).sort((a, b) => cost(a) - cost(b));
}

/** Gives each running step a machine and a person of its own. Returns a step for which that failed, if there is one. */
export function settleRunning(problem: CompiledProblem, choices: Choices): number | undefined {
  const steps = problem.running.filter(({ op }) => problem.modes[op][0].machine !== NO_MACHINE);
  const isAttended = (op: number, mode: number): boolean => attendedOf(problem, op, problem.modes[op][mode]) > 0;
  const taken = new Set<number>();
  let tries = 0;
  let failed: number | undefined;

  function findPeople(): boolean {
    const mayWait = (step: CompiledProblem['running'][number]): number => {
      const mode = problem.modes[step.op][choices.mode[step.op]];
      return Number(
        beginnersOf(problem, step.op, mode).some((operator) => !goesOnAtOnce(problem, step.op, mode, operator)),
      );
    };
    // The matching leaves out the last first.
    const attended = steps.filter(({ op }) => isAttended(op, choices.mode[op])).sort((a, b) => mayWait(a) - mayWait(b));
    const able = attended.map((step) => ableOperators(problem, step, choices.mode[step.op], choices.allocation));
    const matched = matchPeople(able.map((operators) => operators.map(({ person }) => person)));
    const mayWaitFor = (op: number, operator: Operator): boolean =>
      !goesOnAtOnce(problem, op, problem.modes[op][choices.mode[op]], operator);
    failed = attended.find(({ op }, i) => {
      const own = able[i].find(({ person }) => person === matched[i]);
      // Someone can come in turn to several steps that need not go on at once. Those go to whoever ends them soonest.
      const beginner = own ?? able[i].find((operator) => mayWaitFor(op, operator));
      const isOpen = able[i].every((operator) => mayWaitFor(op, operator));
      choices.wishes[op] = beginner && !isOpen ? wishFor(NOBODY, beginner.person) : undefined;
      return !beginner;
    })?.op;
    return failed === undefined;
  }

  function chooseModes(left: CompiledProblem['running']): boolean {
    const step = left.at(0);
    if (!step) return findPeople();
    for (const mode of range(problem.modes[step.op].length)) {
      const own = problem.modes[step.op][mode];
      const holdsMachine = attendedOf(problem, step.op, own) + unattendedOf(problem, step.op, own) > 0;
      const machine = holdsMachine ? own.machine : NO_MACHINE;
      if (holdsMachine && taken.has(machine)) continue;
      if (isAttended(step.op, mode) && ableOperators(problem, step, mode, choices.allocation).length === 0) continue;
      choices.mode[step.op] = mode;
      taken.add(machine);
      if (chooseModes(left.slice(1))) return true;
      taken.delete(machine);
      if (++tries > START.mostTurnsBack) break;
    }
    failed ??= step.op;
    return false;
  }

  for (const { op } of problem.running) choices.mode[op] = 0;
  steps.sort((a, b) => problem.modes[a.op].length - problem.modes[b.op].length);
  return chooseModes(steps) ? undefined : failed;
}
