import { validateShop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { Random } from '@shopcrew/primitives';
import { randomRealShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { describeWorkDue } from '../src/plan/work-due.ts';
import { timeFormat } from '../src/time/time-format.ts';

const time = timeFormat({});

test('work that comes late overloads a group that has the hours from the start', () => {
  const job = (id, release, due, duration) => ({ id, release, due, operations: [{ group: 'Mill', duration }] });
  const shop = {
    machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Mill'] }],
    jobs: [job('Early', 0, 20, 5), job('A', 40, 50, 8), job('B', 40, 50, 7), job('Later', 0, 90, 9)],
  };
  const jobs = ['A', 'B'].map((id) => ({ job: id, operations: [1] }));
  const overload = { bound: 5, machineGroup: 'Mill', workers: 1, limit: 'workers', from: 40, jobs };
  expect(
    describeWorkDue(
      shop,
      { workers: [{ id: 'Ana', workerGroup: 'Ana', machineGroup: 'Mill' }], jobs: [] },
      overload,
      time,
    ),
  ).toBe('It has 15 of work that cannot start before time 40 and is due by time 50, and its 1 person has 10.');
});

test('in a real shop whose jobs are all just on time, no group is said to have more work due than hours', async () => {
  let checked = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const drawn = validateShop(randomRealShop(new Random(seed), { jobs: 6, steps: 3 }));
    const plan = await planShop(drawn, { iterations: 1 }, { elapsed: () => 0, pause: async () => undefined }).catch(
      (error) => {
        if (error.code !== 'unstaffable') throw error;
      },
    );
    if (!plan) continue;
    const shop = { ...drawn, jobs: drawn.jobs.map((job, j) => ({ ...job, due: plan.jobs[j].completion })) };
    const overloads = shop.machineGroups.flatMap(({ id: machineGroup }) =>
      plan.schedule.flatMap(({ job, operation, start }) =>
        ['workers', 'machines'].map((limit) => ({
          machineGroup,
          limit,
          from: start >> 1,
          jobs: [{ job, operations: [operation] }],
        })),
      ),
    );
    for (const said of overloads.map((overload) => describeWorkDue(shop, plan, overload, time)).filter(Boolean)) {
      const [work, room] = [...said.replaceAll(',', '').matchAll(/(?:has|have|and) (\d+)\b(?! machine| pe)/g)].map(
        (match) => Number(match[1]),
      );
      expect(work, said).toBeLessThanOrEqual(room);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(300);
});

test.each([
  [{ from: 5, to: 15 }, ' Bo has leave in that time. M2 has downtime in that time.'],
  [{ from: 10, to: 15 }, ''],
])("time off %j is named if it takes hours from the bottleneck's window", async (stretch, said) => {
  const away = [stretch];
  const shop = validateShop({
    machineGroups: [
      { id: 'Mill', machines: ['M1', 'M2'] },
      { id: 'Saw', machines: ['S1'] },
    ],
    machines: ['M2', 'S1'].map((id) => ({ id, away })),
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Mill'] },
      { id: 'Bo', size: 1, skills: ['Mill'], away },
      { id: 'Cy', size: 1, skills: ['Saw'], away },
    ],
    jobs: ['A', 'B', 'C'].map((id) => ({ id, due: 10, operations: [{ group: 'Mill', duration: 10 }] })),
  });
  const plan = await planShop(shop, { iterations: 1 }, { elapsed: () => 0, pause: async () => undefined });
  expect(describeWorkDue(shop, plan, plan.bottleneck, time).replace(/^.*due by time 10,.*?\./, '')).toBe(said);
});
