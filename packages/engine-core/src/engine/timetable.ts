/** A plan in numbers, as engines hand it to the planner and to each other. Everything is numbered in the order of the shop file. */
export interface Timetable {
  /** By person: their group, `FLOATING` or `UNASSIGNED`. */
  allocation: Int32Array;
  /** By operation: its machine or `NO_MACHINE`, and when its run starts and ends. */
  machine: Int32Array;
  start: Float64Array;
  end: Float64Array;
  /** By job. */
  completion: Float64Array;
  /** By operation, with one more entry for the end. */
  firstPiece: Int32Array;
  /** By piece of work. One that ends by its operation's start is of the changeover. */
  person: ArrayLike<number>;
  from: ArrayLike<number>;
  to: ArrayLike<number>;
}
