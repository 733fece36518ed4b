import { NOBODY } from '../problem/problem.ts';

/** All that is chosen. The times follow from placing the operations on a schedule, in this order. */
export interface Solution {
  /** By person: their group, `FLOATING` or `UNASSIGNED`. */
  allocation: Int32Array;
  /** The operations, each after those that it waits for, and the running ones first. */
  order: Int32Array;
  /** By operation: the position of the way that it takes. */
  mode: Int32Array;
  /** By operation: who begins its changeover, who begins its run, and who takes either up again. `NOBODY` is whoever ends it soonest. */
  setter: Int32Array;
  runner: Int32Array;
  relief: Int32Array;
  /** By operation: its run begins no sooner. */
  notBefore: Float64Array;
  /** By operation: who does each of its pieces, and from when at the soonest. They hold a plan still, and a copy has none. */
  pins?: Pin[][];
}

export interface Pin {
  person: number;
  from: number;
}

export function emptySolution(operations: number, allocation: Int32Array): Solution {
  const nobody = (): Int32Array => new Int32Array(operations).fill(NOBODY);
  return {
    allocation,
    order: new Int32Array(operations),
    mode: new Int32Array(operations),
    setter: nobody(),
    runner: nobody(),
    relief: nobody(),
    notBefore: new Float64Array(operations),
  };
}

export function copySolution({ allocation, order, mode, setter, runner, relief, notBefore }: Solution): Solution {
  return {
    allocation: allocation.slice(),
    order: order.slice(),
    mode: mode.slice(),
    setter: setter.slice(),
    runner: runner.slice(),
    relief: relief.slice(),
    notBefore: notBefore.slice(),
  };
}
