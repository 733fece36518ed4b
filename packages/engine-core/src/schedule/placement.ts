// Where and when one operation runs. Nothing here changes once it is in a schedule, so to take a change back is to put the old
// placements in again.

/** In place of an operation: none. */
export const NOTHING = -1;

/** A stretch of one person's work on an operation. The pieces of a changeover or a run are a list, from the last back. */
export interface Booking {
  readonly person: number;
  readonly from: number;
  readonly to: number;
  readonly before: Booking | undefined;
}

/** Who is to do a piece, and from when at the soonest. */
export type Pin = Pick<Booking, 'person' | 'from'>;

/** What a search asks of a placement, beyond its mode. Someone who is pinned but may not do the work is passed over. */
export interface Wish {
  /** The run begins no sooner. */
  readonly notBefore: number;
  /** For the first pieces of the changeover, and of the run. */
  readonly setters: readonly Pin[];
  readonly runners: readonly Pin[];
}

export const NO_WISH: Wish = { notBefore: 0, setters: [], runners: [] };

export interface Placement {
  /** Its position among the operation's modes, and the machine that it holds, or `NO_MACHINE`. */
  readonly mode: number;
  readonly machine: number;
  /** It holds its machine and its `units` from `hold` to `end`. Its run begins at `start`. */
  readonly hold: number;
  readonly start: number;
  readonly end: number;
  /** When its job may go on. */
  readonly nextReady: number;
  /** The changeover's time at full speed. */
  readonly setup: number;
  readonly changeover: Booking | undefined;
  readonly run: Booking | undefined;
  /** The other resources that it holds. */
  readonly units: readonly number[];
  /** The operation that it last waited for, or `NOTHING`. */
  readonly blocker: number;
  readonly wish: Wish;
}

/** A copy with the shape of every other placement. One that was made by spreading would slow a search's inner loops. */
export function placementOf(from: Placement): Placement {
  const { mode, machine, hold, start, end, nextReady, setup, changeover, run, units, blocker, wish } = from;
  return { mode, machine, hold, start, end, nextReady, setup, changeover, run, units, blocker, wish };
}

export function firstPieceOf(last: Booking): Booking {
  let piece = last;
  while (piece.before) piece = piece.before;
  return piece;
}

/** In order of time. */
export function piecesOf(last: Booking | undefined): Booking[] {
  const pieces: Booking[] = [];
  for (let piece = last; piece; piece = piece.before) pieces.push(piece);
  return pieces.reverse();
}

function areSamePieces(a: Booking | undefined, b: Booking | undefined): boolean {
  if (!a || !b) return a === b;
  return a.person === b.person && a.from === b.from && a.to === b.to && areSamePieces(a.before, b.before);
}

/** Whether they book the same. */
export function areAlike(a: Placement, b: Placement): boolean {
  return (
    a.start === b.start &&
    a.end === b.end &&
    a.nextReady === b.nextReady &&
    a.mode === b.mode &&
    a.setup === b.setup &&
    areSamePieces(a.run, b.run) &&
    areSamePieces(a.changeover, b.changeover)
  );
}

export const NO_UNITS: readonly number[] = [];
