import type { Host } from '@shopcrew/task-runner';

/** The host for one plan of several: its time counts from now, and is `seconds` unless its options set a limit. */
export function clockFrom(host: Host, seconds: number): Host {
  const startedAt = host.elapsed();
  return { ...host, defaultSeconds: seconds, elapsed: () => host.elapsed() - startedAt };
}
