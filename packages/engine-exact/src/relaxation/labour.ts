// A changeover, or a run with its unattended part. It ends no sooner than if it had, at each moment, the fastest person who could
// be there. Its first piece is known exactly, since nobody may leave work unless they or the machine go: either the whole of it fits
// the stretch in which it begins, or it is cut at that stretch's end. That piece is booked on its person. The rest is on nobody.
import { goesOnAtOnce, type Way } from '@shopcrew/engine-core';
import { largest, smallest, sum } from '@shopcrew/primitives';
import { atLeast, isOff } from '../solver/literal.ts';
import type { Span } from './bookings.ts';
import type { Draft } from './model-builder.ts';
import type { FirstPiece, KnownPlan } from './known-plan.ts';
import { requireLag } from './lag.ts';
import { type Post, postsFor, type Seat } from './seats.ts';
import { isBefore, isThereAllThrough, keepWithin, meetingsOf, type Stretch } from './stretches.ts';

export interface Labour {
  op: number;
  way: Way;
  /** It is to be done while this is on. */
  flag: number;
  work: number;
  unattended: number;
  /** Its first piece, with which it starts. */
  piece: Span & { end: number };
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

function windowOf(draft: Draft, { piece, end }: Labour): Stretch {
  return { from: draft.least(piece.start), to: draft.most(end) };
}

/** Gives the soonest end, with so many hundredths of the work left at some time. */
function finisherOf({ leeway }: Draft, { op, way, unattended }: Labour): (time: number, left: number) => number {
  const people = leeway.peopleFor(op, way);
  const machine = leeway.timeOn(way.machine);
  return (time, left) => machine.after(people.after(time, left), 100 * unattended);
}

/** The least time that it takes. Infinity if nobody can do it. */
export function leastTime({ leeway }: Draft, op: number, way: Way, work: number): number {
  return timeFor(work, leeway.peopleFor(op, way).peak);
}

/** Whether each machine of the group has one of the fastest to itself all the time. To book them would then add nothing. */
function areAmple(draft: Draft, { op, way }: Labour, posts: Post[], window: Stretch): boolean {
  const { machines, isRunning } = draft.floor;
  const { group, presence } = machines[way.machine];
  const fastest = largest(posts.map(({ speed }) => speed));
  const sure = posts.filter(
    (post) => post.seat.place === group && post.speed === fastest && isThereAllThrough(post.presence, window),
  );
  const count = sum(sure.map(({ seat }) => draft.least(seat.bookings.capacity)));
  const needed = machines.filter((machine) => machine.group === group).length;
  return !isRunning[op] && count >= needed && isThereAllThrough(presence, window);
}

/** Undefined if they are too many to list. */
function beginningsOf(draft: Draft, labour: Labour, post: Post): Beginning[] | undefined {
  const { floor } = draft;
  const window = windowOf(draft, labour);
  const { presence } = floor.machines[labour.way.machine];
  const meetings = meetingsOf(post.presence, presence, window);
  if (!meetings) return undefined;
  const length = timeFor(labour.work, post.speed);
  const isAtOnce = floor.isRunning[labour.op] === 1 && goesOnAtOnce(floor, labour.op, labour.way, post);
  const latest = isAtOnce ? 0 : draft.most(labour.piece.start);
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

function begin(draft: Draft, labour: Labour, { post, isWhole, starts }: Beginning, flag: number): number {
  const { piece, work, end, unattended } = labour;
  const length = timeFor(work, post.speed);
  const least = isWhole ? length : 1;
  keepWithin(draft, flag, piece.start, starts);
  draft.separate(piece.start, least, piece.end, flag);
  draft.separate(piece.end, -length, piece.start, flag);
  if (piece.end !== end) draft.separate(piece.end, unattended, end, flag);
  if (isWhole) return least;
  for (const { from, to } of starts) {
    draft.clauses.push([isOff(flag), isBefore(piece.start, from), atLeast(piece.end, to)]);
  }
  const finish = finisherOf(draft, labour);
  const after = (time: number): number => {
    const stretch = starts.find(({ to }) => to > time);
    if (!stretch) return Infinity;
    return finish(stretch.to, 100 * work - post.speed * (stretch.to - Math.max(time, stretch.from)));
  };
  requireLag(draft, { flag, from: piece.start, to: end, after });
  return least;
}

function bookFirstPiece(draft: Draft, labour: Labour, beginnings: Beginning[]): Taker[] {
  const flags = draft.splitInto(labour.flag, beginnings.length);
  const isOneSeat = beginnings.every(({ post }) => post.seat === beginnings[0].post.seat);
  return beginnings.map((beginning, i) => {
    const { seat } = beginning.post;
    const flag = draft.means(flags[i], (plan) => {
      const piece = labour.pieceIn(plan);
      return piece?.isWhole === beginning.isWhole && seat.holds(piece.person, plan.allocation);
    });
    const duration = begin(draft, labour, beginning, flag);
    seat.bookings.add(labour.piece, { presence: isOneSeat ? labour.flag : flag, flag, duration });
    return { seat, flag, piece: labour.piece };
  });
}

/** Its length, whoever does it. */
function requireLength(draft: Draft, labour: Labour, posts: Post[]): void {
  const { op, way, flag, work, unattended, piece, end } = labour;
  const window = windowOf(draft, labour);
  draft.separate(piece.start, leastTime(draft, op, way, work) + unattended, end, flag);
  if ([draft.floor.machines[way.machine], ...posts].some(({ presence }) => !isThereAllThrough(presence, window))) {
    const finish = finisherOf(draft, labour);
    requireLag(draft, { flag, from: piece.start, to: end, after: (time) => finish(time, 100 * work) });
  } else if (labour.endsThen) {
    const slowest = smallest(posts.map(({ speed }) => speed));
    draft.separate(end, 0 - timeFor(work, slowest) - unattended, piece.start, flag);
  }
}

/** Returns who may begin it: nobody, if it is not booked. */
export function requireLabour(draft: Draft, seats: Seat[], labour: Labour): Taker[] {
  const { op, way, flag, work, unattended, piece, end } = labour;
  const posts = work > 0 ? postsFor(draft, seats, op, way) : [];
  if (work > 0 && (posts.length === 0 || leastTime(draft, op, way, work) === Infinity)) {
    draft.clauses.push([isOff(flag)]);
    return [];
  }
  requireLength(draft, labour, posts);
  const window = windowOf(draft, labour);
  if (work === 0 || areAmple(draft, labour, posts, window)) return [];
  const lists = posts.map((post) => beginningsOf(draft, labour, post));
  if (!lists.every((list) => list !== undefined)) return [];
  if (unattended > 0 && !isThereAllThrough(draft.floor.machines[way.machine].presence, window)) {
    const machine = draft.leeway.timeOn(way.machine);
    requireLag(draft, { flag, from: piece.end, to: end, after: (time) => machine.after(time, 100 * unattended) });
  }
  return bookFirstPiece(draft, labour, lists.flat());
}
