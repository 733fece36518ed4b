import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { prepareOutputs, writeOutput } from '@shopcrew/node-api';
import { inputError, printable } from '@shopcrew/primitives';
import { loadWriters } from '@shopcrew/shop-io';
import type { Command } from 'commander';
import { print } from '../shop-command.ts';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a small filled-in workbook to edit')
    .argument('[file]', 'its name, or a folder for it', 'shop.xlsx')
    .option('--out <file>', 'the same as the argument')
    .option('--json', 'print one JSON value and nothing else')
    .action(async (argument: string, flags: { out?: string; json?: boolean }) => {
      const given = flags.out ?? argument;
      const file = /\.xlsx$/i.test(given) ? given : join(given, 'shop.xlsx');
      if (existsSync(file)) throw inputError(file, 'It exists already, and is left as it is.', 'Give another name.');
      const output = { path: file, isNamed: false };
      await prepareOutputs([output], []);
      await writeOutput(output, await (await loadWriters()).templateWorkbook());
      print(flags, { file }, () => [
        `Wrote ${printable(file)}. Put your own shop in it, then run:\n  shopcrew plan ${printable(file)} --out plan`,
      ]);
    });
}
