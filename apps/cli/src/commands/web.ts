import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { prepareOutputs, writeOutput } from '@shopcrew/node-api';
import { printable } from '@shopcrew/primitives';
import { builtPage } from '../pages.ts';
import { print } from '../print.ts';

/** Best effort: the message says where the file is in any case. */
async function openInBrowser(file: string): Promise<void> {
  const { DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY && !WSL_DISTRO_NAME) return;
  const { default: open } = await import('open');
  // Under WSL a path is translated for Windows, and a URL is not.
  const target = process.platform === 'linux' ? resolve(file) : pathToFileURL(resolve(file)).href;
  (await open(target).catch(() => undefined))?.on('error', () => undefined);
}

export async function run(flags: { out?: string; open: boolean; json?: boolean }): Promise<void> {
  const { out = '.' } = flags;
  const isNamed = /\.html?$/i.test(out);
  const file = isNamed ? out : join(out, 'shopcrew.html');
  await prepareOutputs([{ path: file, isNamed }]);
  await writeOutput({ path: file, isNamed }, await builtPage('shopcrew.html'));
  print(flags, { file }, () => [`Wrote ${printable(file)}. It works offline in any browser, and can be passed on.`]);
  if (flags.open) await openInBrowser(file);
}
