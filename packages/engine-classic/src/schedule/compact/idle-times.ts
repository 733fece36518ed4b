import { ANY_MACHINE, floaterClasses, type IndexedSchedule } from '@shopcrew/core-model/indexed';
import { Gaps, Lanes, orderBy, range } from '@shopcrew/primitives';
import type { StaffedShop } from '../staffed-shop.ts';

/** When the machines and people of a schedule are idle. */
export class IdleTimes {
  readonly machines: Lanes;
  readonly workers: Lanes;
  /** By group: the gaps of its own people, and those of each class of floaters who serve it. */
  readonly ofStaff: Gaps[];
  readonly ofFloaters: Gaps[][];
  /** Kept only for the machines and groups that some operation names. */
  readonly #ofMachine: Gaps[];
  readonly #ofGroup: Gaps[];
  readonly #shop: StaffedShop['shop'];

  constructor({ shop, allocation, freeAt }: StaffedShop, { start, machine, worker }: IndexedSchedule) {
    this.#shop = shop;
    this.#ofMachine = range(shop.machineCount).map(() => new Gaps());
    this.#ofGroup = range(shop.groupCount).map(() => new Gaps());
    const named = new Set<Gaps>();
    for (let op = 0; op < shop.operationCount; op++) named.add(this.machinesFor(op));
    const ofMachines = this.#ofGroup.flatMap((all, group) =>
      this.#ofMachine
        .slice(shop.firstMachine[group], shop.firstMachine[group + 1])
        .map((own) => [own, all].filter((gaps) => named.has(gaps))),
    );

    this.ofStaff = range(shop.groupCount).map(() => new Gaps());
    this.ofFloaters = range(shop.groupCount).map(() => []);
    const ofWorkers = Array.from(allocation.group, (group) => (group >= 0 ? [this.ofStaff[group]] : []));
    for (const { groups, workers } of floaterClasses(allocation)) {
      const gaps = new Gaps();
      for (const group of groups) this.ofFloaters[group].push(gaps);
      for (const each of workers) ofWorkers[each].push(gaps);
    }

    this.machines = new Lanes(shop.operationCount, freeAt.machines, ofMachines);
    this.workers = new Lanes(shop.operationCount, freeAt.workers, ofWorkers);
    for (const op of orderBy(start)) {
      if (shop.duration[op] === 0) continue;
      this.machines.append(op, machine[op], start[op], start[op] + shop.duration[op]);
      this.workers.append(op, worker[op], start[op], start[op] + shop.duration[op]);
    }
    this.machines.open();
    this.workers.open();
  }

  /** The gaps of the machines that it may take. */
  machinesFor(op: number): Gaps {
    const { machine, group } = this.#shop;
    return machine[op] === ANY_MACHINE ? this.#ofGroup[group[op]] : this.#ofMachine[machine[op]];
  }

  forget(): void {
    for (const gaps of [...this.#ofMachine, ...this.#ofGroup]) gaps.forget();
  }
}
