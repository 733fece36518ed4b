// The classic shop as a model: its solutions are the plans that reach a lateness, under every allocation that is allowed.
import {
  ANY_MACHINE,
  completionOf,
  emptySchedule,
  type IndexedPlan,
  type IndexedShop,
  NO_WORKER,
  noResourceTimes,
  type People,
  routeWindows,
} from '@shopcrew/core-model/indexed';
import { largest, range } from '@shopcrew/primitives';
import { atLeast, type Literal, opposite } from '../solver/literal.ts';
import { Cohorts, type PeoplePool } from './cohorts.ts';
import { chooseMachines, type MachinePool, type Work } from './machines.ts';
import { Model, type Task } from './model.ts';
import { type Alternative, prefer, setFlag, taken, takeUnit } from './pools.ts';
import { chooseWorkers } from './workers.ts';

export class ShopModel {
  readonly model = new Model();
  readonly #shop: IndexedShop;
  readonly #cohorts: Cohorts;
  /** By operation, and by running step. */
  readonly #tasks: Task[];
  readonly #steps: Task[];
  /** The operations that take time, and the alternatives of each. Those of the running steps follow in `#machines`. */
  readonly #timed: number[];
  readonly #machines: Alternative<MachinePool>[][];
  readonly #workers: Alternative<PeoplePool>[][];

  constructor(shop: IndexedShop, people: People, lateness: number) {
    const { model } = this;
    const { duration, job, group, machine, firstOperation } = shop;
    const { earliestStart, latestFinish } = routeWindows(shop);
    this.#shop = shop;
    this.#tasks = range(shop.operationCount).map((op) =>
      model.task(earliestStart[op], latestFinish[op] + lateness - duration[op], duration[op], job[op]),
    );
    this.#tasks.forEach(({ start }, op) => {
      if (job[op + 1] === job[op]) model.separate(start, duration[op], this.#tasks[op + 1].start);
    });
    this.#steps = people.running.map((step) => model.task(0, 0, step.remaining, step.job));
    this.#timed = range(shop.operationCount).filter((op) => duration[op] > 0);
    const workOf = (op: number, task: Task): Work => ({ task, group: group[op], machine: machine[op] });
    const works = this.#timed.map((op) => workOf(op, this.#tasks[op]));
    const running = people.running.map((step, i) => workOf(firstOperation[step.job], this.#steps[i]));
    this.#cohorts = new Cohorts(model, people, this.#steps);
    this.#machines = chooseMachines(model, shop, [...works, ...running]);
    this.#workers = chooseWorkers(model, shop, this.#cohorts, works);
    model.finish();
  }

  /** What must hold for no job to be later than this. */
  reaching(lateness: number): Literal[] {
    const { firstOperation, due } = this.#shop;
    return range(due.length).map((job) => {
      const { start, duration } = this.#tasks[firstOperation[job + 1] - 1];
      return atLeast(opposite(start), duration - due[job] - lateness);
    });
  }

  /** Points a guide, which is by variable, at this plan. */
  prefer({ allocation, schedule }: IndexedPlan, guide: Float64Array): void {
    const machines = [
      ...this.#timed.map((op) => schedule.machine[op]),
      ...(allocation.onRunning ?? []).map((step) => step.machine),
    ];
    this.#tasks.forEach(({ start }, op) => {
      guide[start >> 1] = schedule.start[op];
    });
    for (const { first, second, flag } of this.model.orderings) {
      setFlag(guide, flag, guide[first.start >> 1] + first.duration <= guide[second.start >> 1]);
    }
    this.#machines.forEach((alternatives, i) =>
      prefer(alternatives, (pool) => pool.machines.includes(machines[i]), guide),
    );
    this.#workers.forEach((alternatives, i) => {
      const worker = schedule.worker[this.#timed[i]];
      const pool = (alternatives.find(({ way }) => way.workers?.includes(worker)) ?? alternatives.at(0))?.way;
      prefer(alternatives, (way) => way === pool, guide);
    });
    this.#cohorts.prefer(allocation, guide);
  }

  /** The plan of a solution, whose `values` are by view. */
  read(values: Float64Array): IndexedPlan {
    const shop = this.#shop;
    const timed = this.#timed;
    const { allocation, finishers } = this.#cohorts.read(values);
    const freeAt = noResourceTimes(shop.machineCount, allocation.team.length);
    const onRunning = this.#steps.map(({ duration }, step) => {
      const { machines } = taken(this.#machines[timed.length + step], values);
      freeAt.workers[finishers[step]] = duration;
      return { machine: takeUnit(machines, freeAt.machines, 0, duration), worker: finishers[step] };
    });
    if (onRunning.length > 0) {
      allocation.onRunning = onRunning;
      allocation.freeAt = { machines: freeAt.machines.slice(), workers: freeAt.workers.slice() };
    }

    const schedule = emptySchedule(shop);
    const { start } = schedule;
    this.#tasks.forEach((task, op) => {
      start[op] = values[task.start] + 0;
      schedule.machine[op] = shop.machine[op] === ANY_MACHINE ? shop.firstMachine[shop.group[op]] : shop.machine[op];
      schedule.worker[op] = NO_WORKER;
    });
    const staff = range(shop.groupCount).map((own) =>
      range(allocation.group.length).filter((worker) => allocation.group[worker] === own),
    );
    for (const i of range(timed.length).sort((a, b) => start[timed[a]] - start[timed[b]])) {
      const op = timed[i];
      const end = start[op] + shop.duration[op];
      const workers = taken(this.#workers[i], values).workers ?? staff[shop.group[op]];
      schedule.machine[op] = takeUnit(taken(this.#machines[i], values).machines, freeAt.machines, start[op], end);
      schedule.worker[op] = takeUnit(workers, freeAt.workers, start[op], end);
    }
    schedule.lmax = largest(shop.due.map((due, job) => completionOf(shop, schedule, job) - due));
    return { allocation, schedule };
  }
}
