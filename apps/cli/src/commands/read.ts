import { publicPart } from '@shopcrew/node-api';
import { InputError } from '@shopcrew/primitives';
import { parseReview } from '@shopcrew/shop-io';
import { readingSummary } from '../display/reading-summary.ts';
import { load, printWarnings, type ShopFlags, withFlags } from '../load-shop.ts';
import { print } from '../print.ts';

export async function run(paths: string[], flags: ShopFlags): Promise<void> {
  const { input, outcome } = await load(paths, flags);
  // With --json there is room for only one value.
  if (flags.json && outcome instanceof InputError) throw outcome;
  const review = withFlags(await parseReview(...input));
  print(flags, publicPart(review), () => readingSummary(review));
  if (!flags.json && review.warnings.length + review.questions.length > 0) process.stdout.write('\n');
  printWarnings(review.warnings);
  if (outcome instanceof InputError) throw outcome;
}
