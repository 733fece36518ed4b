// Measures the plans of shops with shifts, options or changeovers: proved optima, public sets and size.
import { checkOptions, wholeNumber } from '@shopcrew/primitives';
import { planTinyCases } from './cases.ts';
import { chooseParts, type PartOptions, seconds } from './parts.ts';
import type { FileRun } from './plan-file.ts';
import { planPublicSet } from './plan-public-set.ts';
import { REAL_SETS } from './public-sets.ts';
import { timeFirstPlans } from './size.ts';

export const ANY_SHOP_PARTS = ['tiny', ...REAL_SETS, 'size'];

export type AnyShopOptions = Omit<FileRun, 'scratch'> & PartOptions;

function folderFlag(part: string): 'cases' | 'public' | undefined {
  if (part === 'size') return undefined;
  return REAL_SETS.includes(part) ? 'public' : 'cases';
}

export async function measureAnyShops(scratch: string, options: AnyShopOptions): Promise<void> {
  const { timeLimit, every, threads } = options;
  checkOptions({ timeLimit, every, threads }, { timeLimit: seconds, every: wholeNumber(1), threads: wholeNumber(1) });
  const run = { ...options, scratch };
  for (const { part, folder } of chooseParts(ANY_SHOP_PARTS, folderFlag, options, scratch)) {
    if (part === 'tiny') planTinyCases(folder, run);
    else if (part === 'size') timeFirstPlans(run);
    else await planPublicSet(folder, part, run);
  }
}
