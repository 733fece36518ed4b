// Who works where. Each person has one group for the whole plan, or floats; or, under a roster by shift, has a station in each
// of their periods. A period without a station goes to the first group that books them in it.
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { firstAtLeast } from '@shopcrew/primitives';
import { periodsOf } from '../problem/periods.ts';
import {
  attendedOf,
  type CompiledProblem,
  type Mode,
  NO_MACHINE,
  NOBODY,
  type Operator,
  operatorsIn,
} from '../problem/problem.ts';
import type { Timeline } from './timeline.ts';

/** A roster as data. Nothing changes it once it is made. */
export interface Posts {
  /** By person: their group, `FLOATING` or `UNASSIGNED`. Where there are stations, it only says who floats. */
  allocation: Int32Array;
  /** By person, then period: a group, `FLOATING` or `UNASSIGNED`. Undefined if everyone keeps one group. */
  stations?: Int32Array[];
}

/** Everyone has their own group as their station in every period. */
export function withStations(problem: CompiledProblem, allocation: Int32Array): Posts {
  const stations = periodsOf(problem).map(({ length }, person) => new Int32Array(length).fill(allocation[person]));
  return { allocation, stations };
}

export class Roster {
  readonly allocation: Int32Array;
  /** By person. Empty if everyone keeps one group. */
  readonly periods: Float64Array[];
  /** Whether anyone may work in two groups. */
  readonly hasMoves: boolean;
  readonly #problem: CompiledProblem;
  /** A person's row is replaced, and never changed, so that a `Posts` may share it. */
  #stations: Int32Array[] | undefined;
  #kept: Int32Array[] | undefined;
  /** By a machine's list of all its operators, and then by the team that a mode names. */
  readonly #eligible = new Map<Operator[], Map<number, Operator[]>>();
  /** The same by machine, for the modes that name no team. */
  #atMachine: (Operator[] | undefined)[] = [];

  constructor(problem: CompiledProblem, { allocation, stations }: Posts) {
    this.#problem = problem;
    this.allocation = allocation;
    this.periods = stations ? periodsOf(problem) : [];
    this.hasMoves = stations !== undefined || allocation.includes(FLOATING);
    this.#stations = stations;
    this.#kept = stations;
  }

  get hasStations(): boolean {
    return this.#stations !== undefined;
  }

  get posts(): Posts {
    return { allocation: this.allocation, stations: this.#stations };
  }

  /** Who may work in the mode at some time: the fastest first, and floaters after the others of their speed. */
  operatorsOf({ machine, team }: Pick<Mode, 'machine' | 'team'>): Operator[] {
    if (team !== NOBODY) return this.#piecesOf(machine, team);
    this.#atMachine[machine] ??= this.#piecesOf(machine, team);
    return this.#atMachine[machine];
  }

  /** Whether the mode has someone for its run, if it needs anyone. A running step keeps its person wherever they belong. */
  canDo(op: number, mode: Mode): boolean {
    const problem = this.#problem;
    const needsNobody = mode.machine === NO_MACHINE || attendedOf(problem, op, mode) === 0;
    return needsNobody || problem.isRunning[op] === 1 || this.operatorsOf(mode).length > 0;
  }

  periodAt(person: number, time: number): number {
    return firstAtLeast(this.periods[person], time + 1) - 1;
  }

  stationAt(person: number, period: number): number {
    return this.#stations ? this.#stations[person][period] : this.allocation[person];
  }

  /** `from` if they may work in the group from then until `to`, and otherwise the next time at which they might. */
  admits(person: number, group: number, from: number, to: number): number {
    if (!this.#stations) return from;
    const starts = this.periods[person];
    const row = this.#stations[person];
    let period = this.periodAt(person, from);
    while (row[period] === group || row[period] < 0) {
      if (++period === row.length || starts[period] >= to) return from;
    }
    while (period < row.length && row[period] !== group && row[period] >= 0) period++;
    return period < row.length ? starts[period] : Infinity;
  }

  /** Gives the group those of their periods from `from` to `to` that have no station. */
  claim(person: number, group: number, from: number, to: number): void {
    if (!this.#stations) return;
    const starts = this.periods[person];
    for (let period = this.periodAt(person, from); period < starts.length && starts[period] < to; period++) {
      if (this.#stations[person][period] === UNASSIGNED) this.station(person, period, period + 1, group);
    }
  }

  /** Leaves their periods that have none of these bookings without a station. */
  open(person: number, line: Timeline): void {
    if (!this.#stations || this.allocation[person] === FLOATING) return;
    const starts = this.periods[person];
    const row = this.#stations[person].map((station, period) => {
      const at = line.firstAfter(starts[period]);
      return at < line.count && line.from[at] < (starts.at(period + 1) ?? Infinity) ? station : UNASSIGNED;
    });
    this.#stations = this.#stations.with(person, row);
    this.#forgetLists();
  }

  /** For the periods from `first` up to, but not including, `end`. */
  station(person: number, first: number, end: number, group: number): void {
    if (!this.#stations) return;
    const before = this.#stations[person];
    const row = before.slice().fill(group, first, end);
    this.#stations = this.#stations.with(person, row);
    if (!before.includes(group)) this.#forgetLists();
  }

  keep(): void {
    this.#kept = this.#stations;
  }

  takeBack(): void {
    this.#stations = this.#kept;
  }

  #forgetLists(): void {
    this.#eligible.clear();
    this.#atMachine = [];
  }

  #mayServe(person: number, group: number): boolean {
    const serves = (station: number): boolean => station === group || station < 0;
    if (this.#stations) return [this.#stations, this.#kept].some((rows) => rows?.[person].some(serves));
    return this.allocation[person] === group || this.allocation[person] === FLOATING;
  }

  #piecesOf(machine: number, team: number): Operator[] {
    const { operators, group } = this.#problem.machines[machine];
    const byTeam = this.#eligible.get(operators) ?? new Map<number, Operator[]>();
    const floats = ({ person }: Operator): number => Number(this.allocation[person] === FLOATING);
    const list =
      byTeam.get(team) ??
      operatorsIn(operators, team)
        .filter(({ person }) => this.#mayServe(person, group))
        .sort((a, b) => b.speed - a.speed || floats(a) - floats(b) || a.reluctance - b.reluctance);
    this.#eligible.set(operators, byTeam.set(team, list));
    return list;
  }
}
