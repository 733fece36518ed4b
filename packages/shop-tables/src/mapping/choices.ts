// A mapping's nested objects as a flat list of choices, each at its path. Keys are users' words, so they are kept in maps.
import { keyOf } from '@shopcrew/spreadsheet';
import { addTo } from '../lists.ts';

export type Path = readonly string[];

/** Stands in a mapping for a question that is still open. */
export const OPEN = '?';

const SECTIONS_BY_HEADING = new Set(['columns', 'units', 'words']);

/** `Est_Setup_Hrs` and `Est. setup hrs` are one heading. */
export function headingKey(text: string): string {
  return keyOf(text).replace(/[\s_.-]/g, '') || text;
}

function keyAt(path: Path): string {
  const isHeading = (i: number): boolean => i === 1 && SECTIONS_BY_HEADING.has(path[0]);
  return path.map((part, i) => (isHeading(i) ? headingKey(part) : keyOf(part))).join('\n');
}

export class Choices {
  readonly #all = new Map<string, { path: Path; value: string }>();

  constructor(nested: object = {}) {
    this.add([], nested);
  }

  get(path: Path): string | undefined {
    const value = this.#all.get(keyAt(path))?.value;
    return value === OPEN ? undefined : value;
  }

  isOpen(path: Path): boolean {
    return this.#all.get(keyAt(path))?.value === OPEN;
  }

  set(path: Path, value: string): void {
    this.#all.set(keyAt(path), { path, value });
  }

  nested(): Record<string, unknown> {
    return nest([...this.#all.values()], 0);
  }

  add(path: Path, value: unknown): void {
    if (typeof value === 'string') this.set(path, value);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return;
    for (const [key, inner] of Object.entries(value)) this.add([...path, key], inner);
  }
}

function nest(leaves: { path: Path; value: string }[], depth: number): Record<string, unknown> {
  const branches = new Map<string, typeof leaves>();
  for (const leaf of leaves) addTo(branches, leaf.path[depth], leaf);
  return Object.fromEntries(
    [...branches].map(([key, branch]) => [
      key,
      branch[0].path.length === depth + 1 ? branch[0].value : nest(branch, depth + 1),
    ]),
  );
}
