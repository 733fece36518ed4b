// What the forms offer to choose from.
import { presentIn, type Shop, workerNames } from '@shopcrew/core-model';

export interface Person {
  /** Of one person, or of a whole team. */
  name: string;
  shift: string | undefined;
  label: string;
}

/** Those who are present. A team comes before its members. */
export function peopleOf(shop: Shop): Person[] {
  const names = workerNames(shop).reverse();
  return shop.workerGroups.flatMap((team) => {
    const { id, shift } = team;
    const person = (name: string, text = name): Person => ({
      name,
      shift,
      label: shift === undefined ? text : `${text} (${shift})`,
    });
    const members = Array.from({ length: presentIn(team) }, () => person(names.pop() ?? ''));
    return members.length > 1 ? [person(id, `All of ${id}`), ...members] : members;
  });
}

export function shiftsOf({ calendar }: Shop): string[] {
  return [...new Set(calendar?.shifts?.flatMap(({ name }) => name ?? []))];
}

export function familiesOf({ jobs, machineGroups }: Shop): string[] {
  const ofSteps = jobs.flatMap(({ operations }) => operations.map(({ family }) => family));
  const ofRows = machineGroups.flatMap(({ changeovers = [] }) => changeovers.flatMap(({ from, to }) => [from, to]));
  return [...new Set([...ofSteps, ...ofRows])].filter((family) => family !== undefined);
}
