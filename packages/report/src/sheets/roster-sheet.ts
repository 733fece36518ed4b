import type { Plan, Shop } from '@shopcrew/core-model';
import { WEEKDAYS } from '@shopcrew/core-model/time';
import { sum } from '@shopcrew/primitives';
import type { LongSheet } from '@shopcrew/spreadsheet/write';
import { rosterOf } from '../lists/roster.ts';

/** None without a roster. Each week has a page of its own, and its dates in its first row. */
export function rosterSheets(shop: Shop, plan: Plan): LongSheet[] {
  const roster = rosterOf(shop, plan);
  if (!roster) return [];
  const { crews, weekdays, weeks, cut } = roster;
  const shift = <T>(cell: T): T[] => (crews.some(({ name }) => name !== '') ? [cell] : []);
  const rows: LongSheet['rows'] = {
    length: weeks.length * (1 + sum(crews.map(({ people }) => people.length))) + Number(cut !== ''),
    *[Symbol.iterator]() {
      for (const { name, days, cellsOf } of weeks) {
        yield [name, ...shift(null), null, ...days];
        for (const crew of crews) {
          for (const person of crew.people) {
            yield [name, ...shift(crew.name), person.id, ...cellsOf(person).map(({ text }) => text || null)];
          }
        }
      }
      if (cut !== '') yield [cut];
    },
  };
  const head = ['Week', ...shift('Shift'), 'Person', ...weekdays.map((day) => WEEKDAYS[day])];
  return [{ name: 'Roster', head, rows, sections: 'pages' }];
}
