import { parseDue } from '@shopcrew/core-model/time';
import type { OutputCell } from '@shopcrew/spreadsheet/write';
import type { Heading, ListCell } from '../lists/list.ts';
import type { TimeFormat } from '../time/time-format.ts';

/** Dates where the shop has them, hours where its unit is known, and otherwise its own numbers. */
export interface Cells {
  at: (time: number, side: 'start' | 'end', date?: string) => OutputCell;
  length: (time: number) => OutputCell;
  /** To follow a heading. */
  lengthUnit: string;
  atUnit: string;
  /** Of a list. */
  heading: (heading: Heading) => string;
  cell: (cell: ListCell) => OutputCell;
}

export function cellsOf({ clock, inMinutes }: TimeFormat): Cells {
  const at: Cells['at'] = (time, side, date) => {
    const given = date === undefined ? undefined : parseDue(date);
    if (!clock || (given === undefined && !clock.covers(time))) return time;
    const moment = given ?? clock.toWall(time, side);
    return { moment, isEnd: side === 'end' && moment !== clock.start };
  };
  const length: Cells['length'] = (minutes) => (inMinutes ? { minutes } : minutes);
  const units = { text: '', length: inMinutes ? ' (h)' : '', when: inMinutes && !clock ? ' (min)' : '' };
  return {
    at,
    length,
    lengthUnit: units.length,
    atUnit: units.when,
    heading: ({ title, holds }) => title + units[holds],
    cell: (cell) => {
      if (cell === null || typeof cell === 'string') return cell === '' ? null : cell;
      return typeof cell === 'number' ? length(cell) : at(cell.time, cell.side, cell.date);
    },
  };
}

export function shareCell(share: number | null): OutputCell {
  return share === null ? null : { share };
}
