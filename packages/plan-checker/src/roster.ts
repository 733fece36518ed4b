import type { Operation, Piece, Shop, WorkerGroup } from '@shopcrew/core-model';
import { type Hours, ShopHours } from '@shopcrew/core-model/time';
import type { Row } from './job-rules.ts';

/** A row of a real shop's plan that takes time on a machine, with the times of the option that it took. */
export interface Booking {
  row: Row;
  operation: Operation;
  machineGroup: string;
  attended: number;
  unattended: number;
  /** The only worker group that may work on it, if its option names one. */
  only: string | undefined;
  /** In order of start. */
  pieces: Piece[];
}

/** Who and what is there when. */
export class Roster {
  readonly time: ShopHours;
  readonly teams: Map<string, { team: WorkerGroup; hours: Hours }>;
  readonly #machines: Map<string, Hours>;

  constructor({ calendar, workerGroups, machines = [] }: Shop) {
    this.time = new ShopHours({ calendar, workerGroups, machines });
    this.teams = new Map(workerGroups.map((team) => [team.id, { team, hours: this.time.of(team, true) }]));
    this.#machines = new Map(machines.map((machine) => [machine.id, this.time.of(machine, false)]));
  }

  hoursOf(machine: string): Hours {
    return this.#machines.get(machine) ?? { shift: undefined, away: [] };
  }

  /** For all the time from `from` to `to`. */
  isThere(hours: Hours, from: number, to = from + 1): boolean {
    return this.time.timeThere(hours, from, to) === to - from;
  }
}
