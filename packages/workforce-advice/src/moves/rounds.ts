import { sum } from '@shopcrew/primitives';
import { RACE } from '../tuning.ts';

export interface Round {
  /** How many moves it plans. */
  field: number;
  weight: number;
}

/** The trials of the rounds, each counted as `amount` says, and then one more for each move of the last. */
export function trialsIn(rounds: Round[], amount: (round: Round) => number): number {
  const backs = rounds.slice(-1).map((round) => round.field * amount(round));
  return sum([...rounds.map((round) => (round.field + RACE.seeds) * amount(round)), ...backs]);
}

/** The first `count` rounds, with fields for so many moves at that scale. One in the middle that would drop no move is left out. */
function scaled(count: number, moves: number, scale: number): Round[] {
  return RACE.rounds
    .slice(0, count)
    .map(({ field, weight }) => ({ field: Math.min(moves, Math.ceil(field * scale)), weight }))
    .filter(({ field }, i) => i === 0 || i === count - 1 || field < moves);
}

/** For so many moves, in no more trials than `room`: a smaller field first, and then fewer rounds. None if not one move fits. */
export function roundsFor(moves: number, room: number): Round[] {
  const [{ field: most }] = RACE.rounds;
  for (let count = RACE.rounds.length; count > 0; count--) {
    const fewest = count > 1 ? Math.ceil(most / 2) : 1;
    for (let first = most; first >= fewest; first--) {
      const rounds = scaled(count, moves, first / most);
      if (trialsIn(rounds, () => 1) <= room) return rounds;
    }
  }
  return [];
}
