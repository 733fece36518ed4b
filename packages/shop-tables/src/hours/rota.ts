// The hours of the shop, and of each person and machine that has its own.
import { type Hours, OpenHours } from './open-hours.ts';
import type { Owner } from './owners.ts';

/** A row of overtime on a date. Without `owners` it is for everyone, or for those of the shift that it names. */
export interface OvertimeRow {
  owners: Owner[] | undefined;
  name: string | undefined;
  spans: Hours[];
  breaks: Hours[];
}

export class Rota {
  readonly shop = new OpenHours();
  readonly own = new Map<Owner, OpenHours>();
  readonly overtime: OvertimeRow[] = [];
  /** The keys of the shifts that people and machines name. */
  readonly wanted: ReadonlySet<string>;
  readonly spelt: (shift: string) => string;

  constructor(wanted: ReadonlySet<string>, spelt: (shift: string) => string) {
    this.wanted = wanted;
    this.spelt = spelt;
  }

  /** The names of the shop's shifts. */
  get names(): string[] {
    return [...new Set(this.shop.open.flatMap(({ name }) => name ?? []))];
  }

  /** All that anyone works. */
  get all(): OpenHours {
    const all = new OpenHours();
    for (const { open } of [this.shop, ...this.own.values()]) all.open.push(...open);
    all.breaks.push(...this.shop.breaks);
    return all;
  }

  hoursOf(owner: Owner): OpenHours {
    const hours = this.own.get(owner) ?? new OpenHours();
    this.own.set(owner, hours);
    return hours;
  }
}
