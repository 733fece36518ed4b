// What the planner would like, as far as no job loses by it: locks, and who works where.
import { lockStartOf, type Operation, type Shop } from '@shopcrew/core-model';
import { indexById } from '@shopcrew/core-model/indexed';
import { ShopHours } from '@shopcrew/core-model/time';
import {
  type Anchor,
  type CompiledMachine,
  type CompiledPerson,
  type Mode,
  NO_MACHINE,
  NOBODY,
  operatorsIn,
} from './problem.ts';

/** The reluctance to work away from home, and that of the least trained in a group to take work from the best. */
const RELUCTANCE = { away: 0.3, level: 0.2 };

/** By worker group. */
export function preferencesOf({ machineGroups, workerGroups }: Shop): Pick<CompiledPerson, 'home' | 'reluctance'>[] {
  const groupIndex = indexById(machineGroups);
  const best = new Map<string, number>();
  for (const [id, level] of workerGroups.flatMap(({ levels = {} }) => Object.entries(levels))) {
    best.set(id, Math.max(level, best.get(id) ?? 0));
  }
  return workerGroups.map(({ skills, home, levels }) => {
    const own = new Map(Object.entries(levels ?? {}));
    const reluctanceIn = (id: string): number => {
      const top = best.get(id) ?? 1;
      return (
        RELUCTANCE.away * Number((home ?? id) !== id) +
        RELUCTANCE.level * (1 - (own.get(id) ?? (levels ? 1 : top)) / top)
      );
    };
    return {
      home: home === undefined ? undefined : groupIndex(home),
      reluctance: (home ?? levels) ? new Map(skills.map((id) => [groupIndex(id), reluctanceIn(id)])) : undefined,
    };
  });
}

/** By operation. A lock on a running step has had its day. */
export function anchorsOf(
  operations: Operation[],
  machineIndex: (id: string) => number,
  teams: Map<string, number>,
  { clock }: ShopHours,
): (Anchor | undefined)[] {
  return operations.map(({ lock, status }) => {
    if (!lock || status) return undefined;
    return {
      start: lockStartOf(lock, clock),
      machine: lock.machine === undefined ? NO_MACHINE : machineIndex(lock.machine),
      team: teams.get(lock.worker ?? '') ?? NOBODY,
    };
  });
}

/** A locked start comes before a locked person who is not there then, if someone else who could begin it is. */
export function dropAbsentTeam(anchor: Anchor, modes: Mode[], machines: CompiledMachine[]): void {
  const { start, team } = anchor;
  if (start === undefined || start < 0 || team === NOBODY) return;
  const there = modes
    .filter(({ machine }) => machine !== NO_MACHINE && [NO_MACHINE, machine].includes(anchor.machine))
    .flatMap((mode) => operatorsIn(machines[mode.machine].operators, mode.team))
    .filter(({ availability }) => availability.from(start) === start);
  if (there.length > 0 && there.every((operator) => operator.team !== team)) anchor.team = NOBODY;
}
