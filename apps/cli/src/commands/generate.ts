import { type Design, generateShop } from '@shopcrew/shop-generator';
import type { Command } from 'commander';
import { emitShop } from '../emit-shop.ts';

export function run(
  { out, json, ...design }: Design & { out?: string; json?: boolean },
  command: Command,
): Promise<void> {
  const given = Object.entries(design).filter(([key]) => command.getOptionValueSource(key) !== 'default');
  return emitShop(generateShop(Object.fromEntries(given)), { out, json });
}
