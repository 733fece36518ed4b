import { formatNumber, listNames, people } from '@shopcrew/primitives';
import type { Shortage } from './plan.ts';

export function describeShortage({ machineGroups, needed, available, workerGroups }: Shortage, mostNames = 12): string {
  const names = workerGroups.map(({ workerGroup, workers }) =>
    workers > 1 ? `${workerGroup} (${workers})` : workerGroup,
  );
  const supply = available === 0 ? 'nobody' : `only ${formatNumber(available)}`;
  const need = machineGroups.length === 1 ? 'needs' : 'need';
  const who = available === 0 ? '' : `: ${listNames(names, mostNames)}`;
  return `${listNames(machineGroups, mostNames)} ${need} ${people(needed)}, but ${supply} can work there${who}.`;
}

/** The workers cannot fill the machine groups. `shortage` is the proof. */
export class UnstaffableError extends Error {
  override readonly name = 'UnstaffableError';
  readonly code = 'unstaffable';
  readonly shortage: Shortage;

  constructor(shortage: Shortage) {
    super(`The shop cannot be staffed. ${describeShortage(shortage)}`);
    this.shortage = shortage;
  }
}
