// What a job, a step and the late jobs together waited for, in words.
import type { Plan } from '@shopcrew/core-model';
import { isWaiting, type MainWaitOf, type StepWaits, type Wait } from '@shopcrew/plan-analysis';
import { count, formatNumber, listNames, shorten } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';

const WORDS: Record<Wait['kind'], string> = {
  machines: 'machines in',
  machine: 'machine',
  people: 'people in',
  hours: 'working hours in',
  leave: 'working hours in',
  down: 'working hours in',
  changeover: 'changeover in',
  turn: 'its turn in',
  part: 'its part',
  lock: 'its locked start',
  tool: 'tool',
  drying: 'drying or cooling',
  outside: 'an outside step',
  release: 'its release',
  route: 'its own route',
  overdue: 'nothing: overdue',
};

/** Follows "Waited most for". */
export function describeMainWait({ kind, place, who }: Wait): string {
  const words = `${WORDS[kind]} ${shorten(place, 40)}`.trimEnd();
  if (!who) return words;
  return `${words}: ${listNames(who.toSorted(), 2)} ${who.length === 1 ? 'is' : 'are'} ${kind === 'down' ? 'down' : 'away'}`;
}

export function describeStepWaits(
  { waits, machineFrom, personFrom }: StepWaits,
  running: boolean,
  time: TimeFormat,
): string {
  if (waits.length === 0) return running ? 'Nothing: it is already running' : 'Nothing';
  const causes = waits
    .map((wait) => describeMainWait(wait) + (waits.length > 1 ? ` (${time.span(wait.length)})` : ''))
    .join(', ');
  return [
    causes[0].toUpperCase() + causes.slice(1),
    machineFrom !== undefined && `follows ${machineFrom}`,
    personFrom !== undefined && personFrom !== machineFrom && `its person was busy with ${personFrom}`,
  ]
    .filter(Boolean)
    .join('; ');
}

export interface Tallied {
  kind: Wait['kind'];
  /** As they are said of one job. */
  words: string;
  jobs: number;
}

/** Each late job counts once, under its longest wait, and the most jobs come first. Assemblies count together, whichever part each waited for. */
export function tallyWaits(plan: Plan, mainWaitOf: MainWaitOf): Tallied[] {
  const tally = new Map<string, Tallied>();
  for (const job of plan.jobs) {
    const wait = mainWaitOf(job);
    if (!wait) continue;
    const words = wait.kind === 'part' ? 'a part' : describeMainWait(wait);
    tally.set(words, { kind: wait.kind, words, jobs: (tally.get(words)?.jobs ?? 0) + 1 });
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
