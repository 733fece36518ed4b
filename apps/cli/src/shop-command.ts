// What every command that reads a shop has in common.
import { printable, type Shop } from '@shopcrew/core-model';
import { readShop } from '@shopcrew/node-api';
import { formatJson, type ReadOptions } from '@shopcrew/shop-io';
import type { Command } from 'commander';
import { parseNumber } from './arguments.ts';

export interface ShopFlags extends ReadOptions {
  json?: boolean;
}

export function shopCommand(program: Command, name: string, summary: string, example: string): Command {
  return program
    .command(name)
    .description(summary)
    .argument('<shop>', 'a shop file (JSON) or a benchmark file')
    .option('--json', 'print one JSON value and nothing else')
    .option('--workers <n>', 'for a benchmark file: make it one group with n workers', parseNumber)
    .addHelpText('after', `\nExample:\n  shopcrew ${name} ${example}`);
}

export async function loadShop(path: string, { workers }: ShopFlags): Promise<Shop> {
  const { shop, notes } = await readShop(path, { workers });
  for (const note of notes) process.stderr.write(`${printable(note)}\n`);
  return shop;
}

/** Prints the value with `--json`, and otherwise the paragraphs for a person. */
export function print({ json }: ShopFlags, value: object, paragraphs: () => string[]): void {
  process.stdout.write(json ? formatJson(value) : `${paragraphs().filter(Boolean).join('\n\n')}\n`);
}
