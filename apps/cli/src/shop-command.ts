// What every command that reads a shop has in common.
import type { Shop } from '@shopcrew/core-model';
import { readShop } from '@shopcrew/node-api';
import { printable } from '@shopcrew/primitives';
import { formatJson, type ReadOptions } from '@shopcrew/shop-io';
import { type Command, Option } from 'commander';
import { collectColumn, collectNames, parseLevel, parseNumber, parseUnit } from './arguments.ts';
import { wrap } from './display/layout.ts';

export interface ShopFlags extends Omit<ReadOptions, 'columns'> {
  column?: ReadOptions['columns'];
  json?: boolean;
}

export function shopCommand(program: Command, name: string, summary: string, example: string): Command {
  return program
    .command(name)
    .description(summary)
    .argument('<shop...>', 'a workbook, a folder of CSV files, several tables, a shop file or a benchmark file')
    .optionsGroup('Reading the shop:')
    .option('--start <date>', 'when the plan begins, as 2027-03-01T08:00 (default: now)')
    .option('--absent <names>', 'leave these people out: Ana,Bilal', collectNames)
    .option('--unit <unit>', 'of durations that name none: s, min, h or d (default: min)', parseUnit)
    .option('--column <heading=field>', 'what an unknown heading is: "Auftrag=job"; may be repeated', collectColumn)
    .addOption(new Option('--date-order <order>', 'for dates such as 03/04/2027').choices(['dmy', 'mdy']))
    .addOption(new Option('--decimal <mark>', 'for numbers such as 1,250').choices(['point', 'comma']))
    .option('--encoding <name>', 'of text that is not UTF-8: 1250, 1251, shift_jis… (default: 1252)')
    .option('--min-level <level>', 'the least skill level that works alone (default: any)', parseLevel)
    .option('--workers <n>', 'for a benchmark file: make it one group with n workers', parseNumber)
    .optionsGroup('Options:')
    .option('--json', 'print one JSON value and nothing else')
    .addHelpText('after', `\nExample:\n  shopcrew ${name} ${example}`);
}

/** What was understood is part of the answer for a person. Beside JSON it goes to standard error. */
export async function loadShop(paths: string[], flags: ShopFlags): Promise<Shop> {
  const { workers, absent, start, unit, dateOrder, decimal, minLevel, encoding, column: columns, json } = flags;
  const { shop, notes } = await readShop(paths, {
    workers,
    absent,
    start,
    unit,
    dateOrder,
    decimal,
    minLevel,
    encoding,
    columns,
  });
  if (notes.length > 0) {
    (json ? process.stderr : process.stdout).write(`${wrap(printable(notes.join(' ')))}\n${json ? '' : '\n'}`);
  }
  return shop;
}

/** Prints the value with `--json`, and otherwise the paragraphs for a person. */
export function print({ json }: { json?: boolean }, value: object, paragraphs: () => string[]): void {
  process.stdout.write(json ? formatJson(value) : `${paragraphs().filter(Boolean).join('\n\n')}\n`);
}
