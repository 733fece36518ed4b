// Where the late jobs wait: each counts once, under its longest wait.
import type { Plan } from '@shopcrew/core-model';
import { cached, describeMainWait, isWaiting, type MainWaitOf, type Wait } from '@shopcrew/plan-analysis';
import { count, formatNumber } from '@shopcrew/primitives';

export interface Tallied {
  kind: Wait['kind'];
  /** As they are said of one job. */
  words: string;
  jobs: number;
}

/** The most jobs first. Assemblies count together, whichever part each waited for. */
export function tallyWaits(plan: Plan, mainWaitOf: MainWaitOf): Tallied[] {
  const tally = new Map<string, Tallied>();
  for (const job of plan.jobs) {
    const wait = mainWaitOf(job);
    if (!wait) continue;
    const words = wait.kind === 'part' ? 'a part' : describeMainWait(wait);
    cached(tally, words, () => ({ kind: wait.kind, words, jobs: 0 })).jobs++;
  }
  return [...tally.values()].sort((a, b) => b.jobs - a.jobs);
}

/** Names the `most` commonest waits. Empty if no late job waited. */
export function describeTally(tally: Tallied[], most: number): string {
  const parts = tally
    .filter(isWaiting)
    .slice(0, most)
    .map(({ words, jobs }, i) => {
      const subject = i === 0 ? `${count(jobs, 'late job')} waited most` : formatNumber(jobs);
      return `${subject} for ${jobs === 1 ? words : words.replace(/^its /, 'their ')}`;
    });
  return parts.length === 0 ? '' : `${parts.join('; ')}.`;
}
