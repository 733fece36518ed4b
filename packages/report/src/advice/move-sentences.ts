// Changes to a shop, and a manager's moves, in words. A move's figures are those of plans that were found: none is a bound.
import type { Goal, ShopChange, When } from '@shopcrew/core-model';
import { momentParts, parseDue, parseMoment } from '@shopcrew/core-model/time';
import { count, formatNumber, joinWords, listNames, shorten } from '@shopcrew/primitives';
import type { Move, MoveAdvice, PlanFigures } from '@shopcrew/workforce-advice';
import type { TimeFormat } from '../time/time-format.ts';

type Overtime = ShopChange & { kind: 'overtime' };

/** Everyone in a move is named. */
const MOST_NAMES = 12;
const DAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

function nameOf(id: string): string {
  return shorten(id, 40);
}

function dayOf(date: string): string {
  const moment = parseMoment(`${date}T00:00`);
  if (moment === undefined) return nameOf(date);
  const { weekday, day, month } = momentParts(moment);
  return `${DAY_NAMES.find((name) => name.startsWith(weekday)) ?? weekday} ${day} ${month}`;
}

function momentOf(when: When, side: 'start' | 'end', time: TimeFormat): string {
  if (typeof when === 'number') return time.moment(when, side);
  return time.clock && parseDue(when) !== undefined ? time.moment(0, side, when) : nameOf(when);
}

/** The same people at the same hours, on one day or several. */
function describeOvertime(days: Overtime[]): string {
  const [{ workers, from, to }] = days;
  const dates = joinWords(days.map(({ date }) => dayOf(date)));
  return `overtime for ${listNames(workers, MOST_NAMES)} on ${dates}, ${nameOf(from)} to ${nameOf(to)}`;
}

function describeJobChange({ job, due, weight }: ShopChange & { kind: 'job' }, time: TimeFormat): string {
  const parts = [
    ...(due === undefined ? [] : [`is due ${momentOf(due, 'end', time)}`]),
    ...(weight === undefined ? [] : [`has a weight of ${formatNumber(weight)}`]),
  ];
  return `${nameOf(job)} ${joinWords(parts) || 'stays as it is'}`;
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "Train Ana on Milling", without a full stop. `time` is that of the shop before the change. */
export function describeShopChange(change: ShopChange, time: TimeFormat): string {
  const who = 'workers' in change ? listNames(change.workers, MOST_NAMES) : '';
  const between = (from: When, to: When): string =>
    `from ${momentOf(from, 'start', time)} to ${momentOf(to, 'end', time)}`;
  switch (change.kind) {
    case 'train':
      return `Train ${who} on ${nameOf(change.machineGroup)}`;
    case 'hire':
      return `Hire 1 person for ${nameOf(change.machineGroup)}${change.shift === undefined ? '' : ` on shift ${nameOf(change.shift)}`}`;
    case 'shift':
      return change.shift === null ? `Put ${who} on every shift` : `Move ${who} to shift ${nameOf(change.shift)}`;
    case 'overtime':
      return capitalised(describeOvertime([change]));
    case 'leave':
      return `Leave for ${who} ${between(change.from, change.to)}`;
    case 'down':
      return `${listNames(change.machines, MOST_NAMES)} down ${between(change.from, change.to)}`;
    case 'job':
      return describeJobChange(change, time);
    case 'order':
      return `A new order, ${nameOf(change.job.id)}, due ${momentOf(change.job.due, 'end', time)}`;
  }
}

/** "Train Ana on Milling, and let them float", without a full stop. */
function describeMoveChanges({ changes, float = [] }: Pick<Move, 'changes' | 'float'>, time: TimeFormat): string {
  const series = new Map<string, Overtime[]>();
  for (const change of changes.filter((each) => each.kind === 'overtime')) {
    const key = JSON.stringify([change.workers, change.from, change.to]);
    series.set(key, [...(series.get(key) ?? []), change]);
  }
  const areNamed = changes.length === 1 && 'workers' in changes[0] && changes[0].workers.join() === float.join();
  const parts = [
    ...changes.filter(({ kind }) => kind !== 'overtime').map((change) => describeShopChange(change, time)),
    ...[...series.values()].map(describeOvertime),
    ...(float.length > 0 ? [`let ${areNamed ? 'them' : listNames(float, MOST_NAMES)} float`] : []),
  ];
  return capitalised(parts.join(', and '));
}

function isWeighted(...figures: PlanFigures[]): boolean {
  return figures.some(({ lateJobs, weightedLateJobs }) => lateJobs !== weightedLateJobs);
}

/** Nothing, if it stays as it is. */
function fromTo(what: string, before: number, after: number, write: (value: number) => string): string[] {
  return after === before
    ? []
    : [`${what} ${after < before ? 'falls' : 'rises'} from ${write(before)} to ${write(after)}`];
}

/** Follows a denial of late jobs. A move's figures do not count a job that misses its date while the shop is closed. */
function inWhichHours(time: TimeFormat): string {
  return time.due.mayBeLateWhileClosed() ? ' in working hours' : '';
}

function describeLateCount(
  { lateJobs: before }: PlanFigures,
  { lateJobs: after }: PlanFigures,
  time: TimeFormat,
): string {
  if (after === before) return `still ${count(before, 'late job')}`;
  return `${count(before, 'late job becomes', 'late jobs become')} ${after === 0 ? `none${inWhichHours(time)}` : formatNumber(after)}`;
}

/** How the goal's figures change, in its own order. */
function describeAmounts(goal: Goal, today: PlanFigures, after: PlanFigures, time: TimeFormat): string[] {
  const weighted = isWeighted(today, after);
  const worst = fromTo('the worst lateness', today.lmax, after.lmax, time.span);
  const totalName = `the ${weighted ? 'weighted' : 'total'} lateness`;
  const total = fromTo(totalName, today.weightedLateness, after.weightedLateness, time.span);
  if (goal === 'count') {
    const weight = fromTo('the weight of the late jobs', today.weightedLateJobs, after.weightedLateJobs, formatNumber);
    return weighted ? [...weight, ...total] : total;
  }
  if (today.lateJobs === 1 && after.lateJobs === 1 && !weighted) return worst;
  return goal === 'latest' ? [...worst, ...total] : [...total, ...worst];
}

/** What to do, and what it gains. It does not say the cost. */
export function describeMove(move: Move, { goal, today }: MoveAdvice, time: TimeFormat): string {
  const { after } = move;
  const headline = `${describeMoveChanges(move, time)}: ${describeLateCount(today, after, time)}.`;
  const amounts = after.lateJobs === 0 ? [] : describeAmounts(goal, today, after, time);
  return amounts.length === 0 ? headline : `${headline} ${capitalised(amounts.join(', and '))}.`;
}

function describeToday({ today, floaters }: MoveAdvice, time: TimeFormat): string {
  const { lateJobs, lmax, totalLateness } = today;
  const floating = floaters.length > 0 ? `, with ${listNames(floaters)} floating,` : '';
  const opening = `The best plan found for the shop as it is${floating} has`;
  if (lateJobs === 0) {
    const hours = inWhichHours(time);
    return `${opening} no late job${hours}, so no move ${hours ? 'was tried' : 'is needed'}.`;
  }
  const weighted = isWeighted(today) ? ` With weights that is ${time.span(today.weightedLateness)}.` : '';
  if (lateJobs === 1) return `${opening} 1 late job, by ${time.span(lmax)}.${weighted}`;
  return `${opening} ${count(lateJobs, 'late job')}, by ${time.span(lmax)} at worst and ${time.span(totalLateness)} in all.${weighted}`;
}

function describeSearch({ tried, untried, found }: MoveAdvice): string {
  if (tried === 0) {
    return untried > 0
      ? 'The search was too short to try any move.'
      : 'No move was tried, since the plan shows no place where more people or overtime would help.';
  }
  const trials = `${count(tried, 'move was', 'moves were')} tried${untried > 0 ? `, and a longer search would try ${formatNumber(untried)} more` : ''}.`;
  if (found.length === 0) {
    return `${trials} None did clearly better than more search alone, which does not prove that none can.`;
  }
  if (found.length === 1) return `${trials} This one was found to help, but is not proved best.`;
  return `${trials} These were found to help, but are not proved best. Each stands alone, and the most gain for the cost is first.`;
}

/** What stands before the list of moves, or in its place. */
export function describeMoves(moves: MoveAdvice, time: TimeFormat): string {
  const today = describeToday(moves, time);
  return moves.today.lateJobs === 0 ? today : `${today} ${describeSearch(moves)}`;
}
