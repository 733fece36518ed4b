import { formatJson } from '@shopcrew/shop-io';

/** Prints the value with `--json`, and otherwise the paragraphs for a person. */
export function print({ json }: { json?: boolean }, value: object, paragraphs: () => string[]): void {
  process.stdout.write(json ? formatJson(value) : `${paragraphs().filter(Boolean).join('\n\n')}\n`);
}
