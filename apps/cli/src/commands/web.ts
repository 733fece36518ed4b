import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { prepareOutputs, writeOutput } from '@shopcrew/node-api';
import { printable } from '@shopcrew/primitives';
import type { Command } from 'commander';
import { builtPage } from '../pages.ts';
import { print } from '../shop-command.ts';

/** Best effort: the message says where the file is in any case. */
async function openInBrowser(file: string): Promise<void> {
  const { DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY && !WSL_DISTRO_NAME) return;
  const { default: open } = await import('open');
  (await open(pathToFileURL(resolve(file)).href).catch(() => undefined))?.on('error', () => undefined);
}

export function addWeb(program: Command): void {
  program
    .command('web')
    .description('write the page that plans a dropped spreadsheet, and open it')
    .option('--out <file>', 'its name, or a folder for it (default: shopcrew.html)')
    .option('--no-open', 'only write it')
    .option('--json', 'print one JSON value and nothing else')
    .action(async (flags: { out?: string; open: boolean; json?: boolean }) => {
      const { out = '.' } = flags;
      const isNamed = /\.html?$/i.test(out);
      const file = isNamed ? out : join(out, 'shopcrew.html');
      await prepareOutputs([{ path: file, isNamed }], []);
      await writeOutput({ path: file, isNamed }, await builtPage('shopcrew.html'));
      print(flags, { file }, () => [
        `Wrote ${printable(file)}. It works offline in any browser, and can be passed on.`,
      ]);
      if (flags.open) await openInBrowser(file);
    });
}
