// When one operation of a job moves, the rest of the job follows it. Otherwise a job that has got ahead would only wait at its
// next machine, and one that has fallen behind would hold up all others there. The times used are those from before the change.
import { lastOf } from '@shopcrew/engine-core';
import type { Random } from '@shopcrew/primitives';
import type { Line } from './line.ts';
import { CHANGES } from './tuning.ts';

/** Of two operations that want a machine, the one whose middle comes first gets it. The middles are moved by this share. */
function drawBias(random: Random): number {
  return CHANGES.bias * (random.fraction() - 0.5);
}

/** The furthest step that `op` must pass in the line, going back (-1) or on (1), to stand among those that start at `time`. */
function stepAt({ order, position, end, duration }: Line, op: number, time: number, direction: number): number {
  let found = op;
  for (let at = position[op] + direction; at >= 0 && at < order.length; at += direction) {
    const step = order[at];
    if ((time - end[step] + duration[step]) * direction <= 0) break;
    found = step;
  }
  return found;
}

/** Brings forward the operations after `moved`, which is now to end at `ends`. False on a cycle. */
export function pullRest(line: Line, moved: number, ends: number, random: Random): boolean {
  const { layout, end, duration, posting, machinePrevious } = line;
  const { job, operationCount } = layout.problem;
  const bias = drawBias(random);
  let ready = ends;
  for (let op = moved + 1; op <= lastOf(layout.problem, job[moved]); op++) {
    const middle = ready + (0.5 - bias) * duration[op];
    let after = machinePrevious[op];
    while (after < operationCount && job[after] !== job[op] && end[after] - (0.5 - bias) * duration[after] > middle) {
      after = machinePrevious[after];
    }
    if (after !== machinePrevious[op] && !line.putAhead(op, posting[op], line.machineNext[after])) return false;
    const start = Math.max(ready, end[after]);
    if (line.people) line.bringAhead(op, stepAt(line, op, start, -1));
    ready = start + duration[op];
  }
  return true;
}

/** Puts off the operations after `moved`, which is now to end at `ends`. False on a cycle. */
export function pushRest(line: Line, moved: number, ends: number, random: Random): boolean {
  const { layout, end, duration, machinePrevious, machineNext } = line;
  const { job, operationCount } = layout.problem;
  const bias = drawBias(random);
  let ready = ends;
  for (let op = moved + 1; op <= lastOf(layout.problem, job[moved]); op++) {
    const middle = ready + (0.5 - bias) * duration[op];
    let after = machinePrevious[op];
    for (let next = machineNext[op]; next < operationCount && job[next] !== job[op]; next = machineNext[next]) {
      if (Math.max(end[layout.jobPrevious[next]], end[after]) + (0.5 + bias) * duration[next] >= middle) break;
      after = next;
    }
    if (after !== machinePrevious[op] && !line.putBehind(op, after)) return false;
    const start = Math.max(ready, end[after]);
    if (line.people) line.sendBehind(op, stepAt(line, op, start, 1));
    ready = start + duration[op];
  }
  return true;
}
