import { inputError, optionName, quote, suggestName } from '@shopcrew/primitives';
import { type Heading, KINDS, rolesOf } from '@shopcrew/shop-tables';
import { wordOf } from '@shopcrew/spreadsheet';

const ROLES = [...new Set(KINDS.flatMap((kind) => Object.keys(rolesOf(kind))))];
const OTHER_NAMES = new Map([
  ['runtime', 'run'],
  ['pinnedto', 'pinned'],
]);

function roleNamed(name: string): string | undefined {
  return OTHER_NAMES.get(wordOf(name)) ?? ROLES.find((role) => wordOf(role) === wordOf(name));
}

/** What `columns` says. It names a heading in any sheet, and heading and field may be given in either order. */
export class ColumnOption {
  readonly #given: [heading: string, field: string][];
  #roles = new Map<string, string>();

  constructor(columns: Record<string, string> = {}) {
    this.#given = Object.entries(columns);
  }

  /** Settles which side of each is the heading, and refuses one that no sheet has. */
  bind(headings: Heading[]): void {
    const words = new Set(headings.flatMap((heading) => [...heading.words, wordOf(heading.name)]));
    const texts = new Set(headings.map(({ text }) => text));
    const pairs = this.#given.map(([left, right]): [string, string] => {
      // In `job=Part` both sides could be a field, but only one is a heading as it is written.
      const isTurned = roleNamed(left) !== undefined && texts.has(right) && !ROLES.includes(right) && !texts.has(left);
      const heading = isTurned || roleNamed(right) === undefined ? right : left;
      const role = roleNamed(heading === right ? left : right);
      if (role === undefined) {
        throw inputError(
          optionName('columns'),
          `${quote(right)} is no column that Shopcrew reads.`,
          suggestName(right, ROLES),
        );
      }
      if (!words.has(wordOf(heading))) {
        throw inputError(optionName('columns'), `No table has the heading ${quote(heading)}.`, 'Check its spelling.');
      }
      return [wordOf(heading), role];
    });
    this.#roles = new Map(pairs);
  }

  roleOf({ name, words }: Heading): string | undefined {
    return [wordOf(name), ...words].map((word) => this.#roles.get(word)).find(Boolean);
  }
}
