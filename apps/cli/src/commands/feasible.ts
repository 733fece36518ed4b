import { describeShortage } from '@shopcrew/core-model';
import type { FeasibilityOptions, StaffingInput } from '@shopcrew/engine-core';
import { fillStaffing } from '@shopcrew/planner';
import { wrap } from '../display/layout.ts';
import { describeLeftOut } from '../display/left-out.ts';
import { whoWorksWhere } from '../display/who-works-where.ts';
import { EXIT } from '../exit-status.ts';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

export async function run(
  paths: string[],
  flags: ShopFlags & FeasibilityOptions & { staffing: StaffingInput },
): Promise<void> {
  const shop = await loadShop(paths, flags);
  const result = fillStaffing(shop, flags.staffing, { feasibility: flags.feasibility });
  if (!result.feasible) process.exitCode = EXIT.answerIsNo;
  print(flags, result, () => [
    ...(result.feasible
      ? ['Yes, the people can fill this staffing.', whoWorksWhere(shop, result)]
      : [wrap(`No. ${describeShortage(result.shortage)}`)]),
    wrap(describeLeftOut(result.leftOut)),
  ]);
}
