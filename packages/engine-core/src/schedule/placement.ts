import { doubled } from './timeline.ts';

/** In `Times.blocker`: it waited for no other operation. */
export const NOTHING = -1;

/** When each operation runs, and its pieces of work. */
export class Times {
  /** By operation: when its run begins, when its machine is free, and when its job may go on. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly nextReady: Float64Array;
  /** By operation: the work of its changeover, and the operation that it last waited for. */
  readonly changeover: Float64Array;
  readonly blocker: Int32Array;
  /** By position in the order, with one more entry for the end. */
  readonly firstPiece: Int32Array;
  /** By piece. One that ends by its operation's start is of the changeover. */
  person: Int32Array<ArrayBuffer>;
  from: Float64Array<ArrayBuffer>;
  to: Float64Array<ArrayBuffer>;

  constructor(operations: number) {
    this.start = new Float64Array(operations);
    this.end = new Float64Array(operations);
    this.nextReady = new Float64Array(operations);
    this.changeover = new Float64Array(operations);
    this.blocker = new Int32Array(operations);
    this.firstPiece = new Int32Array(operations + 1);
    this.person = new Int32Array(2 * operations + 16);
    this.from = new Float64Array(2 * operations + 16);
    this.to = new Float64Array(2 * operations + 16);
  }

  setPiece(piece: number, person: number, from: number, to: number): void {
    if (piece === this.person.length) {
      this.person = doubled(this.person);
      this.from = doubled(this.from);
      this.to = doubled(this.to);
    }
    this.person[piece] = person;
    this.from[piece] = from;
    this.to[piece] = to;
  }

  /** Takes over the operation at that position of the order. Those before it must be the same in both. */
  copyFrom(other: Times, position: number, op: number): void {
    this.start[op] = other.start[op];
    this.end[op] = other.end[op];
    this.nextReady[op] = other.nextReady[op];
    this.changeover[op] = other.changeover[op];
    this.blocker[op] = other.blocker[op];
    const end = other.firstPiece[position + 1];
    for (let piece = other.firstPiece[position]; piece < end; piece++) {
      this.setPiece(piece, other.person[piece], other.from[piece], other.to[piece]);
    }
    this.firstPiece[position + 1] = end;
  }
}
