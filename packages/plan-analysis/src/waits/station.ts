// One machine with the people who may work a step on it: when they are there together, and whose absence parts them.
import { firstAtLeast, intersection, type Interval, type Meter, meterOf, within, without } from '@shopcrew/primitives';
import type { Operators, MachineTime } from './occupancy.ts';

export interface Absence {
  kind: 'leave' | 'down';
  /** The people, or the machine. */
  who: string[];
  length: number;
}

/** Hours of the calendar that are lost. They hold the work up `until` it can go on, or until more hours are lost. */
type Loss = [from: number, to: number, until: number, kind: Absence['kind']];

export class Station {
  readonly machine: MachineTime;
  readonly operators: Operators;
  /** The machine is there, and one of the operators. */
  readonly open: Meter;
  /** When they are parted by the calendar alone. */
  readonly pauses: Interval[];
  readonly #losses: Loss[];

  constructor(machine: MachineTime, operators: Operators, end: number) {
    this.machine = machine;
    this.operators = operators;
    const open = intersection(machine.there, operators.there);
    this.open = meterOf(open);
    const lost = without(intersection(machine.onShift, operators.onShift), open);
    this.pauses = without([[0, end]], open).filter((pause) => within(lost, pause).length === 0);
    const opens = open.map(([from]) => from);
    const losses = [
      ...intersection(lost, machine.there).map(([from, to]) => ({ from, to, kind: 'leave' as const })),
      ...without(lost, machine.there).map(([from, to]) => ({ from, to, kind: 'down' as const })),
    ].sort((a, b) => a.from - b.from);
    this.#losses = losses.map(({ from, to, kind }, i) => {
      const until = Math.min(opens.at(firstAtLeast(opens, to)) ?? end, losses.at(i + 1)?.from ?? end);
      return [from, to, until, kind];
    });
  }

  /** What leave and downtime cost a step that waits from `from` to `to`. */
  absences(from: number, to: number): Absence[] {
    return within(this.#losses, [from, to]).map(([start, end, until, kind]) => {
      const lost: Interval = [Math.max(from, start), Math.min(to, end)];
      const absent = kind === 'down' ? [this.machine] : this.operators.people;
      const who = absent.filter(({ onShift }) => within(onShift, lost).length > 0).map(({ id }) => id);
      return { kind, who, length: Math.min(to, until) - lost[0] };
    });
  }
}
