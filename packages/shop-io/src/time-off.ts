// Applies the options `absent` and `down` to a shop that has been read, and says what they were taken to mean.
import { applyChanges, countNamed, findNamed, type Shop, type ShopChange, workerNames } from '@shopcrew/core-model';
import { optionName, type Problem } from '@shopcrew/primitives';
import { type Item, parseItems } from './periods.ts';
import type { ParseOptions } from './read-options.ts';
import { withoutMachines } from './without-machines.ts';
import { withoutPeople } from './without-people.ts';

export interface Read {
  shop: Shop;
  notes: string[];
  warnings: Problem[];
}

function noteOn(opening: string, items: Item[]): string {
  if (items.every(({ period }) => !period)) return `${opening}: ${items.map(({ name }) => name).join(', ')}.`;
  return `${opening}: ${items.map(({ name, period }) => `${name} ${period?.words ?? 'for the whole plan'}`).join('; ')}.`;
}

function warningsOn(items: Item[], place: string): Problem[] {
  return items
    .filter(({ period }) => period?.isOver)
    .map(({ name, period }) => ({
      place,
      message: `The time off of ${name} ${period?.words} is over when the plan begins, and changes nothing.`,
      suggestion: 'Check its dates, and when the plan starts.',
    }));
}

function forWholePlan(items: Item[]): string[] {
  return items.filter(({ period }) => !period).map(({ name }) => name);
}

function withAbsent({ shop, notes, warnings }: Read, texts: readonly string[]): Read {
  const place = optionName('absent');
  const names = [...workerNames(shop), ...shop.workerGroups.map(({ id }) => id)];
  const items = parseItems(texts, { names, none: 'Nobody' }, shop.calendar, place);
  const absent = forWholePlan(items);
  const isAbsent = findNamed(shop, absent, place);
  const gone = new Set(names.filter((_, worker) => isAbsent[worker]));
  const leave = items.flatMap(({ name, period }): ShopChange[] =>
    period && !period.isOver && !gone.has(name) ? [{ kind: 'leave', workers: [name], ...period.away }] : [],
  );
  // Leave comes first, since absence numbers a team's members afresh. Whole teams take theirs before any is split.
  const teams = new Set(shop.workerGroups.map(({ id }) => id));
  const isWhole = (change: ShopChange): number => Number(change.kind === 'leave' && teams.has(change.workers[0]));
  const onLeave = applyChanges(
    shop,
    leave.toSorted((a, b) => isWhole(b) - isWhole(a)),
  );
  const rest = withoutPeople(onLeave, countNamed(onLeave, absent, place), place);
  return {
    shop: rest.shop,
    notes: [...notes, noteOn('Absent as well', items)],
    warnings: [...warnings, ...warningsOn(items, place), ...rest.warnings],
  };
}

function withDown({ shop, notes, warnings }: Read, texts: readonly string[]): Read {
  const place = optionName('down');
  const machinesOf = new Map([
    ...shop.machineGroups.map(({ id, machines }): [string, string[]] => [id, machines]),
    ...shop.machineGroups.flatMap(({ machines }) => machines.map((id): [string, string[]] => [id, [id]])),
  ]);
  const items = parseItems(texts, { names: [...machinesOf.keys()], none: 'No machine' }, shop.calendar, place);
  const downtime = items.flatMap(({ name, period }): ShopChange[] =>
    period && !period.isOver ? [{ kind: 'down', machines: machinesOf.get(name) ?? [], ...period.away }] : [],
  );
  const gone = new Set(forWholePlan(items).flatMap((name) => machinesOf.get(name) ?? []));
  const rest = withoutMachines(applyChanges(shop, downtime), gone, place);
  return {
    shop: rest.shop,
    notes: [...notes, noteOn('Down as well', items)],
    warnings: [...warnings, ...warningsOn(items, place), ...rest.warnings],
  };
}

export function withTimeOff(read: Read, { absent = [], down = [] }: ParseOptions): Read {
  // A step that a machine's failure stops needs nobody to go on with it, so machines come first.
  const running = down.length > 0 ? withDown(read, down) : read;
  return absent.length > 0 ? withAbsent(running, absent) : running;
}
