import { readInput } from '@shopcrew/node-api';
import { type BoundName, verifyPlan } from '@shopcrew/plan-checker';
import { count, formatNumber, inputError, InputError, joinWords, optionName } from '@shopcrew/primitives';
import { describeLateness, timeFormat } from '@shopcrew/report';
import { parsePlan } from '@shopcrew/shop-io';
import { wrap } from '../display/layout.ts';
import { EXIT } from '../exit-status.ts';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

const MOST_SHOWN = 18;

const BOUNDS: Record<BoundName, string> = {
  lowerBound: 'the lower bound',
  preemptiveBound: 'the group bound',
  goalBound: "the goal's bound",
  bottleneck: "the bottleneck's figures",
  'avoidable.setAside': 'the soonest finish of each job that must be late',
  'avoidable.lowerBound': 'the bound on the avoidable lateness',
  'avoidable.bottleneck': "the avoidable bottleneck's figures",
};

function describeBounds(rechecked: BoundName[], compared: BoundName[], isOptimal: boolean): string[] {
  const list = (names: BoundName[]): string => joinWords(names.map((name) => BOUNDS[name]));
  const proved =
    isOptimal && rechecked.includes('lowerBound') ? ' So no allowed plan does better for the latest job.' : '';
  const unproved =
    isOptimal && compared.includes('lowerBound') ? ' So its claim to be optimal is not confirmed here.' : '';
  return [
    rechecked.length > 0 ? `Rechecked from the shop: ${list(rechecked)}.${proved}` : [],
    compared.length > 0 ? `Only compared with the plan, and not proved again: ${list(compared)}.${unproved}` : [],
  ].flat();
}

/** A problem with the start is then the plan's, since no `--start` was given. */
function withStartFrom(planPath: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  const problem = error.problems.find(({ place }) => place === optionName('start'));
  return problem ? inputError(`${planPath}: start`, problem.message, problem.suggestion) : error;
}

export async function run(paths: string[], flags: ShopFlags): Promise<void> {
  if (paths.length < 2) {
    throw inputError('verify', 'The plan is missing.', 'Name the shop, and then the plan file.');
  }
  const planPath = paths[paths.length - 1];
  const plan = await parsePlan(await readInput(planPath));
  // Tables that were planned from "now" must be read from that same moment.
  const shop = await loadShop(paths.slice(0, -1), { ...flags, start: flags.start ?? plan.start }).catch(
    (error: unknown) => {
      throw flags.start === undefined ? withStartFrom(planPath, error) : error;
    },
  );
  const result = verifyPlan(shop, plan);
  const { valid, faults, faultCount, rechecked = [], compared = [] } = result;
  if (!valid) process.exitCode = EXIT.answerIsNo;
  const shown = faults.slice(0, MOST_SHOWN);
  print(flags, result, () =>
    valid
      ? [
          wrap(
            `The plan is sound: its ${count(plan.schedule.length, 'operation keeps', 'operations keep')} every rule, and the latest job is ${describeLateness(plan.lmax, timeFormat(shop))}.`,
          ),
          ...describeBounds(rechecked, compared, plan.optimal === true).map((sentence) => wrap(sentence)),
        ]
      : [
          `The plan is not sound. It has ${count(faultCount, 'fault')}:`,
          shown.map(({ rule, message }) => `  ${rule}: ${message}`).join('\n'),
          faultCount > shown.length ? `${formatNumber(faultCount - shown.length)} more are not shown.` : '',
        ],
  );
}
