import { quote } from '@shopcrew/primitives';

export type Rule =
  | 'unknown-name'
  | 'coverage'
  | 'duration'
  | 'release'
  | 'route-order'
  | 'wrong-machine'
  | 'machine-overlap'
  | 'worker-overlap'
  | 'worker-identity'
  | 'skill'
  | 'allocation'
  | 'staffing'
  | 'running'
  | 'pinned'
  | 'moves'
  | 'station'
  | 'changeover'
  | 'presence'
  | 'pieces'
  | 'after'
  | 'lock'
  | 'tool'
  | 'dates'
  | 'totals'
  | 'bound';

/** One broken rule. */
export interface Fault {
  rule: Rule;
  message: string;
}

export type ReportFault = (rule: Rule, message: string) => void;

export function stepName({ job, operation }: { job: string; operation: number }): string {
  return `Step ${operation} of job ${quote(job)}`;
}
