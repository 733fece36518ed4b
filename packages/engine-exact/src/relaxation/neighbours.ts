// The changeovers of a machine that few operations may take. Each operation on it follows just one thing: the machine's first
// state, another step, or an operation that the relaxation leaves out. Nothing is followed twice. That decides its changeover.
import { NOTHING } from '@shopcrew/engine-core';
import { requireAtMost } from '../rules/sum.ts';
import { atLeast, isOff, isOn } from '../solver/literal.ts';
import type { Visit } from './gaps.ts';
import type { KnownPlan } from './known-plan.ts';
import { type Labour, requireLabour } from './labour.ts';
import type { ModelBuilder } from './model-builder.ts';
import type { Seat } from './seats.ts';
import type { Station } from './stations.ts';
import type { Step } from './steps.ts';

/** The step comes just after `previous`, an operation or `NOTHING`, while the flag is on. */
export interface Link {
  previous: number;
  visit: Visit;
  flag: number;
}

/** The first piece of each step's changeover, on whichever machine. */
export type ChangeoverPieces = Map<Step, Labour['piece']>;

function pieceOf(builder: ModelBuilder, pieces: ChangeoverPieces, step: Step): Labour['piece'] {
  const { op, hold, start } = step;
  const piece = pieces.get(step) ?? {
    ...hold,
    end: builder.time(0, builder.most(start), (plan) => plan.changeover[op]?.to),
    covering: [],
  };
  pieces.set(step, piece);
  return piece;
}

function requireChangeovers(
  builder: ModelBuilder,
  seats: Seat[],
  pieces: ChangeoverPieces,
  station: Station,
  links: Link[],
): void {
  const { family, machines } = builder.problem;
  const { changeovers, family: first } = machines[station.machines[0]];
  const { step } = links[0].visit;
  const { op } = step;
  const workOf = ({ previous }: Link): number =>
    changeovers.time(previous === NOTHING ? first : family[previous], family[op]);
  for (const work of new Set(links.map(workOf).filter((each) => each > 0))) {
    const flags = links.filter((link) => workOf(link) === work).map(({ flag }) => flag);
    const isNeeded = builder.anyOf(flags, []);
    const paths = step.paths.filter((path) => path.station === station);
    for (const { mode, flag: isTaken, isIn } of paths) {
      const flag = paths.length === 1 ? isNeeded : builder.number(0, 1);
      if (flag !== isNeeded) builder.clauses.push([isOff(isNeeded), isOff(isTaken), isOn(flag)]);
      const pieceIn = (plan: KnownPlan): ReturnType<Labour['pieceIn']> =>
        isIn(plan) && plan.placements[op].setup === work ? plan.changeover[op] : undefined;
      const piece = pieceOf(builder, pieces, step);
      const labour = { op, mode, flag, work, unattended: 0, piece, end: step.start, endsThen: false, pieceIn };
      step.setters.push(...requireLabour(builder, seats, labour));
    }
  }
}

/** Call before the seats are shared, and pass the result to `orderLinks`. */
export function linkVisits(
  builder: ModelBuilder,
  seats: Seat[],
  pieces: ChangeoverPieces,
  station: Station,
  visits: Visit[],
): Link[] {
  const [machine] = station.machines;
  const links = visits.flatMap((visit) => {
    const { op } = visit.step;
    const isRunning = builder.problem.isRunning[op] === 1;
    const own = [NOTHING, ...station.ops.filter((other) => other !== op && !isRunning)].map((previous) => {
      const flag = builder.means(
        builder.choice(),
        (plan) => plan.machine[op] === machine && plan.previous[op] === previous,
      );
      builder.implies(flag, visit.presence);
      return { previous, visit, flag };
    });
    const flags = own.map(({ flag }) => flag);
    builder.clauses.push([isOff(visit.presence), ...flags.map(isOn)]);
    requireAtMost(builder, flags, [], 1);
    if (!isRunning) requireChangeovers(builder, seats, pieces, station, own);
    return own;
  });
  for (const previous of [NOTHING, ...station.ops]) {
    const flags = links.filter((link) => link.previous === previous).map(({ flag }) => flag);
    requireAtMost(builder, flags, [], 1);
  }
  return links;
}

/** Call once the model's orders are made. */
export function orderLinks(builder: ModelBuilder, visits: Visit[], links: Link[]): void {
  const { opens, held, endsBy } = builder.timeWindows.windows;
  for (const { previous, visit, flag } of links.filter((link) => link.previous !== NOTHING)) {
    const earlier = visits.find(({ step }) => step.op === previous);
    if (earlier) {
      builder.implies(flag, earlier.presence);
      builder.implies(flag, builder.before(earlier.step.hold, visit.step.hold));
    } else if (endsBy[previous] < Infinity) builder.clauses.push([isOff(flag)]);
    else builder.clauses.push([isOff(flag), atLeast(visit.step.hold.start, opens[previous] + held[previous])]);
  }
}
