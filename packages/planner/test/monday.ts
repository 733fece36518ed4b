import { expect } from 'vitest';

/** For a shop of `randomMondays`: its running steps go on at once, and of the team Extra one is absent and one may be pinned. */
export function expectMondayKept({ jobs, workerGroups }, { schedule, workers }) {
  for (const { id, operations } of jobs) {
    const [{ status, duration, worker }] = operations;
    if (status !== 'running' || duration === 0) continue;
    const row = schedule.find(({ job, operation }) => job === id && operation === 1);
    expect(row).toMatchObject({ start: 0, end: duration, ...(worker && { workerGroup: worker }) });
  }
  const extras = workers.filter(({ workerGroup }) => workerGroup === 'Extra');
  expect(extras).toHaveLength(1);
  const { pinnedTo } = workerGroups.at(-1);
  if (pinnedTo) expect([pinnedTo, null]).toContain(extras[0].machineGroup);
}
