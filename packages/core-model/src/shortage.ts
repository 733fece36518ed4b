import { formatNumber, joinWords, listNames, people, shorten, sum } from '@shopcrew/primitives';
import type { Shortage, Unavailable } from './plan.ts';

/** "Of those trained, Bo is pinned to Paint and 2 of Turners are absent." Empty if there are none. */
export function describeUnavailable(unavailable: readonly Unavailable[] = [], most = 12): string {
  if (unavailable.length === 0) return '';
  const parts = unavailable.slice(0, most).map(({ workerGroup, workers, of, pinnedTo }) => {
    const name = shorten(workerGroup, 40);
    const who = `${of > 1 ? `${formatNumber(workers)} of ` : ''}${name} ${workers > 1 ? 'are' : 'is'}`;
    return pinnedTo === null ? `${who} absent` : `${who} pinned to ${shorten(pinnedTo, 40)}`;
  });
  const others = sum(unavailable.slice(most).map(({ workers }) => workers));
  if (others > 0) parts.push(`${formatNumber(others)} more cannot come either`);
  return `Of those trained, ${joinWords(parts)}.`;
}

/** `need` is the verb, for a need that is only supposed. */
export function describeShortage(
  shortage: Shortage,
  mostNames = 12,
  need = shortage.machineGroups.length === 1 ? 'needs' : 'need',
): string {
  const { machineGroups, needed, available, workerGroups, unavailable } = shortage;
  const names = workerGroups.map(({ workerGroup, workers }) =>
    workers > 1 ? `${workerGroup} (${workers})` : workerGroup,
  );
  const supply = available === 0 ? 'nobody' : `only ${formatNumber(available)}`;
  const who = available === 0 ? '' : `: ${listNames(names, mostNames)}`;
  const lack = `${listNames(machineGroups, mostNames)} ${need} ${people(needed)}, but ${supply} can work there${who}.`;
  return `${lack} ${describeUnavailable(unavailable, mostNames)}`.trimEnd();
}

/** The workers cannot fill the machine groups. `shortage` is the proof. */
export class UnstaffableError extends Error {
  override readonly name = 'UnstaffableError';
  readonly code = 'unstaffable';
  readonly shortage: Shortage;

  /** `reason` stands in for a shortage that is not one of numbers alone. Without a proof, there may be a plan all the same. */
  constructor(shortage: Shortage, reason = describeShortage(shortage), isProved = true) {
    super(`${isProved ? 'The shop cannot be staffed.' : 'No plan was found, though there may be one.'} ${reason}`);
    this.shortage = shortage;
  }
}
