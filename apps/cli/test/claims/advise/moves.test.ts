// The moves of `advise`, read back.
import { GOALS, validateShop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { checkProperty } from '@shopcrew/testing';
import { findMoves } from '@shopcrew/workforce-advice';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moveSummary } from '../../../src/display/move-summary.ts';
import { HOST, onePerson } from '../facts.ts';
import { claimReader } from '../reader.ts';
import { forRealShops } from '../real-shops.ts';
import { shops } from '../set-aside.ts';
import { latenessIn, MOVES, REAL_MOVES, TRADES } from './move-checks.ts';
import { MOVE_SENTENCES } from './sentences.ts';

/** W1 has a moment's work in G1, while G0 has two machines and two jobs that are both due at `due`. */
const spareHand = (skills, due) =>
  validateShop({
    machineGroups: [
      { id: 'G0', machines: ['M0.0', 'M0.1'] },
      { id: 'G1', machines: ['M1.0'] },
    ],
    workerGroups: [
      { id: 'W0', size: 1, skills: ['G0'] },
      { id: 'W1', size: 1, skills },
    ],
    jobs: ['G0', 'G0', 'G1'].map((group, j) => ({
      id: `J${j}`,
      due,
      operations: [{ group, duration: j < 2 ? 6 : 1 }],
    })),
  });

/** A second person would put J1 on time, which is too slight a gain beside J0's lateness. */
const SLIGHT_GAIN = onePerson(['M0.0', 'M0.1'], [0, 1, -900], [0, 1, 1]);

/** From Friday morning to Monday 14:00 the one machine has 16 hours, and 22 of work. */
const busyWeekend = (wait) =>
  validateShop({
    calendar: {
      start: '2027-03-05T06:00',
      shifts: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({ name: 'Early', day, from: '06:00', to: '14:00' })),
    },
    machineGroups: [{ id: 'G0', machines: ['M0'] }],
    workerGroups: [{ id: 'W0', size: 1, skills: ['G0'], shift: 'Early' }],
    jobs: ['J0', 'J1'].map((id) => ({ id, due: 960, operations: [{ machine: 'M0', duration: 660, wait }] })),
  });

async function readMoves(reader, shop, goal) {
  const options = { goal, iterations: 3 };
  const present = await planShop(shop, options, HOST).catch((error) => void expect(error.code).toBe('unstaffable'));
  if (!present) return;
  const found = await findMoves(shop, present, options, HOST);
  reader.read(moveSummary(shop, found), { ...found, shop, goal, today: latenessIn(shop, found.todayPlan) });
}

test('every sentence about the moves is true', async () => {
  const reader = claimReader(MOVE_SENTENCES, { ...MOVES, ...TRADES });
  for (const shop of [spareHand(['G1'], 7), spareHand(['G1', 'G0'], 5), SLIGHT_GAIN])
    await readMoves(reader, shop, 'latest');
  await checkProperty({ quick: 5, slow: 100 }, shops, fc.constantFrom(...GOALS), (shop, goal) =>
    readMoves(reader, shop, goal),
  );
  expect(reader.missing().filter((claim) => claim in MOVES)).toEqual([]);
});

test('every sentence about the moves of a real shop is true', async () => {
  const reader = claimReader(MOVE_SENTENCES, { ...MOVES, ...REAL_MOVES, ...TRADES });
  for (const wait of [0, 10]) await readMoves(reader, busyWeekend(wait), 'latest');
  await forRealShops({ quick: 8, slow: 200 }, (shop, random) =>
    readMoves(reader, shop, GOALS[random.below(GOALS.length)]),
  );
  expect(reader.missing().filter((claim) => claim in REAL_MOVES)).toEqual([]);
});
