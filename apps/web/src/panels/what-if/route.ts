// The steps of a new order: those of a job that the shop has, or typed ones.
import type { Job, Operation, Shop } from '@shopcrew/core-model';
import { inputError } from '@shopcrew/primitives';
import type { TimeFormat } from '@shopcrew/report';
import type { Entries } from './entries.ts';

type Place = Pick<Operation, 'group' | 'machine' | 'outside'>;

/** Where a typed step may be done. A form gives its position in this list, since a group and a machine may share a name. */
export function placesOf({ machineGroups }: Shop): { label: string; place: Place }[] {
  return [
    ...machineGroups.map(({ id }) => ({ label: id, place: { group: id } })),
    { label: 'Outside', place: { outside: true } },
    ...machineGroups.flatMap(({ id, machines }) =>
      machines.length > 1 ? machines.map((machine) => ({ label: `${id}: only ${machine}`, place: { machine } })) : [],
    ),
  ];
}

export function stepLabel(position: number, what: 'where' | 'time' | 'unattended' | 'family'): string {
  return `Step ${position + 1}, ${what}`;
}

export function typedStep(shop: Shop, entries: Entries, position: number): Operation {
  const { place } = placesOf(shop)[Number(entries.required(stepLabel(position, 'where')))];
  const duration = entries.whole(stepLabel(position, 'time'), 1);
  const unattended = stepLabel(position, 'unattended');
  const family = stepLabel(position, 'family');
  const needless = [unattended, family].find((label) => place.outside && entries.has(label));
  if (needless) throw inputError(needless, 'A step that is done outside has none.', 'Clear it.');
  const alone = entries.has(unattended) ? entries.whole(unattended, 0, duration) : 0;
  return {
    ...place,
    duration,
    ...(alone > 0 && { unattended: alone }),
    ...(entries.has(family) && { family: entries.text(family) }),
  };
}

/** Work on a machine grows by the factor. Waits and outside steps take as long for any quantity. */
export function routeLike({ operations }: Job, factor: number): Operation[] {
  const times = (time: number): number => (time === 0 ? 0 : Math.max(1, Math.round(time * factor)));
  const scaled = <T extends { duration?: number; unattended?: number }>(item: T): T => ({
    ...item,
    ...(item.duration !== undefined && { duration: times(item.duration) }),
    ...(item.unattended !== undefined && { unattended: times(item.unattended) }),
  });
  return operations.map((operation) => {
    const step = operation.outside ? { ...operation } : scaled(operation);
    delete step.status;
    delete step.worker;
    return step.options ? { ...step, options: step.options.map(scaled) } : step;
  });
}

export function describeRoute({ operations, after = [] }: Job, time: TimeFormat): string {
  const steps = operations.map(({ name, group, machine, options, outside, duration }) => {
    const where = outside ? 'outside' : (group ?? machine ?? options?.[0].machine);
    return `${name === undefined ? where : `${name} (${where})`} ${time.work(duration)}`;
  });
  return [
    `Its open steps: ${steps.join(', ')}.`,
    operations[0].status === 'running' &&
      'It is under way, so steps that are done are missing, and the first is cut short.',
    after.length > 0 && 'Its parts are not copied.',
  ]
    .filter(Boolean)
    .join(' ');
}
