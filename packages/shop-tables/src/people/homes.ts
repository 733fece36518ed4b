// The group in which each person usually works.
import { quote, suggestName } from '@shopcrew/primitives';
import { readMark } from '../cells/marks.ts';
import type { Plant } from '../machines/plant.ts';
import type { Column, Context } from '../table/table.ts';
import type { Staff } from './staff.ts';

/** Other headings, such as "Home department", may name a place in which the person runs no machine. */
const OWN_HEADING = /^home( group)?$/;

function refuse(column: Column, row: number, message: string, remedy: string): void {
  if (OWN_HEADING.test(column.heading.phrase)) column.problem(row, message, remedy);
  else {
    column.table.alert('homes', {
      place: column.place(row),
      message,
      done: 'Such a person has no home group.',
      remedy,
    });
  }
}

/** The group that a cell names, or that of the machine that it names. */
export function homeIn(column: Column, row: number, plant: Plant): string | undefined {
  const name = column.text(row);
  const group = plant.ownerOf(name);
  if (!group && plant.downIn(name) === undefined && readMark(column.cell(row)) !== false) {
    refuse(column, row, `${quote(name)} is no machine group.`, suggestName(name, plant.groupIds));
  }
  return group?.id;
}

/** A home must be a skill. Where a least level is asked for, that may have taken the skill away, which is no fault of the table. */
export function settleHomes({ members }: Staff, { options, findings }: Context): void {
  for (const { team, homeAt } of members) {
    if (!homeAt || team.home === undefined || team.skills.includes(team.home)) continue;
    if (options.minLevel === undefined) {
      const message = `${quote(team.id)} has a home in ${quote(team.home)}, but is not trained for it.`;
      refuse(homeAt.column, homeAt.row, message, 'Mark the skill, or correct the home group.');
    } else findings.notes.add('Whoever is below the least level in their home group has no home group.');
    delete team.home;
  }
}
