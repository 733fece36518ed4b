// A changeover, or a run with its unattended part. It ends no sooner than if it had, at each moment, the fastest person who could
// be there. Its first piece is known exactly, since nobody may leave work unless they or the machine go: either the whole of it fits
// the stretch in which it begins, or it is cut at that stretch's end. That piece is booked on its person. The rest is on nobody.
import { goesOnAtOnce, type Mode } from '@shopcrew/engine-core';
import { largest, smallest, sum } from '@shopcrew/primitives';
import { atLeast, isOff } from '../solver/literal.ts';
import type { CoveredTask } from './bookings.ts';
import type { FirstPiece, KnownPlan } from './known-plan.ts';
import { requireLag } from './lag.ts';
import type { ModelBuilder } from './model-builder.ts';
import { type Post, postsFor, type Seat } from './seats.ts';
import { isBefore, isThereAllThrough, keepWithin, meetingsOf, type Stretch } from './stretches.ts';

export interface Labour {
  op: number;
  mode: Mode;
  /** It is to be done while this is on. */
  flag: number;
  work: number;
  unattended: number;
  /** Its first piece, with which it starts. */
  piece: CoveredTask & { end: number };
  /** A view by which all of it is over, and whether that is just when. */
  end: number;
  endsThen: boolean;
  /** Undefined if the plan does not have this labour. */
  pieceIn: (plan: KnownPlan) => FirstPiece | undefined;
}

/** One way to begin some labour. */
interface Beginning {
  post: Post;
  isWhole: boolean;
  /** When it may start. One that is cut lasts to the end of its stretch. */
  starts: Stretch[];
}

/** Someone of the seat begins the labour while the flag is on. */
export interface Taker {
  seat: Seat;
  flag: number;
  piece: Labour['piece'];
}

function timeFor(work: number, speed: number): number {
  return work === 0 ? 0 : Math.ceil((100 * work) / speed);
}

function windowOf(builder: ModelBuilder, { piece, end }: Labour): Stretch {
  return { from: builder.least(piece.start), to: builder.most(end) };
}

/** Gives the soonest end, with so many hundredths of the work left at some time. */
function finisherOf(
  { timeWindows }: ModelBuilder,
  { op, mode, unattended }: Labour,
): (time: number, left: number) => number {
  const people = timeWindows.peopleFor(op, mode);
  const machine = timeWindows.timeOn(mode.machine);
  return (time, left) => machine.after(people.after(time, left), 100 * unattended);
}

/** The least time that it takes. Infinity if nobody can do it. */
export function leastTime({ timeWindows }: ModelBuilder, op: number, mode: Mode, work: number): number {
  return timeFor(work, timeWindows.peopleFor(op, mode).peak);
}

/** Whether each machine of the group has one of the fastest to itself all the time. To book them would then add nothing. */
function areAmple(builder: ModelBuilder, { op, mode }: Labour, posts: Post[], window: Stretch): boolean {
  const { machines, isRunning } = builder.problem;
  const { group, availability } = machines[mode.machine];
  const fastest = largest(posts.map(({ speed }) => speed));
  const sure = posts.filter(
    (post) => post.seat.place === group && post.speed === fastest && isThereAllThrough(post.availability, window),
  );
  const count = sum(sure.map(({ seat }) => builder.least(seat.bookings.capacity)));
  const needed = machines.filter((machine) => machine.group === group).length;
  return !isRunning[op] && count >= needed && isThereAllThrough(availability, window);
}

/** Undefined if they are too many to list. */
function beginningsOf(builder: ModelBuilder, labour: Labour, post: Post): Beginning[] | undefined {
  const { problem } = builder;
  const window = windowOf(builder, labour);
  const { availability } = problem.machines[labour.mode.machine];
  const meetings = meetingsOf(post.availability, availability, window);
  if (!meetings) return undefined;
  const length = timeFor(labour.work, post.speed);
  const isAtOnce = problem.isRunning[labour.op] === 1 && goesOnAtOnce(problem, labour.op, labour.mode, post);
  const latest = isAtOnce ? 0 : builder.most(labour.piece.start);
  const whole = meetings.map(({ from, to }) => ({ from, to: Math.min(to - length, latest) + 1 }));
  const cut = meetings
    .filter(({ to }) => to < window.to)
    .map(({ from, to }) => ({ from: Math.max(from, to - length + 1), to }));
  return [whole, cut]
    .map((starts) => ({
      post,
      isWhole: starts === whole,
      starts: starts.filter(({ from, to }) => from < to && from <= latest),
    }))
    .filter(({ starts }) => starts.length > 0);
}

function begin(builder: ModelBuilder, labour: Labour, { post, isWhole, starts }: Beginning, flag: number): number {
  const { piece, work, end, unattended } = labour;
  const length = timeFor(work, post.speed);
  const least = isWhole ? length : 1;
  keepWithin(builder, flag, piece.start, starts);
  builder.separate(piece.start, least, piece.end, flag);
  builder.separate(piece.end, -length, piece.start, flag);
  if (piece.end !== end) builder.separate(piece.end, unattended, end, flag);
  if (isWhole) return least;
  for (const { from, to } of starts) {
    builder.clauses.push([isOff(flag), isBefore(piece.start, from), atLeast(piece.end, to)]);
  }
  const finish = finisherOf(builder, labour);
  const after = (time: number): number => {
    const stretch = starts.find(({ to }) => to > time);
    if (!stretch) return Infinity;
    return finish(stretch.to, 100 * work - post.speed * (stretch.to - Math.max(time, stretch.from)));
  };
  requireLag(builder, { flag, from: piece.start, to: end, after });
  return least;
}

function bookFirstPiece(builder: ModelBuilder, labour: Labour, beginnings: Beginning[]): Taker[] {
  const flags = builder.splitInto(labour.flag, beginnings.length);
  const isOneSeat = beginnings.every(({ post }) => post.seat === beginnings[0].post.seat);
  return beginnings.map((beginning, i) => {
    const { seat } = beginning.post;
    const flag = builder.means(flags[i], (plan) => {
      const piece = labour.pieceIn(plan);
      return piece?.isWhole === beginning.isWhole && seat.holds(piece.person, plan.allocation);
    });
    const duration = begin(builder, labour, beginning, flag);
    seat.bookings.add(labour.piece, { presence: isOneSeat ? labour.flag : flag, flag, duration });
    return { seat, flag, piece: labour.piece };
  });
}

/** Its length, whoever does it. */
function requireLength(builder: ModelBuilder, labour: Labour, posts: Post[]): void {
  const { op, mode, flag, work, unattended, piece, end } = labour;
  const window = windowOf(builder, labour);
  builder.separate(piece.start, leastTime(builder, op, mode, work) + unattended, end, flag);
  if (
    [builder.problem.machines[mode.machine], ...posts].some(
      ({ availability }) => !isThereAllThrough(availability, window),
    )
  ) {
    const finish = finisherOf(builder, labour);
    requireLag(builder, { flag, from: piece.start, to: end, after: (time) => finish(time, 100 * work) });
  } else if (labour.endsThen) {
    const slowest = smallest(posts.map(({ speed }) => speed));
    builder.separate(end, 0 - timeFor(work, slowest) - unattended, piece.start, flag);
  }
}

/** Returns who may begin it: nobody, if it is not booked. */
export function requireLabour(builder: ModelBuilder, seats: Seat[], labour: Labour): Taker[] {
  const { op, mode, flag, work, unattended, piece, end } = labour;
  const posts = work > 0 ? postsFor(builder, seats, op, mode) : [];
  if (work > 0 && (posts.length === 0 || leastTime(builder, op, mode, work) === Infinity)) {
    builder.clauses.push([isOff(flag)]);
    return [];
  }
  requireLength(builder, labour, posts);
  const window = windowOf(builder, labour);
  if (work === 0 || areAmple(builder, labour, posts, window)) return [];
  const lists = posts.map((post) => beginningsOf(builder, labour, post));
  if (!lists.every((list) => list !== undefined)) return [];
  if (unattended > 0 && !isThereAllThrough(builder.problem.machines[mode.machine].availability, window)) {
    const machine = builder.timeWindows.timeOn(mode.machine);
    requireLag(builder, { flag, from: piece.end, to: end, after: (time) => machine.after(time, 100 * unattended) });
  }
  return bookFirstPiece(builder, labour, lists.flat());
}
