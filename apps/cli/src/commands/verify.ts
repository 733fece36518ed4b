import { readInput } from '@shopcrew/node-api';
import { checkPlan } from '@shopcrew/plan-checker';
import { count, formatNumber, inputError } from '@shopcrew/primitives';
import { describeLateness, timeFormat } from '@shopcrew/report';
import { parsePlan } from '@shopcrew/shop-io';
import { wrap } from '../display/layout.ts';
import { EXIT } from '../exit-status.ts';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

const MOST_SHOWN = 18;

export async function run(paths: string[], flags: ShopFlags): Promise<void> {
  if (paths.length < 2) {
    throw inputError('verify', 'The plan is missing.', 'Name the shop, and then the plan file.');
  }
  const plan = await parsePlan(await readInput(paths[paths.length - 1]));
  // Tables that were planned from "now" must be read from that same moment.
  const shop = await loadShop(paths.slice(0, -1), { ...flags, start: flags.start ?? plan.start });
  const result = checkPlan(shop, plan);
  const { valid, faults, faultCount } = result;
  if (!valid) process.exitCode = EXIT.answerIsNo;
  const shown = faults.slice(0, MOST_SHOWN);
  print(flags, result, () =>
    valid
      ? [
          wrap(
            `The plan is sound: its ${count(plan.schedule.length, 'operation')} keep every rule, and the latest job is ${describeLateness(plan.lmax, timeFormat(shop))}.`,
          ),
        ]
      : [
          `The plan is not sound. It has ${count(faultCount, 'fault')}:`,
          shown.map(({ rule, message }) => `  ${rule}: ${message}`).join('\n'),
          faultCount > shown.length ? `${formatNumber(faultCount - shown.length)} more are not shown.` : '',
        ],
  );
}
