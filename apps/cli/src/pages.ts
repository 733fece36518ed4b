import { readFile } from 'node:fs/promises';

/** A page that the build has put beside the command. */
export function builtPage(name: 'report.html' | 'shopcrew.html'): Promise<string> {
  return readFile(new URL(name, import.meta.url), 'utf8');
}
