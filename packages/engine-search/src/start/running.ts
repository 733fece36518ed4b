import { matchPeople } from '@shopcrew/core-model/indexed';
import { CREW } from '@shopcrew/engine-classic';
import {
  attendedOf,
  beginnersOf,
  type Floor,
  goesOnAtOnce,
  type Hand,
  NO_MACHINE,
  NOBODY,
  type Solution,
  unattendedOf,
} from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';

/** Those who may begin a running step by that way. Its own person comes first, then who is there at time 0, then the group's own. */
function ableHands(floor: Floor, { op, team }: Floor['running'][number], way: number, allocation: Int32Array): Hand[] {
  const { group } = floor.machines[floor.ways[op][way].machine];
  const cost = (hand: Hand): number =>
    4 * Number(hand.team !== team) + 2 * Number(hand.presence.from(0) > 0) + Number(allocation[hand.person] !== group);
  return beginnersOf(floor, op, floor.ways[op][way]).sort((a, b) => cost(a) - cost(b));
}

/** Gives each running step a machine and a person of its own. Returns a step for which that failed, if there is one. */
export function settleRunning(floor: Floor, solution: Solution): number | undefined {
  const steps = floor.running.filter(({ op }) => floor.ways[op][0].machine !== NO_MACHINE);
  const isAttended = (op: number, way: number): boolean => attendedOf(floor, op, floor.ways[op][way]) > 0;
  const taken = new Set<number>();
  let tries = 0;
  let failed: number | undefined;

  function findPeople(): boolean {
    const mayWait = (step: Floor['running'][number]): number => {
      const way = floor.ways[step.op][solution.way[step.op]];
      return Number(beginnersOf(floor, step.op, way).some((hand) => !goesOnAtOnce(floor, step.op, way, hand)));
    };
    // The matching leaves out the last first.
    const attended = steps.filter(({ op }) => isAttended(op, solution.way[op])).sort((a, b) => mayWait(a) - mayWait(b));
    const able = attended.map((step) => ableHands(floor, step, solution.way[step.op], solution.allocation));
    const matched = matchPeople(able.map((hands) => hands.map(({ person }) => person)));
    attended.forEach(({ op }, i) => {
      // Someone can come in turn to several steps that need not go on at once.
      const later = able[i].find((hand) => !goesOnAtOnce(floor, op, floor.ways[op][solution.way[op]], hand));
      solution.runner[op] = matched[i] >= 0 ? matched[i] : (later?.person ?? NOBODY);
    });
    failed = attended.find(({ op }) => solution.runner[op] === NOBODY)?.op;
    return failed === undefined;
  }

  function chooseWays(left: Floor['running']): boolean {
    const step = left.at(0);
    if (!step) return findPeople();
    for (const way of range(floor.ways[step.op].length)) {
      const own = floor.ways[step.op][way];
      const holdsMachine = attendedOf(floor, step.op, own) + unattendedOf(floor, step.op, own) > 0;
      const machine = holdsMachine ? own.machine : NO_MACHINE;
      if (holdsMachine && taken.has(machine)) continue;
      if (isAttended(step.op, way) && ableHands(floor, step, way, solution.allocation).length === 0) continue;
      solution.way[step.op] = way;
      taken.add(machine);
      if (chooseWays(left.slice(1))) return true;
      taken.delete(machine);
      if (++tries > CREW.mostTurnsBack) break;
    }
    failed ??= step.op;
    return false;
  }

  steps.sort((a, b) => floor.ways[a.op].length - floor.ways[b.op].length);
  return chooseWays(steps) ? undefined : failed;
}
