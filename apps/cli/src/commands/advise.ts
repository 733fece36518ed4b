import { statSync } from 'node:fs';
import { join } from 'node:path';
import { nodeHost, type Output } from '@shopcrew/node-api';
import { count, inputError, printable } from '@shopcrew/primitives';
import { type AdviceOptions, adviseShop, applyStep } from '@shopcrew/workforce-advice';
import type { Command } from 'commander';
import { collectCost, parseNumber, withSearchOptions } from '../arguments.ts';
import { adviceSummary, shownAdvice } from '../display/advice-summary.ts';
import { prepareShopFile, writeShopFile } from '../emit-shop.ts';
import { interruptSignal } from '../interrupt.ts';
import { numberSteps } from '../numbered-steps.ts';
import { parseTarget } from '../parse-target.ts';
import { loadReading, type ShopFlags } from '../load-shop.ts';
import { print, shopCommand } from '../shop-command.ts';

interface Flags extends ShopFlags, Omit<AdviceOptions, 'target' | 'avoidableTarget'> {
  target?: string;
  avoidableTarget?: string;
  out?: string;
  step?: number;
}

function fileFor(out: string): Output {
  const isFolder = /[\\/]$/.test(out) || statSync(out, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? { path: join(out, 'shop.json'), isNamed: false } : { path: out, isNamed: true };
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { trainCost, hireCost, timeLimit, iterations, seed, threads } = flags;
  if (flags.step !== undefined && flags.out === undefined) {
    throw inputError('--step', 'It chooses the shop that --out writes.', 'Add --out FILE.');
  }
  const { shop, startedAt } = await loadReading(paths, flags);
  const targets = {
    target: parseTarget('--target', flags.target, shop),
    avoidableTarget: parseTarget('--avoidable-target', flags.avoidableTarget, shop),
  };
  const out = flags.out === undefined ? undefined : fileFor(flags.out);
  if (out !== undefined) await prepareShopFile(out, paths);
  const options = { ...targets, trainCost, hireCost, timeLimit, iterations, seed, threads, signal: interruptSignal() };
  const advice = await adviseShop(shop, options, nodeHost(startedAt));

  const { all: steps, numberOf } = numberSteps(advice);
  // A script reads `steps`, unless it has asked about `avoidable`.
  const curve = flags.json && targets.avoidableTarget === undefined ? advice : shownAdvice(advice, targets);
  const { step = numberOf(curve, curve.steps.length - 1) } = flags;
  if (!(step in steps)) {
    throw inputError(
      '--step',
      `There is no step ${step}: the advice has ${count(steps.length, 'step')}.`,
      `Use 0 to ${steps.length - 1}.`,
    );
  }
  if (!flags.json) print(flags, advice, () => adviceSummary(shop, advice, targets));
  if (out !== undefined) await writeShopFile(out, applyStep(shop, steps[step]));
  print(flags, advice, () => [
    out === undefined
      ? '\nAdd --step N --out FILE to save a changed shop.'
      : `\nWrote the shop of step ${step} to ${printable(out.path)}.`,
  ]);
}

export function addAdvise(program: Command): void {
  withSearchOptions(
    shopCommand(
      program,
      'advise',
      'say whom to train or hire, and who can be spared',
      'shop.xlsx --avoidable-target 0 --out trained.xlsx',
    ),
  )
    .option('--target <lateness>', 'stop at the cheapest way to this lateness: 0, 240 or 6h')
    .option('--avoidable-target <lateness>', 'the same, counting only the lateness that planning can change')
    .option('--train-cost <cost>', 'for one person to learn one group: 2, or 2,Milling=5 (default: 1)', collectCost)
    .option('--hire-cost <cost>', 'for one new person, written the same way (default: 10)', collectCost)
    .option('--out <file>', 'write the changed shop, as .xlsx or .json')
    .option('--step <n>', 'the step that --out writes (default: the last, but not a full crew)', parseNumber)
    .action(run);
}
