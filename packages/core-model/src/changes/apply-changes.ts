import { inputError, quote, suggestName } from '@shopcrew/primitives';
import type { Job, Shop, WorkerGroup } from '../shop.ts';
import { parseDue, writtenDue } from '../time/due-dates.ts';
import { clockOf } from '../time/shop-hours.ts';
import { validateShop } from '../validation/validate-shop.ts';
import type { ShopChange, When } from './change.ts';
import { checkChanges } from './change-schema.ts';
import { idMaker } from './id-maker.ts';
import { withOvertime } from './overtime.ts';
import { singleOut } from './single-out.ts';

type Change<K extends ShopChange['kind']> = ShopChange & { kind: K };

function requireKnown(name: string, known: string[], what: string, place: string): void {
  if (!known.includes(name)) {
    throw inputError(place, `The shop has no ${what} ${quote(name)}.`, suggestName(name, known));
  }
}

/** The job with that due date, which it keeps as written. */
function dueBy(shop: Shop, job: Omit<Job, 'due'>, when: When): Job {
  const clock = clockOf(shop);
  if (typeof when === 'number') {
    const dated = { ...job, due: when };
    if (!clock || writtenDue(dated, clock) === undefined) delete dated.dueAt;
    return dated;
  }
  const moment = parseDue(when);
  if (clock && moment !== undefined) return { ...job, due: clock.toWorking(moment), dueAt: when };
  const remedy = clock ? 'Write it as 2027-03-04T12:00, or as a number.' : 'Without a calendar, write a number.';
  throw inputError('due', `${quote(when)} cannot be read.`, remedy);
}

function withPeople(
  from: Shop,
  { kind, workers }: ShopChange & { workers: string[] },
  change: (team: WorkerGroup) => WorkerGroup,
): Shop {
  const { shop, ids } = singleOut(from, workers, kind);
  return { ...shop, workerGroups: shop.workerGroups.map((team) => (ids.has(team.id) ? change(team) : team)) };
}

function onShift(team: WorkerGroup, shift: string | null): WorkerGroup {
  const moved = { ...team };
  delete moved.shift;
  return shift === null ? moved : { ...moved, shift };
}

function withHire(shop: Shop, { machineGroup, shift }: Change<'hire'>): Shop {
  const id = idMaker(shop)(`New for ${machineGroup}`);
  const hired = { id, size: 1, skills: [machineGroup], ...(shift !== undefined && { shift }) };
  return { ...shop, workerGroups: [...shop.workerGroups, hired] };
}

function withDowntime(shop: Shop, { machines, from, to }: Change<'down'>): Shop {
  const all = shop.machineGroups.flatMap((group) => group.machines);
  const details = new Map(shop.machines?.map((machine) => [machine.id, machine]));
  for (const id of machines) {
    requireKnown(id, all, 'machine', 'down');
    const machine = details.get(id) ?? { id };
    details.set(id, { ...machine, away: [...(machine.away ?? []), { from, to }] });
  }
  return { ...shop, machines: [...details.values()] };
}

function withJob(shop: Shop, { job: id, due, weight }: Change<'job'>): Shop {
  requireKnown(
    id,
    shop.jobs.map((job) => job.id),
    'job',
    'job',
  );
  const changed = (job: Job): Job => ({
    ...(due === undefined ? job : dueBy(shop, job, due)),
    ...(weight !== undefined && { weight }),
  });
  return { ...shop, jobs: shop.jobs.map((job) => (job.id === id ? changed(job) : job)) };
}

function withChange(shop: Shop, change: ShopChange): Shop {
  switch (change.kind) {
    case 'train':
      return withPeople(shop, change, (team) => ({
        ...team,
        skills: [...new Set([...team.skills, change.machineGroup])],
      }));
    case 'hire':
      return withHire(shop, change);
    case 'shift':
      return withPeople(shop, change, (team) => onShift(team, change.shift));
    case 'leave':
      return withPeople(shop, change, (team) => ({
        ...team,
        away: [...(team.away ?? []), { from: change.from, to: change.to }],
      }));
    case 'overtime': {
      const named = singleOut(shop, change.workers, change.kind);
      return withOvertime(named.shop, change, named.ids);
    }
    case 'down':
      return withDowntime(shop, change);
    case 'job':
      return withJob(shop, change);
    case 'order':
      return { ...shop, jobs: [...shop.jobs, dueBy(shop, change.job, change.job.due)] };
  }
}

/** A valid shop with the changes, in their order. Throws an `InputError` if one does not fit it. */
export function applyChanges(shop: Shop, changes: readonly ShopChange[]): Shop {
  checkChanges(changes);
  return changes.reduce((changed, change) => validateShop(withChange(changed, change)), shop);
}
