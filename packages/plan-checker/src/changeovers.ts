// The time to set a machine up for another family. The first row that matches gives it.
import type { Changeover, MachineGroup } from '@shopcrew/core-model';
import { listIn } from './maps.ts';

/** Undefined for a machine that is set up for nothing. */
export type Family = string | undefined;

export class Changeovers {
  readonly #rows: Changeover[];
  /** By `to`: the positions of its rows. */
  readonly #rowsTo = new Map<Family, number[]>();

  constructor({ changeovers = [] }: MachineGroup) {
    this.#rows = changeovers;
    changeovers.forEach(({ to }, i) => listIn(this.#rowsTo, to).push(i));
  }

  time(machine: string, from: Family, to: string): number {
    const matches = (i: number): boolean =>
      (this.#rows[i].machine ?? machine) === machine && (this.#rows[i].from ?? from) === from;
    const firstTo = (family: Family): number => this.#rowsTo.get(family)?.find(matches) ?? Infinity;
    const first = from === to ? Infinity : Math.min(firstTo(to), firstTo(undefined));
    return first === Infinity ? 0 : this.#rows[first].duration;
  }

  /** The least time from any other of `families`, which holds `to` and at least one more. */
  least(machine: string, families: Set<Family>, to: string): number {
    const positions = [...(this.#rowsTo.get(to) ?? []), ...(this.#rowsTo.get(undefined) ?? [])].sort((a, b) => a - b);
    const matched = new Set<Family>([to]);
    let least = Infinity;
    for (const { machine: only = machine, from, duration } of positions.map((i) => this.#rows[i])) {
      if (only !== machine || (from !== undefined && (matched.has(from) || !families.has(from)))) continue;
      least = Math.min(least, duration);
      if (from === undefined || matched.add(from).size === families.size) return least;
    }
    return 0;
  }
}
