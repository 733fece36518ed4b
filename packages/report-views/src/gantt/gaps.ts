// When each machine and person is not there, up to the end of the plan.
import { type Hours, ShopHours, type WorkingTime } from '@shopcrew/core-model/time';
import { shiftSpans } from '@shopcrew/plan-analysis';
import { intersection, type Interval, union, without } from '@shopcrew/primitives';
import type { View } from '../view.ts';

export interface Off {
  /** Leave or downtime. */
  away: Interval[];
  /** The rest: outside their shift. */
  offShift: Interval[];
  all: Interval[];
}

export class Gaps {
  /** With the lights out: when no shift is at work. */
  readonly lightsOut: Interval[];
  readonly #hours: ShopHours;
  readonly #whole: Interval;
  readonly #outsideShift = new Map<WorkingTime, Interval[]>();
  readonly #machines: Map<string, Off>;
  readonly #teams: Map<string, Off>;

  constructor({ shop, end }: View) {
    const hours = new ShopHours(shop);
    this.#hours = hours;
    this.#whole = [0, end];
    this.#machines = new Map(shop.machines?.map((machine) => [machine.id, this.#off(hours.of(machine, false))]));
    this.#teams = new Map(shop.workerGroups.map((team) => [team.id, this.#off(hours.of(team, true))]));
    this.lightsOut = this.#off(hours.of({}, true)).all;
  }

  ofMachine(id: string): Off {
    return this.#machines.get(id) ?? { away: [], offShift: [], all: [] };
  }

  ofTeam(id: string): Off {
    return this.#teams.get(id) ?? { away: [], offShift: [], all: [] };
  }

  #off({ shift, away }: Hours): Off {
    const outside = shift ? this.#outside(shift) : [];
    if (away.length === 0) return { away, offShift: outside, all: outside };
    return {
      away: intersection(away, [this.#whole]),
      offShift: without(outside, away),
      all: union([...outside, ...away]),
    };
  }

  #outside(shift: WorkingTime): Interval[] {
    const spans =
      this.#outsideShift.get(shift) ?? without([this.#whole], shiftSpans(this.#hours, shift, this.#whole[1]));
    this.#outsideShift.set(shift, spans);
    return spans;
  }
}
