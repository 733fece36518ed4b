import { FLOATING } from '@shopcrew/core-model/indexed';
import { attendedOf, type Floor, type Hand, NO_MACHINE, NOBODY, type Way } from './problem.ts';

const NO_HANDS: Hand[] = [];

/** Who may work at each machine under one allocation. */
export class Crews {
  readonly #floor: Floor;
  /** By machine: the fastest first, and floaters after the others of their speed. */
  readonly #atMachine: Hand[][];
  /** By machine, then team: those of the team, at full speed. Made when first asked for. */
  readonly #ofTeam: (Map<number, Hand[]> | undefined)[] = [];

  constructor(floor: Floor, allocation: Int32Array) {
    const known = new Map<Hand[], Hand[]>();
    const floats = ({ person }: Hand): number => Number(allocation[person] === FLOATING);
    this.#floor = floor;
    this.#atMachine = floor.machines.map(({ hands, group }) => {
      const crew =
        known.get(hands) ??
        hands
          .filter((hand) => allocation[hand.person] === group || floats(hand))
          .sort((a, b) => b.speed - a.speed || floats(a) - floats(b));
      known.set(hands, crew);
      return crew;
    });
  }

  of({ machine, team }: Way): Hand[] {
    if (team === NOBODY) return this.#atMachine[machine];
    this.#ofTeam[machine] ??= byTeam(this.#atMachine[machine]);
    return this.#ofTeam[machine].get(team) ?? NO_HANDS;
  }

  /** Whether the way has someone for its run, if it needs anyone. A running step keeps its person wherever they belong. */
  canDo(op: number, way: Way): boolean {
    const floor = this.#floor;
    return (
      way.machine === NO_MACHINE ||
      attendedOf(floor, op, way) === 0 ||
      floor.isRunning[op] === 1 ||
      this.of(way).length > 0
    );
  }
}

function byTeam(hands: Hand[]): Map<number, Hand[]> {
  const teams = new Map<number, Hand[]>();
  for (const hand of hands) teams.set(hand.team, [...(teams.get(hand.team) ?? []), { ...hand, speed: 100 }]);
  return teams;
}
