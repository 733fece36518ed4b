import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Shop } from '@shopcrew/core-model';
import { nodeHost, type Output } from '@shopcrew/node-api';
import { count, inputError, printable } from '@shopcrew/primitives';
import {
  type Advice,
  type AdviceOptions,
  type AdviceStep,
  adviseShop,
  applyStep,
  hasExactCurve,
  type Move,
} from '@shopcrew/workforce-advice';
import { adviceSummary, shownAdvice, type Targets } from '../display/advice-summary.ts';
import { moveSummary, planCommand, savingHint } from '../display/move-summary.ts';
import { prepareShopFile, writeShopFile } from '../emit-shop.ts';
import { interruptSignal } from '../interrupt.ts';
import { inputsOf, loadReading, type ShopFlags } from '../load-shop.ts';
import { numberSteps } from '../numbered-steps.ts';
import { parseTarget } from '../parse-target.ts';
import { print } from '../print.ts';
import { rosterBeside } from '../roster-beside.ts';

interface Flags extends ShopFlags, Omit<AdviceOptions, 'target' | 'avoidableTarget'> {
  target?: string;
  avoidableTarget?: string;
  out?: string;
  step?: number;
  move?: number;
}

function fileFor(out: string): Output {
  const isFolder = /[\\/]$/.test(out) || statSync(out, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? { path: join(out, 'shop.json'), isNamed: false } : { path: out, isNamed: true };
}

/** What --out writes. */
interface Choice {
  name: string;
  change: AdviceStep | Move;
}

/** The flag that asks for the exact curve, if one does. */
function flagForSteps({ target, avoidableTarget, step }: Flags): string | undefined {
  const given = { '--target': target, '--avoidable-target': avoidableTarget, '--step': step };
  return Object.entries(given).find(([, value]) => value !== undefined)?.[0];
}

function checkChoice(shop: Shop, { step, move, out, roster }: Flags): void {
  const flag = step === undefined ? '--move' : '--step';
  if (step !== undefined && move !== undefined) {
    throw inputError('--move', 'It takes the place of --step.', 'Give only one of them.');
  }
  if ((step ?? move) !== undefined && out === undefined) {
    throw inputError(flag, 'It chooses the shop that --out writes.', 'Add --out FILE.');
  }
  if (step !== undefined && !hasExactCurve(shop)) {
    throw inputError(
      flag,
      'The advice for a shop with shifts, leave, changeovers or the like has moves, and no steps.',
      'Use --move in its place.',
    );
  }
  if (step !== undefined && roster === 'shift') {
    throw inputError(
      flag,
      'The advice for a roster by shift has moves, and no steps.',
      'Use --move in its place, or set --roster to plan.',
    );
  }
  if (move !== undefined && !(Number.isInteger(move) && move >= 1)) {
    throw inputError(flag, `There is no move ${move}.`, 'Use a whole number from 1.');
  }
}

function chosenStep(advice: Advice, targets: Targets, flags: Flags): Choice {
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
  return { name: `step ${step}`, change: steps[step] };
}

function chosenMove({ moves }: Advice, number: number | undefined): Choice {
  const move = moves?.found.at((number ?? 1) - 1);
  if (move) return { name: `move ${number ?? 1}`, change: move };
  const place = number === undefined ? '--out' : '--move';
  const found = moves?.found.length ?? 0;
  if (found === 0) {
    throw inputError(place, 'No move was found, so there is no changed shop to write.', 'Leave it out.');
  }
  throw inputError(place, `There is no move ${number}: the advice has ${count(found, 'move')}.`, `Use 1 to ${found}.`);
}

function describeWritten({ name, change }: Choice, { moves }: Advice, path: string): string {
  const wrote = `\nWrote the shop of ${name} to ${printable(path)}.`;
  return moves && 'changes' in change ? `${wrote}\n${planCommand(change, moves, path)}` : wrote;
}

export async function run(paths: string[], flags: Flags): Promise<void> {
  const { trainCost, hireCost, overtimeCost, shiftCost, floatCost, timeLimit, iterations, seed, threads } = flags;
  const { shop, goal, roster: read, startedAt } = await loadReading(paths, flags);
  const roster = rosterBeside(hasExactCurve(shop) ? flagForSteps(flags) : undefined, read, flags);
  checkChoice(shop, flags);
  const targets = {
    target: parseTarget('--target', flags.target, shop),
    avoidableTarget: parseTarget('--avoidable-target', flags.avoidableTarget, shop),
  };
  const out = flags.out === undefined ? undefined : fileFor(flags.out);
  if (out !== undefined) await prepareShopFile(out, inputsOf(paths, flags));
  const costs = { trainCost, hireCost, overtimeCost, shiftCost, floatCost };
  const search = { goal, roster, timeLimit, iterations, seed, threads, signal: interruptSignal() };
  const advice = await adviseShop(shop, { ...targets, ...costs, ...search }, nodeHost(startedAt));

  const hasCurve = advice.steps.length > 0;
  const step = hasCurve && flags.move === undefined ? chosenStep(advice, targets, flags) : undefined;
  if (!flags.json) {
    print(flags, advice, () => [
      ...(hasCurve ? adviceSummary(shop, advice, targets) : []),
      ...moveSummary(shop, advice),
    ]);
  }
  if (out === undefined) {
    const hint = savingHint(advice, iterations !== undefined);
    if (flags.json || hint) print(flags, advice, () => [`\n${hint}`]);
    return;
  }
  const choice = step ?? chosenMove(advice, flags.move);
  await writeShopFile(out, applyStep(shop, choice.change), { goal, roster: read });
  print(flags, advice, () => [describeWritten(choice, advice, out.path)]);
}
