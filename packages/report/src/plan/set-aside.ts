import type { HopelessJob } from '@shopcrew/core-model';
import { listNames, shorten } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';

const MOST_NAMED = 4;

/** Names the jobs that are late whatever one does. There must be one, and the latest comes first. */
export function describeSetAside(setAside: readonly HopelessJob[], time: TimeFormat): string {
  const [{ job, lateness }] = setAside;
  const name = shorten(job, 40);
  const least = `at least ${time.span(lateness)}`;
  if (setAside.length === 1) return `${name} is late whatever one does, by ${least}.`;
  const names = listNames(
    setAside.map((each) => each.job),
    MOST_NAMED,
  );
  return `${names} are late whatever one does, ${name} by ${least}.`;
}
