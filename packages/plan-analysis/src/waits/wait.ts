// The causes to which a job's time is laid, and their words.
import { listNames, shorten } from '@shopcrew/primitives';

const WAITING = {
  machines: 'machines in',
  machine: 'machine',
  people: 'people in',
  hours: 'working hours in',
  leave: 'working hours in',
  down: 'working hours in',
  changeover: 'changeover in',
  turn: 'its turn in',
  part: 'its part',
};

/** What the job would take in any plan. A vendor's standard time is part of the route. */
const OWN = {
  drying: 'drying or cooling',
  outside: 'an outside step',
  release: 'its release',
  route: 'its own route',
  overdue: 'nothing: overdue',
};

const WORDS = { ...WAITING, ...OWN };

export interface Wait {
  kind: keyof typeof WORDS;
  /** The machine group, the machine or the part. Empty for what is the job's own. */
  place: string;
  length: number;
  /** The people who are on leave, or the machines that are down. */
  who?: string[] | undefined;
}

export function isWaiting({ kind }: Pick<Wait, 'kind'>): boolean {
  return kind in WAITING;
}

/** Follows "Waited most for". */
export function describeMainWait({ kind, place, who }: Wait): string {
  const words = `${WORDS[kind]} ${shorten(place, 40)}`.trimEnd();
  if (!who) return words;
  return `${words}: ${listNames(who.toSorted(), 2)} ${who.length === 1 ? 'is' : 'are'} ${kind === 'down' ? 'down' : 'away'}`;
}
