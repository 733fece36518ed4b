import { listNames, quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';

/** The names that a cell lists. One that `isName` knows as a whole is not split. */
export function listIn(text: string, isName: (name: string) => boolean): string[] {
  if (isName(text)) return [text];
  return text
    .split(/\s*[;|\n]\s*/)
    .flatMap((part) => (isName(part) ? part : part.split(/\s*,\s*/)))
    .flatMap((part) => {
      const pieces = part.split(/\s*[/+&]\s*|\s+(?:and|or)\s+/);
      const words = part.split(' ');
      return isName(part) ? part : ([pieces, words].find((each) => each.every(isName)) ?? part);
    })
    .filter(Boolean);
}

/** Returns each name as it was first written. In literal tables, names that differ only in case are different names. */
export function speller(isLiteral: boolean): ((name: string) => string) & { knows: (name: string) => boolean } {
  const first = new Map<string, string>();
  const spell = (name: string): string => {
    if (!first.has(keyOf(name))) first.set(keyOf(name), name);
    return isLiteral ? name : (first.get(keyOf(name)) ?? name);
  };
  return Object.assign(spell, { knows: (name: string) => first.has(keyOf(name)) });
}

/** The first few, in quotes. */
export function listIds(items: readonly { id: string }[], most = 3): string {
  return listNames(
    items.map(({ id }) => quote(id)),
    most,
  );
}

/** Names as the choices of a point. */
export function asChoices(names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, '']));
}

export function addTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function didYouMean(name: string | undefined): string | undefined {
  return name === undefined ? undefined : `Did you mean ${quote(name)}?`;
}
