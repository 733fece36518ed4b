import { quote, suggestName } from '@shopcrew/primitives';
import type { Shop } from '../shop.ts';
import type { ReportProblem } from './shop-state.ts';

export type Path = (string | number)[];

/** Returns a function that says whether a name exists, and reports it if it does not. */
export function nameCheck(what: string, all: string[], report: ReportProblem): (name: string, path: Path) => boolean {
  const known = new Set(all);
  return (name, path) => {
    if (!known.has(name)) report(path, `There is no ${what} ${quote(name)}.`, suggestName(name, known));
    return known.has(name);
  };
}

export function namesOf(
  shop: Shop,
  report: ReportProblem,
): Record<'machine' | 'group' | 'team' | 'shift', ReturnType<typeof nameCheck>> {
  return {
    machine: nameCheck(
      'machine',
      shop.machineGroups.flatMap(({ machines }) => machines),
      report,
    ),
    group: nameCheck(
      'machine group',
      shop.machineGroups.map(({ id }) => id),
      report,
    ),
    team: nameCheck(
      'worker group',
      shop.workerGroups.map(({ id }) => id),
      report,
    ),
    shift: nameCheck('shift', shop.calendar?.shifts?.flatMap(({ name }) => name ?? []) ?? [], report),
  };
}
export type Names = ReturnType<typeof namesOf>;
