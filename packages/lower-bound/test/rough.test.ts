import { indexShop } from '@shopcrew/core-model/indexed';
import { Random, range } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { boundOfSet, machineCeiling, machineSet } from '../src/cheap-bounds.ts';
import { GroupBound, groupWorkloads } from '../src/index.ts';
import { maximiseFlow } from '../src/max-flow.ts';
import { buildNetwork } from '../src/network.ts';
import { batchCeiling, batchesOf } from '../src/rough/batches.ts';
import { mend } from '../src/rough/mend.ts';
import { roughSchedule } from '../src/rough/rough-schedule.ts';

function workloadOf(machines, steps) {
  const jobs = steps.map(([machine, release, duration, due]) => ({
    release,
    due,
    operations: [{ group: 'G', machine, duration }],
  }));
  return groupWorkloads(indexShop({ machineGroups: [{ id: 'G', machines }], jobs }))[0];
}

/** Large enough for a late period to be a small part of it. */
function randomCase(seed) {
  const random = new Random(seed);
  const machines = range(3 + random.below(3)).map(String);
  const [releases, dues] = [random.below(120), random.below(200)];
  const steps = range(60 + random.below(60)).map(() => [
    random.below(20) > 0 ? machines[random.below(machines.length)] : undefined,
    random.below(releases + 1),
    1 + random.below(7),
    random.below(dues + 1),
  ]);
  return {
    workload: workloadOf(machines, steps),
    machines: machines.length,
    workers: 2 + random.below(machines.length - 2),
  };
}

const CASES = range(120).map(randomCase);

function fitsByFlow({ workload, workers }, lateness) {
  const hasWindows = workload.due.every((due, item) => workload.release[item] < due + lateness);
  return (
    hasWindows &&
    maximiseFlow(buildNetwork({ workload, pieces: [] }, workers, lateness), () => false).outcome === 'fits'
  );
}

test('a worker takes an item out of turn rather than wait', () => {
  const workload = workloadOf(
    ['M'],
    [
      ['M', 3, 2, 5],
      ['M', 0, 3, 9],
    ],
  );
  expect(roughSchedule(workload, 1)).toEqual({ lmax: 0, start: Float64Array.of(3, 0) });
});

test('the rough schedule keeps the releases, the lanes and the workers', () => {
  for (const { workload, workers } of CASES) {
    const { release, due, duration, lane } = workload;
    const { start, lmax } = roughSchedule(workload, workers);
    const items = range(lane.length);
    const isSound = (item) => {
      const atWork = items.filter(
        (other) => start[other] <= start[item] && start[item] < start[other] + duration[other],
      );
      const lanes = new Set(atWork.map((other) => lane[other]));
      return start[item] >= release[item] && atWork.length <= workers && lanes.size === atWork.length;
    };
    expect(items.every(isSound)).toBe(true);
    expect(lmax).toBe(Math.max(...items.map((item) => start[item] + duration[item] - due[item])));
  }
});

test('the ceilings and the mending agree with the flow of the whole, from nothing', () => {
  const outcomes = new Set();
  for (const each of CASES) {
    const { workload, workers, machines } = each;
    const bound = new GroupBound(workload, machines).exact(workers);
    expect([bound - 1, bound].map((trial) => fitsByFlow(each, trial))).toEqual([false, true]);
    const byMachines = boundOfSet(machineSet(workload), 1);
    expect(machineCeiling(workload)).toBeGreaterThanOrEqual(byMachines);
    expect(batchCeiling(batchesOf(workload), workers)).toBeGreaterThanOrEqual(bound);
    const rough = roughSchedule(workload, workers);
    for (const trial of [bound - 1, bound].filter((trial) => trial >= byMachines && trial < rough.lmax)) {
      const outcome = mend(workload, rough, workers, trial, () => false)?.outcome;
      expect([undefined, trial < bound ? 'overloaded' : 'fits']).toContain(outcome);
      outcomes.add(outcome);
    }
  }
  expect(outcomes).toEqual(new Set(['fits', 'overloaded', undefined]));
});
