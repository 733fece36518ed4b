// What any order on a machine with changeovers implies. From one operation to a later one, the machine goes through changeovers and
// perhaps other operations, so the gap between them is at least a shortest path through the families (Floyd, 1962).
import { NOBODY } from '@shopcrew/engine-core';
import { largest, smallest } from '@shopcrew/primitives';
import { ALWAYS, atLeast, isOff, isOn, opposite } from '../solver/literal.ts';
import type { ModelBuilder } from './model-builder.ts';
import type { Station } from './stations.ts';
import type { Step } from './steps.ts';

/** A step that is on the machine while the flag is on. */
export interface Visit {
  step: Step;
  presence: number;
}

/** Gives the least time from the end of work of one family to the start of a run of another. */
function gapsOn(
  { problem, timeWindows }: ModelBuilder,
  { machines, ops }: Station,
): (from: number, to: number) => number {
  const { changeovers, operators, family: first } = problem.machines[machines[0]];
  const hasNamed = ops.some((op) => problem.modes[op].some(({ team }) => team !== NOBODY));
  const fastest = largest([hasNamed ? 100 : 1, ...operators.map(({ speed }) => speed)]);
  const families = [...new Set([first, ...ops.map((op) => problem.family[op])])];
  const gap = families.map((from) => families.map((to) => Math.ceil((100 * changeovers.time(from, to)) / fastest)));
  families.forEach((family, via) => {
    const stay = smallest(ops.filter((op) => problem.family[op] === family).map((op) => timeWindows.windows.held[op]));
    for (const row of gap) {
      for (let to = 0; to < row.length; to++) row[to] = Math.min(row[to], row[via] + stay + gap[via][to]);
    }
  });
  return (from, to) => gap[families.indexOf(from)][families.indexOf(to)];
}

function requireOrder(builder: ModelBuilder, machine: number, pair: Visit[], gaps: number[]): void {
  const absent = pair.map(({ presence }) => isOff(presence));
  const first = builder.choice();
  const flags = [first, pair.every(({ presence }) => presence === ALWAYS) ? opposite(first) : builder.choice()];
  builder.clauses.push([...absent, ...flags.map(isOn)]);
  flags.forEach((flag, i) => {
    const earlier = pair[i].step;
    const later = pair[1 - i].step;
    const before = builder.before(earlier.hold, later.hold);
    builder.means(
      flag,
      ({ machine: on, placements }) =>
        on[earlier.op] === machine &&
        on[later.op] === machine &&
        placements[earlier.op].start < placements[later.op].start,
    );
    for (const implied of [before, ...pair.map(({ presence }) => presence)]) builder.implies(flag, implied);
    builder.clauses.push([...absent, isOff(before), isOn(flag)]);
    builder.separate(earlier.end, gaps[i], later.start, flag);
  });
}

/** Call once the model's orders are made. */
export function requireGaps(builder: ModelBuilder, station: Station, visits: Visit[]): void {
  const { family, isRunning, machines } = builder.problem;
  const [machine] = station.machines;
  const gap = gapsOn(builder, station);
  // A running step needs no changeover, so the machine may begin with its family.
  const given = [machines[machine].family, ...station.ops.filter((op) => isRunning[op]).map((op) => family[op])];
  visits.forEach((a, i) => {
    const own = family[a.step.op];
    builder.clauses.push([isOff(a.presence), atLeast(a.step.start, smallest(given.map((from) => gap(from, own))))]);
    for (const b of visits.slice(i + 1)) {
      const gaps = [gap(own, family[b.step.op]), gap(family[b.step.op], own)];
      if (largest(gaps) > 0) requireOrder(builder, machine, [a, b], gaps);
    }
  });
}
