// The bottleneck names what the shop has, and is a real overload. It may be the thesis's, whose figures are those of one sweep for
// so many people, or one that holds however the people are placed. Each is accepted in any shop in which it is true.
import { asBottleneck, asShortage, availableFor, type CheckablePlan, field, type Shop } from '@shopcrew/core-model';
import { count, listNames, people, quote, sum } from '@shopcrew/primitives';
import { type Claim, resolveNames } from './bottleneck-names.ts';
import { type LoadClaim, measureRoom, measureWork, type Relax, type Relaxation } from './evidence/load.ts';
import { measureOverload, type Overload, takeTheirDurations } from './evidence/overload.ts';
import type { ReportFault } from './faults.ts';

/** An overload that was measured again. `proves` gives its bound if that holds for every allowed plan, and otherwise -Infinity. */
export interface Measured {
  proves: () => number;
}

export function checkShortage(shop: Shop, owner: unknown, fault: ReportFault): void {
  const shortage = asShortage(field(owner, 'shortage'));
  if (!shortage) return;
  const { machineGroups, needed, available } = shortage;
  const actual = availableFor(shop, machineGroups);
  const known = new Set(shop.machineGroups.map(({ id }) => id));
  for (const id of machineGroups) {
    if (!known.has(id)) fault('unknown-name', `A shortage names the group ${quote(id)}, which is not in the shop.`);
  }
  if (available !== actual || needed <= actual) {
    fault(
      'bound',
      `A shortage has ${available} of ${people(needed)} for ${listNames(machineGroups)}, but ${actual} can work there.`,
    );
  }
}

/** Whether the thesis's shop is an easier one for the claim's steps: none is quicker than its duration, or runs alone. */
function suitsSweep(shop: Shop, { steps }: LoadClaim): boolean {
  const runsAlone = [...steps].some(([job, positions]) => positions.some((at) => job.operations[at - 1].unattended));
  return !runsAlone && takeTheirDurations(shop, [...steps.keys()]);
}

/** What is wrong with the claim as an overload that holds however the people are placed. `unsure` if that is too hard to tell. */
function flawOf(relaxation: Relaxation, load: LoadClaim, { work, capacity }: Claim): { flaw?: string; unsure?: true } {
  const window = `between ${load.from} and ${load.to}`;
  const room = measureRoom(relaxation.supplies, load);
  if (room > capacity) return { flaw: `The bottleneck has room for ${room} ${window}, not only ${capacity}.` };
  const { least, most } = measureWork(relaxation, load, work);
  if (most < work) return { flaw: `The bottleneck's steps must do only ${most} of work ${window}, not ${work}.` };
  return least < work ? { unsure: true } : {};
}

/** `workers` is the number of the machines, or of the people who could go to them. */
function miscount({ supplies }: Relaxation, load: LoadClaim, groups: string[], workers: number): string | undefined {
  const { of, machines, from, to } = load;
  const opening = `The bottleneck counts ${people(workers)}`;
  if (of === 'machines') {
    return workers === machines.length ? undefined : `${opening} for ${count(machines.length, 'machine')}.`;
  }
  const most = supplies.mostIn(groups);
  const least = supplies.ofHeads(machines).peak(from, to);
  if (workers > most) return `${opening}, but only ${most} can work there.`;
  return workers < least ? `${opening}, but must hold for ${least}.` : undefined;
}

function describeMended({ work, from, to, capacity }: Overload): string {
  return `The bottleneck should have ${work} of work between ${from} and ${to}, and a capacity of ${capacity}.`;
}

/** `written` is a bottleneck as the plan has it. One in another tool's form is passed over, but for its bound. */
export function checkBottleneck(
  shop: Shop,
  { lmax, staffing, roster }: Pick<CheckablePlan, 'lmax' | 'staffing' | 'roster'>,
  written: unknown,
  relax: Relax,
  fault: ReportFault,
): Measured | undefined {
  checkShortage(shop, written, fault);
  const bound = field(written, 'bound');
  if (typeof bound === 'number' && bound > lmax) {
    fault('bound', `The bottleneck's bound is ${bound}, above the plan's own ${lmax}.`);
  }
  const claim = asBottleneck(written);
  if (!claim) return undefined;
  const { machineGroup, machineGroups = [machineGroup], workers, from, to, work, capacity } = claim;
  const load = resolveNames(shop, claim, written, fault);
  if (from > to) fault('bound', `The bottleneck runs from ${from} to ${to}, which ends before it begins.`);
  if (work <= capacity) {
    fault('bound', `The bottleneck proves nothing: its work of ${work} fits a capacity of ${capacity}.`);
  }
  if (!load || from > to || work <= capacity) return undefined;

  const relaxation = (): Relaxation => ({ ...relax(), shop });
  const named = shop.machineGroups.filter(({ id }) => machineGroups.includes(id));
  const machines = sum(named.map((group) => group.machines.length));
  const staffed = field(written, 'limit') === 'staffing' ? sum(named.map(({ id }) => staffing[id])) : 1;
  // The sweep must be for as many people as its `limit` speaks of, or as a roster could bring.
  const placed = roster === 'shift' ? Math.min(machines, availableFor(shop, machineGroups)) : staffed;
  const isForEnough = workers >= (load.of === 'machines' ? machines : Math.max(1, placed));
  const isForTooMany = workers > machines && (load.of === 'machines' || workers > availableFor(shop, machineGroups));
  const swept = isForEnough && !isForTooMany && suitsSweep(shop, load) ? measureOverload(shop, claim) : undefined;
  if (swept && (['from', 'to', 'work', 'capacity'] as const).every((key) => claim[key] === swept[key])) {
    const holdsForAll = (): boolean => {
      if (workers >= Math.min(machines, relax().supplies.mostIn(machineGroups))) return true;
      const { flaw, unsure } = flawOf(relaxation(), load, claim);
      return !flaw && !unsure;
    };
    return { proves: () => (holdsForAll() ? claim.bound : -Infinity) };
  }

  const miscounted = miscount(relaxation(), load, machineGroups, workers);
  const { flaw, unsure } = miscounted ? { flaw: miscounted, unsure: false } : flawOf(relaxation(), load, claim);
  if (!flaw) return unsure ? undefined : { proves: () => claim.bound };
  fault('bound', swept && swept.work > swept.capacity ? describeMended(swept) : flaw);
  return undefined;
}
