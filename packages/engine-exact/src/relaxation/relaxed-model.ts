// A relaxation of any shop. Every allowed plan that reaches the lateness is a solution, so where there is none there is no plan.
//
// Each variable is made with its meaning, which is the value that a plan gives it (`ModelBuilder.meanings`). With those values all holds:
// - Times. A step's start and end lie in the windows that the routes leave (`TimeWindows`). Operations on which no due date depends are
//   left out, which frees machines and people. They count only as what another may follow, and while they are running.
// - Routes. A run starts once the wait after the step before it is over, or after the last step of each job that it comes after.
// - Machines. A step holds one machine of its station from its changeover to its end, and a running step from 0. No machine is held twice.
// - Work. No changeover or run goes faster than its fastest person who is there, and its first piece takes one person (`labour.ts`).
// - People. Nobody does two pieces at once, or works outside their seat but to begin a running step (`seats.ts`).
// - Changeovers. The operation before on the machine decides each (`neighbours.ts`), and their sum bounds each gap (`gaps.ts`).
//
// Later pieces take nobody, so a solution need not be a plan. Where no work is cut and no changeover is only a gap, it is one.
import type { TimeWindows } from '@shopcrew/engine-bounds';
import { type Allowed, type CompiledProblem, isFirst, lastOf } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { setFlag } from '../model/pools.ts';
import { ALWAYS, type Literal } from '../solver/literal.ts';
import { requireGaps, type Visit } from './gaps.ts';
import type { KnownPlan } from './known-plan.ts';
import { requireLag } from './lag.ts';
import { ModelBuilder } from './model-builder.ts';
import { type ChangeoverPieces, linkVisits, orderLinks } from './neighbours.ts';
import { type Seat, seatPeople } from './seats.ts';
import { holdsMachine, type Station, stationsOf } from './stations.ts';
import { knowsNeighbours, type Step, stepOf } from './steps.ts';
import { isBefore } from './stretches.ts';

export class RelaxedModel {
  readonly builder: ModelBuilder;
  readonly seats: Seat[];
  /** By operation. One that is left out has none. */
  readonly steps = new Map<number, Step>();
  /** For each job that counts in Lmax: the view of its completion, and its due date. */
  readonly #completions: { view: number; due: number }[];

  /** The time windows must be open, and of this lateness. */
  constructor(problem: CompiledProblem, allowed: Allowed, timeWindows: TimeWindows, lateness: number) {
    const builder = new ModelBuilder(problem, timeWindows);
    this.builder = builder;
    this.seats = seatPeople(builder, allowed);
    const stations = stationsOf(builder);
    for (const op of range(problem.operationCount)) {
      if (timeWindows.windows.endsBy[op] < Infinity) this.steps.set(op, stepOf(builder, stations, this.seats, op));
      else if (problem.isRunning[op]) this.#blockMachine(stations, op);
    }
    for (const { op, start } of this.steps.values()) {
      const earlier = isFirst(problem, op)
        ? problem.after[problem.job[op]].map((job) => lastOf(problem, job))
        : [op - 1];
      for (const other of problem.isRunning[op] ? [] : earlier) this.#waitFor(other, start);
    }
    this.#completions = range(problem.jobCount)
      .filter((job) => problem.weight[job] > 0)
      .map((job) => {
        const op = lastOf(problem, job);
        const view = builder.time(0, problem.due[job] + lateness, ({ placements }) => placements[op].nextReady);
        this.#waitFor(op, view);
        return { view, due: problem.due[job] };
      });
    this.#shareAll([...new Set(stations)]);
  }

  /** What must hold for no job to be later than this. */
  reaching(lateness: number): Literal[] {
    return this.#completions.map(({ view, due }) => isBefore(view, due + lateness + 1));
  }

  /** Of a solution, whose `values` are by view. */
  latenessOf(values: Float64Array): number {
    return Math.max(...this.#completions.map(({ view, due }) => values[view] - due));
  }

  /** Points a guide, which is by variable, at this plan. */
  prefer(plan: KnownPlan, guide: Float64Array): void {
    for (const { view, valueIn } of this.builder.meanings) {
      const value = valueIn(plan) ?? 0;
      guide[view >> 1] = view & 1 ? 0 - value : value;
    }
    this.#preferOrders(guide);
  }

  /** Points it at a solution, whose `values` are by view. */
  follow(values: Float64Array, guide: Float64Array): void {
    for (let variable = 0; variable < guide.length; variable++) guide[variable] = values[2 * variable];
    this.#preferOrders(guide);
  }

  #preferOrders(guide: Float64Array): void {
    for (const { first, second, flag } of this.builder.orderings) {
      setFlag(guide, flag, guide[first.start >> 1] + first.duration <= guide[second.start >> 1]);
    }
  }

  /** The view is no sooner than the job may go on from this operation. */
  #waitFor(op: number, view: number): void {
    const { time, wait } = this.builder.problem;
    const from = this.steps.get(op)?.end;
    if (from === undefined) return;
    const isByWallClock = wait[op] > 0 && time.pauses;
    this.builder.separate(from, isByWallClock ? 0 : wait[op], view);
    if (isByWallClock) {
      requireLag(this.builder, { flag: ALWAYS, from, to: view, after: (end) => time.afterWait(end, wait[op]) });
    }
  }

  #blockMachine(stations: Station[], op: number): void {
    const { problem, timeWindows } = this.builder;
    const [mode, ...others] = problem.modes[op];
    if (others.length > 0 || !holdsMachine(problem, op, mode)) return;
    const duration = timeWindows.windows.opens[op] + timeWindows.windows.held[op];
    const span = { ...this.builder.task(0, 0, duration, problem.jobCount + op), covering: [] };
    stations[mode.machine].bookings.add(span, { presence: ALWAYS, flag: ALWAYS, duration });
  }

  #shareAll(stations: Station[]): void {
    const { builder, seats } = this;
    const pieces: ChangeoverPieces = new Map();
    const changing = stations.flatMap((station) => {
      const uses = station.bookings.share(builder);
      if (!station.hasChangeovers) return [];
      const visits = [...this.steps.values()].flatMap((step): Visit[] => {
        const use = uses.get(step.hold);
        return use ? [{ step, presence: use.presence }] : [];
      });
      const links = knowsNeighbours(station) ? linkVisits(builder, seats, pieces, station, visits) : [];
      return { station, visits, links };
    });
    for (const { bookings } of seats) bookings.share(builder);
    builder.finish();
    for (const { station, visits, links } of changing) {
      requireGaps(builder, station, visits);
      orderLinks(builder, visits, links);
    }
  }
}
