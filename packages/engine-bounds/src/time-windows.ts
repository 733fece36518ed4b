import type { Allowed, CompiledProblem, Mode } from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';
import { kindsOf, namedTeams, type Places, type Setting, supplyAt } from './allowed.ts';
import { slotsOf } from './slots.ts';
import { Supplies } from './supplies.ts';
import type { Supply } from './supply.ts';
import { Windows } from './windows.ts';

/** What holds of each operation alone in every allowed plan that is at most so late, for a search to start from. */
export class TimeWindows {
  /** False if the routes alone rule out such a plan. The windows then mean nothing. */
  readonly isOpen: boolean;
  /** The latest times are Infinity where no due date depends on the operation. */
  readonly windows: Pick<Windows, 'opens' | 'held' | 'startsBy' | 'endsBy'>;
  /** By person: the same for those who can stand in for each other. */
  readonly kinds: string[];
  readonly #setting: Setting;
  readonly #places: Places;

  constructor(problem: CompiledProblem, allowed: Allowed, lateness: number, budget: Budget) {
    const supplies = new Supplies(slotsOf(problem, lateness), budget);
    this.#setting = { problem, allowed, supplies, named: namedTeams(problem) };
    this.#places = problem.people.map(({ skills }) => skills);
    const windows = new Windows(this.#setting, this.#places);
    if (windows.bound <= lateness) windows.closeAt(lateness);
    this.isOpen = windows.bound <= lateness && windows.opens.every((opens, op) => opens <= windows.startsBy[op]);
    this.windows = windows;
    this.kinds = kindsOf(
      this.#setting,
      problem.running.map(({ team }) => team),
    );
  }

  /** At each time, the speed of the fastest who could be working on the operation in this mode. */
  peopleFor(op: number, { machine, team }: Mode): Supply {
    return supplyAt(this.#setting, this.#setting.problem.isRunning[op] ? undefined : this.#places, machine, team);
  }

  /** The time that the machine is there. */
  timeOn(machine: number): Supply {
    return this.#setting.supplies.ofMachines([machine]);
  }
}
