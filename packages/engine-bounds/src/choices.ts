// The open choices of who works where. Each is split in two: one person works in a group, or neither they nor anyone just like
// them does. That loses no allocation but for the names of people who are alike.
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { range } from '@shopcrew/primitives';
import { kindsOf, type Places, type Setting } from './allowed.ts';

export class Choices {
  readonly #setting: Setting;
  /** By person: the same for those who are alike. */
  readonly #kinds: string[];

  constructor(setting: Setting) {
    this.#setting = setting;
    this.#kinds = kindsOf(setting);
  }

  /** Unless the staffing is fixed, a person is never in the way, so everyone is placed. */
  first(): Places | undefined {
    const { problem, allowed } = this.#setting;
    const canStayOut = (person: number): boolean => allowed.staffing !== undefined && !allowed.floats[person];
    return this.#settle(
      problem.people.map(({ skills }, person) => (canStayOut(person) ? [...skills, UNASSIGNED] : skills)),
    );
  }

  /** The people who still have a choice. */
  undecided(places: Places): number[] {
    return range(places.length).filter((person) => places[person].length > 1 && !this.#setting.allowed.floats[person]);
  }

  /** With the person in the group, and without. A half is undefined if it cannot fill the staffing. */
  split(places: Places, person: number, group: number): (Places | undefined)[] {
    const own = places[person].join();
    const rest = places[person].filter((each) => each !== group);
    const isTwin = (other: number): boolean =>
      this.#kinds[other] === this.#kinds[person] && places[other].join() === own;
    return [places.with(person, [group]), places.map((groups, other) => (isTwin(other) ? rest : groups))].map((half) =>
      this.#settle(half),
    );
  }

  /** Nobody may be undecided. */
  allocationOf(places: Places): Int32Array {
    return Int32Array.from(places, ([group = UNASSIGNED], person) =>
      this.#setting.allowed.floats[person] ? FLOATING : group,
    );
  }

  /** Closes the groups that are full, and fills those that need all who are left. */
  #settle(given: Places): Places | undefined {
    const { staffing = [], floats } = this.#setting.allowed;
    const places = [...given];
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const [group, wanted] of staffing.entries()) {
        const able = range(places.length).filter((person) => !floats[person] && places[person].includes(group));
        const open = able.filter((person) => places[person].length > 1);
        const times = able.length - open.length;
        if (times > wanted || able.length < wanted) return undefined;
        if (open.length === 0 || (times < wanted && able.length > wanted)) continue;
        for (const person of open) {
          places[person] = places[person].filter((each) => (each === group) === times < wanted);
        }
        isChanged = true;
      }
    }
    return places;
  }
}
