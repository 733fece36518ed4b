// Under the roster by shift, everyone works at their stations and changes them only between shifts. The plan's `workers` give the
// group in which each works most.
import type { CheckablePlan, Shop, WorkerGroup } from '@shopcrew/core-model';
import { largest, quote } from '@shopcrew/primitives';
import { type BookingRule, finishesRunning } from './booking-rules.ts';
import { type Edges, edgesOf, lastUpTo } from './edges.ts';
import { type ReportFault, stepName } from './faults.ts';
import { listIn, once } from './maps.ts';
import type { Roster } from './roster.ts';
import { type MayChange, shiftChanges } from './shift-changes.ts';

type Station = NonNullable<CheckablePlan['stations']>[number];

/** One person's time at work, by machine group. */
type Tally = Map<string, number>;

export function stationName({ worker, machineGroup, from, to }: Station): string {
  return `The station of ${quote(worker)} in ${quote(machineGroup)} from ${from} to ${to}`;
}

/** `stations` are one person's, as the plan lists them. */
function checkStations(stations: Station[], team: WorkerGroup, mayChange: MayChange, fault: ReportFault): void {
  let before: Station | undefined;
  for (const station of stations) {
    const { machineGroup, from, to } = station;
    const name = stationName(station);
    if (!team.skills.includes(machineGroup)) fault('skill', `${name} needs a skill that they lack.`);
    if ((team.pinnedTo ?? machineGroup) !== machineGroup) {
      fault('pinned', `${name} is not in the group that they are pinned to.`);
    }
    if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to) || from < 0 || to <= from) {
      fault('station', `${name} has a time that is not whole, is before 0, or does not end after it starts.`);
      continue;
    }
    if (before && from < before.to) {
      fault('station', `${name} begins before their previous station ends, at ${before.to}.`);
    } else if (before && before.machineGroup !== machineGroup && !mayChange(team, before.to, from)) {
      fault('station', `${name} follows one in ${quote(before.machineGroup)} with no change of shift between them.`);
    }
    before = station;
  }
}

/** By machine group: when the person is stationed there. */
function staysOf(stations: Station[]): Map<string, Edges> {
  const byGroup = new Map<string, Station[]>();
  for (const station of stations) listIn(byGroup, station.machineGroup).push(station);
  return new Map([...byGroup].map(([group, own]) => [group, edgesOf(own)]));
}

function addWork(tallies: Map<string, Tally>, worker: string, machineGroup: string, time: number): void {
  const tally = once(tallies, worker, (): Tally => new Map());
  tally.set(machineGroup, (tally.get(machineGroup) ?? 0) + time);
}

/** Any group will do for someone who has no work, and so will none. */
function isMain(machineGroup: string | null, tally: Tally | undefined): boolean {
  return !tally || (machineGroup !== null && tally.get(machineGroup) === largest([...tally.values()]));
}

export function stationRule(shop: Shop, plan: CheckablePlan, roster: Roster, fault: ReportFault): BookingRule {
  const floaters = new Set(plan.floaters);
  const listed = new Map(plan.workers?.map((worker) => [worker.id, worker]));
  const stations = new Map<string, Station[]>();
  for (const station of plan.stations ?? []) listIn(stations, station.worker).push(station);
  const stays = new Map([...stations].map(([worker, own]) => [worker, staysOf(own)]));
  // By person. A running step needs no station, so the group in which they work most may be counted with it or without.
  const allWork = new Map<string, Tally>();
  const stationWork = new Map<string, Tally>();
  return {
    add(booking) {
      const { row, pieces, machineGroup } = booking;
      for (const piece of pieces) {
        const { worker, start, end } = piece;
        addWork(allWork, worker, machineGroup, end - start);
        if (finishesRunning(booking, piece) || (floaters.has(worker) && !stays.has(worker))) continue;
        addWork(stationWork, worker, machineGroup, end - start);
        const edges = stays.get(worker)?.get(machineGroup) ?? [];
        const at = lastUpTo(edges, start);
        if (at % 2 === 0 && end <= edges[at + 1]) continue;
        const why = `who has no station in ${quote(machineGroup)} for all that time`;
        fault('station', `${stepName(row)} is worked from ${start} to ${end} by ${quote(worker)}, ${why}.`);
      }
    },
    finish() {
      const mayChange = shiftChanges(shop.calendar, roster.clock);
      for (const [worker, own] of stations) {
        const team = roster.teams.get(listed.get(worker)?.workerGroup ?? '')?.team;
        if (team) checkStations(own, team, floaters.has(worker) ? () => true : mayChange, fault);
        else fault('unknown-name', `${quote(worker)} has a station, but is nobody of "workers".`);
      }
      for (const { id, machineGroup } of listed.values()) {
        if (floaters.has(id) || isMain(machineGroup, allWork.get(id)) || isMain(machineGroup, stationWork.get(id))) {
          continue;
        }
        fault('allocation', `"workers" does not give ${quote(id)} the group in which they work most.`);
      }
    },
  };
}
