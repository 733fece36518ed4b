import type { Budget } from '@shopcrew/primitives';
import type { Slots } from './slots.ts';
import { Supply } from './supply.ts';
import { COST, MOST_KEPT } from './tuning.ts';

export interface Member {
  person: number;
  speed: number;
  floats: boolean;
}

/** Makes supplies, and keeps them. */
export class Supplies {
  readonly #slots: Slots;
  readonly #budget: Budget;
  readonly #known = new Map<string, Supply>();

  constructor(slots: Slots, budget: Budget) {
    this.#slots = slots;
    this.#budget = budget;
  }

  /** The time that the machines are there. */
  ofMachines(machines: number[]): Supply {
    return this.#kept(this.#keyOf(machines), machines.length, () => this.#seats(machines).map((seats) => 100 * seats));
  }

  /** At each time the fastest of `operators` who are there work, one to a machine, and at most `most` who do not float. */
  ofPeople(machines: number[], operators: Member[], most = Infinity): Supply {
    const { ofPerson, there } = this.#slots;
    const members = operators.map(({ person, speed, floats }) => `${ofPerson[person]}${floats ? '~' : ':'}${speed}`);
    return this.#kept(`${this.#keyOf(machines)}|${most}|${members.join()}`, machines.length + operators.length, () => {
      const seats = this.#seats(machines);
      const times = new Int32Array(seats.length);
      const rates = new Float64Array(seats.length);
      for (const { person, speed, floats } of operators.toSorted((a, b) => b.speed - a.speed)) {
        const row = there[ofPerson[person]];
        for (let i = 0; i < row.length; i++) {
          if (row[i] === 0 || seats[i] === 0 || (!floats && times[i] >= most)) continue;
          rates[i] += speed;
          seats[i]--;
          if (!floats) times[i]++;
        }
      }
      return rates;
    });
  }

  #keyOf(machines: number[]): string {
    return machines.map((machine) => this.#slots.ofMachine[machine]).join();
  }

  #seats(machines: number[]): Float64Array {
    const { starts, ofMachine, there } = this.#slots;
    const seats = new Float64Array(starts.length);
    for (const machine of machines) {
      const row = there[ofMachine[machine]];
      for (let i = 0; i < row.length; i++) seats[i] += row[i];
    }
    return seats;
  }

  #kept(key: string, rows: number, rates: () => Float64Array): Supply {
    const { starts } = this.#slots;
    this.#budget.spent += rows;
    let supply = this.#known.get(key);
    if (supply) return supply;
    if (this.#known.size * (starts.length + key.length) > MOST_KEPT) this.#known.clear();
    this.#budget.spent += Math.ceil(COST.supply * (rows + 1) * starts.length);
    supply = new Supply(starts, rates());
    this.#known.set(key, supply);
    return supply;
  }
}
