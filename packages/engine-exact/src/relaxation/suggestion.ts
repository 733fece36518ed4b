// Turns a solution of the relaxation into choices for `Schedule`, which makes a sound plan of them or none.
import { choicesOf, NOBODY, orderByTime, type Sketch, type Solution, type Wish, wishFor } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { onValue } from '../solver/literal.ts';
import type { Taker } from './labour.ts';
import type { RelaxedModel } from './relaxed-model.ts';
import type { Seat } from './seats.ts';
import type { Step } from './steps.ts';

/** Takes, until `end`, whichever of the units has been free for longest. `freeAt` is by unit. */
function takeFirstFree(units: readonly number[], freeAt: Float64Array, end: number): number {
  const unit = units.reduce((first, each) => (freeAt[each] < freeAt[first] ? each : first));
  freeAt[unit] = end;
  return unit;
}

function seatedIn(seats: Seat[], values: Float64Array): Map<Seat, number[]> {
  const times = new Map<number[], number>();
  return new Map(
    seats.map((seat) => {
      const first = times.get(seat.people) ?? 0;
      const end = first + values[seat.bookings.capacity];
      times.set(seat.people, end);
      return [seat, seat.people.slice(first, end)];
    }),
  );
}

/** `values` are by view. The operations that the relaxation leaves out come last, and keep their modes in `known`. */
export function suggestionOf({ builder, seats, steps }: RelaxedModel, values: Float64Array, known: Solution): Sketch {
  const { problem } = builder;
  const isOn = ({ flag }: { flag: number }): boolean => values[flag] >= onValue(flag);
  const { mode: modes, wishes } = choicesOf(problem, known);
  const allocation = new Int32Array(problem.people.length);
  const setter = modes.map(() => NOBODY);
  const runner = modes.map((_, op) => wishes[op]?.runners[0].person ?? NOBODY);
  const seated = seatedIn(seats, values);
  for (const [{ place }, people] of seated) for (const person of people) allocation[person] = place;

  const machineFree = new Float64Array(problem.machines.length);
  const byHold = (a: Step, b: Step): number => values[a.hold.start] - values[b.hold.start];
  for (const { op, paths, end } of [...steps.values()].sort(byHold)) {
    const { mode, station } = paths.find(isOn) ?? paths[0];
    const machine = station ? takeFirstFree(station.machines, machineFree, values[end]) : mode.machine;
    modes[op] = problem.modes[op].findIndex((each) => each.machine === machine && each.team === mode.team);
  }

  const personFree = new Float64Array(problem.people.length);
  const pieces = [...steps.values()].flatMap(({ op, setters, runners }) => {
    const taken = (takers: Taker[], who: Int32Array): (Taker & { op: number; who: Int32Array })[] =>
      takers
        .filter(isOn)
        .slice(0, 1)
        .map((taker) => ({ ...taker, op, who }));
    return [...taken(setters, setter), ...taken(runners, runner)];
  });
  for (const { op, who, seat, piece } of pieces.sort((a, b) => values[a.piece.start] - values[b.piece.start])) {
    const people = seated.get(seat) ?? [];
    who[op] = people.length > 0 ? takeFirstFree(people, personFree, values[piece.end]) : NOBODY;
  }

  const starts = known.start.map((_, op) => {
    const step = steps.get(op);
    return step ? values[step.start] : Number.MAX_SAFE_INTEGER;
  });
  const wishOf = (op: number): Wish =>
    wishFor(setter[op], runner[op], problem.isRunning[op] && steps.has(op) ? starts[op] : 0);
  return {
    allocation,
    mode: modes,
    wishes: range(problem.operationCount).map(wishOf),
    order: orderByTime(problem, starts),
  };
}
