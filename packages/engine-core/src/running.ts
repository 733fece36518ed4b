// Who begins a running step, and when: rule 6 of docs/formats.md. Whoever begins it may be from any group.
import { type Floor, type Hand, NOBODY, type Way } from './problem.ts';

function namedTeam({ running }: Floor, op: number): number {
  return running.find((step) => step.op === op)?.team ?? NOBODY;
}

/** Whether it must go on at time 0: its machine is there then, and so is the person whom it names, or else whoever begins it. */
export function goesOnAtOnce(floor: Floor, op: number, way: Way, beginner: Pick<Hand, 'presence'>): boolean {
  const named = namedTeam(floor, op);
  const { presence } = floor.people.find(({ team }) => team === named) ?? beginner;
  return presence.from(0) === 0 && floor.machines[way.machine].presence.from(0) === 0;
}

/** Those who may begin it. If it names its person and can go on at once, nobody else may. */
export function beginnersOf(floor: Floor, op: number, way: Way): Hand[] {
  const named = namedTeam(floor, op);
  return floor.machines[way.machine].hands.filter(
    (hand) =>
      (way.team === NOBODY || way.team === hand.team) &&
      (named === NOBODY || named === hand.team || !goesOnAtOnce(floor, op, way, hand)),
  );
}
