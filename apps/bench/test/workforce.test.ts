import { chain } from '@shopcrew/shop-generator';
import { expect, test } from 'vitest';
import { skillsToMakeAChain } from '../src/workforce/into-a-chain.ts';
import { shopOfLog } from '../src/workforce/production-log.ts';

test('a chain needs no training, and two separate rings need two teams to learn one group each', () => {
  const size = [1, 2, 3, 4];
  expect(skillsToMakeAChain({ groupCount: 4, size, skills: chain(4, 2).toReversed() })).toBe(0);
  expect(
    skillsToMakeAChain({
      groupCount: 4,
      size,
      skills: [
        [0, 1],
        [0, 1],
        [2, 3],
        [2, 3],
      ],
    }),
  ).toBe(1 + 3);
});

test('a log gives each task as many machines as ran at once, and counts a repeated row once', () => {
  const row = (order, task, user, from, to) => `${order},${task},${user},2020/05/04 ${from}:00,2020/05/04 ${to}:00`;
  const shop = shopOfLog(
    [
      'caseid,task,user,start_timestamp,end_timestamp',
      row('A', 'Saw', 'P', '08:00', '09:00'),
      row('A', 'Saw', 'P', '08:00', '09:00'),
      row('B', 'Saw', 'Q', '08:30', '10:00'),
      row('A', 'Pack', 'P', '11:00', '11:15'),
    ].join('\n'),
  );
  expect(shop.machineGroups.map(({ machines }) => machines.length)).toEqual([2, 1]);
  expect(shop.workerGroups.map(({ skills }) => skills)).toEqual([['Saw', 'Pack'], ['Saw']]);
  expect(shop.jobs.map(({ release, due, operations }) => [release, due, operations.length])).toEqual([
    [0, 195, 2],
    [30, 120, 1],
  ]);
});
