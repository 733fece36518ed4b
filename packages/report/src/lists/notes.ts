// What the person on the shop floor should know of a row.
import type { TimeFormat } from '../time/time-format.ts';
import { changeOf, type DispatchRow, taskOf } from './dispatch.ts';

type Note = string | false;

/** Shop time may go straight on where the wall clock has a night between. */
export function isAtOnce(end: number, start: number, { clock }: TimeFormat): boolean {
  return end === start && (!clock?.covers(start + 1) || clock.toWall(end, 'end') === clock.toWall(start, 'start'));
}

/** How the work comes to them. */
function arrival({ kind, worker, before, running }: DispatchRow): Note {
  if (!before) return running && 'already running';
  if (before.kind !== kind) return before.worker !== worker && `set up by ${before.worker}`;
  return before.worker === worker ? 'resumed' : `takes over from ${before.worker}`;
}

/** What becomes of it when they stop. */
function departure({ kind, worker, end, after, whole }: DispatchRow, time: TimeFormat): Note {
  if (!whole) return false;
  if (!after) {
    const from = kind === 'run' ? 'on unattended' : `unattended from ${time.moment(whole.start)}`;
    return whole.unattended > 0 && `runs ${from} until ${time.moment(whole.end, 'end')}`;
  }
  const isOwn = after.worker === worker;
  const goesOn = isAtOnce(end, after.start, time);
  if (after.kind !== kind) {
    if (goesOn) return !isOwn && `${after.worker} runs it`;
    return `${isOwn ? 'the run starts' : `${after.worker} runs it from`} ${time.moment(after.start)}`;
  }
  if (goesOn) return !isOwn && `hands over to ${after.worker}`;
  return `left waiting ${isOwn ? '' : `for ${after.worker} `}until ${time.moment(after.start)}`;
}

/** A late job is marked last. */
export function joined(notes: Note[], { lateness }: DispatchRow): string {
  const mark = lateness > 0 ? 'late job' : '';
  return notes.some(Boolean) ? [...notes, mark].filter(Boolean).join('; ') : mark;
}

function lockNote({ lock, kind }: DispatchRow): Note {
  return lock !== undefined && kind !== 'changeover' && (lock === 'kept' ? 'locked' : 'lock missed');
}

/** Of a piece, or of an operation that one person does from start to end. */
export function noteForPerson(row: DispatchRow, time: TimeFormat, overtime: string[]): string {
  const move = row.moves && `move to ${row.machineGroup}`;
  return joined(
    [move, lockNote(row), row.kind === 'changeover' && changeOf(row), arrival(row), ...overtime, departure(row, time)],
    row,
  );
}

/** Of an operation, or of a piece of its changeover. */
export function noteForMachine(row: DispatchRow, time: TimeFormat): string {
  const stands = row.end - row.start - row.length;
  return joined(
    [
      row.kind === 'changeover' && taskOf(row),
      lockNote(row),
      row.running && 'already running',
      stands > 0 && `stands still for ${time.work(stands)}`,
    ],
    row,
  );
}
