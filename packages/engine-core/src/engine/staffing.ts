import { extendedKeys, type Shop, type Staffing } from '@shopcrew/core-model';
import {
  count,
  inputError,
  listNames,
  optionName,
  people,
  ProblemList,
  quote,
  suggestName,
} from '@shopcrew/primitives';

/** Workers by machine group: a list in the shop's order, or by id, where a group that is left out has none. */
export type StaffingInput = readonly number[] | Staffing;

const PLACE = optionName('staffing');

function inShopOrder(shop: Shop, input: StaffingInput, problems: ProblemList): unknown[] {
  const ids = shop.machineGroups.map(({ id }) => id);
  if (Array.isArray(input)) {
    if (input.length === ids.length) return input;
    throw inputError(
      PLACE,
      `It has ${count(input.length, 'number')}, but the shop has ${count(ids.length, 'machine group')}.`,
      `Give one for each of ${listNames(ids, 12)}.`,
    );
  }
  const given = new Map(Object.entries<unknown>(input as Record<string, unknown>));
  const known = new Set(ids);
  for (const id of given.keys()) {
    if (!known.has(id)) problems.add(PLACE, `There is no machine group ${quote(id)}.`, suggestName(id, ids));
  }
  problems.throwIfAny();
  return ids.map((id) => given.get(id) ?? 0);
}

/** The caller's staffing by machine group. `needsWorker` tells the groups that may not be left empty. */
export function resolveStaffing(
  shop: Shop,
  input: StaffingInput,
  needsWorker: (group: number) => boolean = () => false,
): number[] {
  const problems = new ProblemList();
  const staffing = inShopOrder(shop, input, problems).map((value, group) => {
    const { id, machines } = shop.machineGroups[group];
    const workers = typeof value === 'number' && Number.isInteger(value) ? value : -1;
    if (workers < 0) {
      problems.add(
        PLACE,
        `${String(value)} for ${quote(id)} is no number of people.`,
        'Use a whole number of 0 or more.',
      );
    } else if (workers > machines.length && extendedKeys(shop).length === 0) {
      problems.add(
        PLACE,
        `${people(workers)} are too many for ${quote(id)}, which has ${count(machines.length, 'machine')}.`,
        'Give it at most one for each machine.',
      );
    } else if (workers === 0 && needsWorker(group)) {
      problems.add(PLACE, `${quote(id)} has work and gets nobody.`, 'Give it at least 1.');
    }
    return workers;
  });
  problems.throwIfAny();
  return staffing;
}
