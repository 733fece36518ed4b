// Some moves bring a side effect that might be the whole of their gain. They must then beat a plan that has only that.
import type { Shop } from '@shopcrew/core-model';
import type { Candidate } from './candidate.ts';
import type { Result } from './trial-runner.ts';

/** Someone who is trained and floats may be of use only in the groups that they knew before. */
function floatingAlone({ candidate: { changes, float, seats }, shop, plan }: Result): Candidate | undefined {
  if (changes.length === 0 || float.length === 0) return undefined;
  const floater = plan.workers.find(({ id }) => id === float[0]);
  const skills = shop.workerGroups.find(({ id }) => id === floater?.workerGroup)?.skills ?? [];
  // One of them is the new one.
  return skills.length > 2 ? { changes: [], float, seats } : undefined;
}

/** An outside step goes by shop time, so it gains from any hour that is added, though nobody comes. */
function openAndEmpty({ calendar, jobs }: Shop, { changes, float, seats }: Candidate): Candidate | undefined {
  const overtime = changes.filter((change) => change.kind === 'overtime');
  const hasOutside = jobs.some(({ operations }) => operations.some(({ outside }) => outside));
  if (overtime.length === 0 || calendar?.lightsOut || !hasOutside) return undefined;
  return { changes: overtime.map((change) => ({ ...change, workers: [] })), float, seats };
}

export function lesserThan(result: Result): Candidate | undefined {
  return floatingAlone(result) ?? openAndEmpty(result.shop, result.candidate);
}
