// The causes to which a job's time is laid.

const WAITING = [
  'machines',
  'machine',
  'people',
  'hours',
  'leave',
  'down',
  'changeover',
  'turn',
  'part',
  'lock',
  'tool',
] as const;
/** What the job would take in any plan. A vendor's standard time is part of the route. */
type Own = 'drying' | 'outside' | 'release' | 'route' | 'overdue';

export interface Wait {
  kind: (typeof WAITING)[number] | Own;
  /** The machine group, the machine, the part or the tool. Empty for a lock, and for what is the job's own. */
  place: string;
  length: number;
  /** The people who are on leave, or the machines that are down. */
  who?: string[] | undefined;
}

export function isWaiting({ kind }: Pick<Wait, 'kind'>): boolean {
  return WAITING.some((each) => each === kind);
}
