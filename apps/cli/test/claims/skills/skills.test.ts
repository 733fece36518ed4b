// The summary of `skills`, read back.
import { validateShop } from '@shopcrew/core-model';
import { examineSkills } from '@shopcrew/planner';
import { checkProperty } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { skillsSummary } from '../../../src/display/skills-summary.ts';
import { claimReader } from '../reader.ts';
import { forRealShops } from '../real-shops.ts';
import { shops } from '../set-aside.ts';
import { REAL_SKILLS, SKILLS } from './checks.ts';
import { SENTENCES } from './sentences.ts';

test('every sentence about the skills is true', async () => {
  const reader = claimReader(SENTENCES, SKILLS);
  const withWeights = claimReader(SENTENCES, REAL_SKILLS);
  await checkProperty({ quick: 200, slow: 600 }, shops, (shop) => {
    const result = examineSkills(shop);
    (result.leftOut?.length ? withWeights : reader).read(skillsSummary(shop, result).slice(1), { shop, result });
  });
  expect(reader.missing()).toEqual([]);
});

/** The random shops have someone for every group. */
const withUntrainedGroup = (shop) =>
  validateShop({ ...shop, machineGroups: [...shop.machineGroups, { id: 'G0', machines: ['M0'] }] });

test('every sentence about the skills of a real shop is true', async () => {
  const reader = claimReader(SENTENCES, REAL_SKILLS);
  await forRealShops({ quick: 60, slow: 1000 }, (drawn, random) => {
    const shop = random.below(4) === 0 ? withUntrainedGroup(drawn) : drawn;
    const result = examineSkills(shop);
    reader.read(skillsSummary(shop, result).slice(1), { shop, result });
  });
  expect(reader.missing()).toEqual([]);
});
