import type { Plan, Shop } from '@shopcrew/core-model';
import type { Host } from '@shopcrew/task-runner';
import type { MoveOptions } from '../options.ts';
import { RACE } from '../tuning.ts';
import { type Candidate, distinct, inTurns, isUnchanged } from './candidate.ts';
import { figuresOf, gainOf } from './figures.ts';
import type { FoundMoves, Move } from './move.ts';
import { outlookOf } from './outlook.ts';
import { overtimeMoves } from './overtime-moves.ts';
import { peopleMoves } from './people-moves.ts';
import { pricer } from './price.ts';
import { Race } from './race.ts';
import { roundsFor } from './rounds.ts';
import { TrialRunner } from './trial-runner.ts';

/** The most promising first. */
export function candidatesFor(shop: Shop, present: Plan): Candidate[] {
  const outlook = outlookOf(shop, present);
  const people = peopleMoves(outlook);
  // There are more kinds of those, so they take two turns in three.
  const turns = [0, 1].map((turn) => people.filter((_, i) => i % 2 === turn));
  const all = inTurns([turns[0], overtimeMoves(outlook), turns[1]]);
  return distinct(all, (candidate) => candidate).slice(0, RACE.rounds[0].field);
}

/** Tries a manager's moves on a valid shop, from a plan of it. Every trial has that plan's floaters and its roster. */
export async function findMoves(shop: Shop, present: Plan, options: MoveOptions, host: Host): Promise<FoundMoves> {
  const goal = options.goal ?? present.goal ?? 'latest';
  const price = pricer(shop, options);
  const candidates = candidatesFor(shop, present);
  const runner = new TrialRunner(shop, present, goal, options, host);
  const race = new Race(present, goal, runner, price);
  const rounds = candidates.length > 0 ? roundsFor(candidates.length, await runner.room()) : [];
  const results = await race.run(candidates, rounds);

  const { today, tried } = race;
  const { roster, floaters } = present;
  const found = results.map(({ candidate, plan }): Move => ({
    changes: candidate.changes,
    ...(candidate.float.length > 0 && { float: candidate.float }),
    cost: price(candidate),
    gain: gainOf(goal, plan, today),
    after: figuresOf(plan),
  }));
  const untried = candidates.filter((candidate) => !isUnchanged(candidate)).length - tried;
  return {
    moves: { goal, ...(roster && { roster }), today: figuresOf(today), floaters, tried, untried, found },
    todayPlan: today,
    plans: results.map(({ plan }) => plan),
  };
}
