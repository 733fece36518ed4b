import type { Candidate } from './candidate.ts';
import type { Result } from './trial-runner.ts';

/** Someone who is trained and floats may be of use only in the groups that they knew before. So the move must beat that. */
export function floatingAlone({ candidate: { changes, float, seats }, shop, plan }: Result): Candidate | undefined {
  if (changes.length === 0 || float.length === 0) return undefined;
  const floater = plan.workers.find(({ id }) => id === float[0]);
  const skills = shop.workerGroups.find(({ id }) => id === floater?.workerGroup)?.skills ?? [];
  // One of them is the new one.
  return skills.length > 2 ? { changes: [], float, seats } : undefined;
}
