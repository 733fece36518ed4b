// Cuts a plan into what the chart draws. An operation's bars cover the time for which it holds its machine, without overlap.
import type { Piece } from '@shopcrew/core-model';
import { parseMoment, ShopHours } from '@shopcrew/core-model/time';
import { holdStart, isOutsideByClock } from '@shopcrew/plan-analysis';
import { type Interval, without } from '@shopcrew/primitives';
import type { DispatchRow } from '@shopcrew/report';
import type { View } from '../view.ts';
import type { Gaps } from './gaps.ts';

/** `held`: it stands still on its machine. `wait`: the job dries or cools after the step. */
export type BarKind = 'attended' | 'changeover' | 'unattended' | 'held' | 'outside' | 'wait';

export interface Bar {
  row: DispatchRow;
  kind: BarKind;
  start: number;
  end: number;
  worker?: string;
  /** Whoever else did the piece before, and does the next, of the same changeover or run. */
  takesOverFrom?: string;
  handsOverTo?: string;
}

/** `isOff` is when its machine is not there. */
function barsOnMachine(row: DispatchRow, work: Piece[], isOff: Interval[]): Bar[] {
  const pieces = work.toSorted((a, b) => a.start - b.start);
  const busy = pieces.map(({ kind, worker, start, end }, i): Bar => {
    const otherPerson = (piece: Piece | undefined): string | undefined =>
      piece?.kind === kind && piece.worker !== worker ? piece.worker : undefined;
    return {
      row,
      kind: kind === 'run' ? 'attended' : kind,
      start,
      end,
      worker,
      takesOverFrom: otherPerson(pieces[i - 1]),
      handsOverTo: otherPerson(pieces[i + 1]),
    };
  });
  const leftAlone = pieces.findLast(({ kind }) => kind === 'run')?.end ?? row.start;
  for (const [start, end] of without([[leftAlone, row.end]], isOff)) busy.push({ row, kind: 'unattended', start, end });

  const bars: Bar[] = [];
  let now = row.running ? 0 : holdStart(row);
  for (const bar of busy) {
    bars.push({ row, kind: 'held', start: now, end: bar.start }, bar);
    now = bar.end;
  }
  bars.push({ row, kind: 'held', start: now, end: row.end });
  return bars;
}

/** In order of start. What takes no time has no bar. */
export function barsOf(view: View, allGaps: Gaps): Bar[] {
  const hours = new ShopHours(view.shop);
  const bars: Bar[] = [];
  for (const row of view.rows) {
    const { machine, worker, start, end, work, wait } = row;
    if (machine === '') {
      bars.push({ row, kind: 'outside', start, end });
    } else if (work || worker === null) {
      if (end > start) bars.push(...barsOnMachine(row, work ?? [], allGaps.ofMachine(machine).all));
    } else {
      if (row.running) bars.push({ row, kind: 'held', start: 0, end: start });
      bars.push({ row, kind: 'attended', start, end, worker });
    }
    if (wait > 0) {
      bars.push({
        row,
        kind: isOutsideByClock(row) ? 'outside' : 'wait',
        start: end,
        end: hours.afterWait(end, wait, parseMoment(row.instant ?? '')),
      });
    }
  }
  return bars.filter(({ start, end }) => end > start).sort((a, b) => a.start - b.start);
}
