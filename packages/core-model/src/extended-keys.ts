import type { Operation, Shop } from './shop.ts';

const KEYS = {
  team: ['shift', 'away', 'extra', 'speeds', 'except'],
  job: ['after', 'weight'],
  operation: ['unattended', 'options', 'outside', 'wait', 'family', 'lock', 'tools'],
} as const;

function isClassicOperation({ unattended, options, outside, wait, family, lock, tools }: Operation): boolean {
  return (
    unattended === undefined &&
    !options &&
    outside === undefined &&
    wait === undefined &&
    family === undefined &&
    !lock &&
    !tools
  );
}

/** The keys that it has beyond the thesis's shop with one calendar for everyone, whatever their values. `home` and `levels` only break ties, and do not count. */
export function extendedKeys({ calendar, machines, machineGroups, workerGroups, tools, jobs }: Shop): string[] {
  const keys = new Set<string>();
  const add = <T extends object>(item: T, names: readonly (keyof T & string)[]): void => {
    for (const name of names) if (item[name] !== undefined) keys.add(name);
  };
  if (calendar?.lightsOut) keys.add('lightsOut');
  if (tools) keys.add('tools');
  for (const machine of machines ?? []) add(machine, ['shift', 'away', 'extra', 'family']);
  for (const group of machineGroups) add(group, ['changeovers']);
  for (const team of workerGroups) add(team, KEYS.team);
  for (const job of jobs) {
    if (job.after !== undefined || job.weight !== undefined) add(job, KEYS.job);
    const { operations } = job;
    for (let step = 0; step < operations.length; step++) {
      if (!isClassicOperation(operations[step])) add(operations[step], KEYS.operation);
    }
  }
  return [...keys];
}
