// Finds the part of a mapping, and the ERP profile, that is about each sheet. A file's name may change from week to week,
// so headings count for more.
import { largest } from '@shopcrew/primitives';
import { type Header, headingKey, type Mapping, type TableMapping } from '@shopcrew/shop-tables';
import { keyOf } from '@shopcrew/spreadsheet';
import { PROFILES } from '../profiles/index.ts';
import type { Source } from './source.ts';

function keysOf({ headings }: Header): Set<string> {
  return new Set(headings.filter(({ text }) => text !== '').map(({ name }) => headingKey(name)));
}

function isKnownBy({ knownBy = [] }: TableMapping, headers: Set<string>[]): boolean {
  return knownBy.some((names) => headers.some((keys) => names.every((name) => keys.has(headingKey(name)))));
}

/** Above 0 if the entry may be about the sheet, and the higher the likelier. */
function fit(entry: TableMapping, source: Source): number {
  const headers = (entry.rules?.people === 'columns' ? source.turnedHeaders : source.headers).map(keysOf);
  const names = Object.keys(entry.columns ?? {}).map(headingKey);
  const found = (keys: Set<string>): number => names.filter((name) => keys.has(name)).length;
  const overlap = largest([0, ...headers.map((keys) => found(keys) / Math.max(1, names.length, keys.size))]);
  const hasName = entry.sheet !== undefined && keyOf(entry.sheet) === keyOf(source.sheet.name);
  const hasAll = entry.sheet === undefined && names.length > 0 && headers.some((keys) => found(keys) === names.length);
  if (hasName && (overlap > 0 || names.length === 0)) return 1 + overlap;
  return isKnownBy(entry, headers) || hasAll || overlap > 0.5 ? 0.5 + overlap : 0;
}

/** An ERP's other lists have common headings, so they count only beside its operations. */
function attachProfiles(sources: Source[]): void {
  const headers = new Map(sources.map((source) => [source, source.headers.map(keysOf)]));
  for (const { name = '', tables } of PROFILES) {
    const found = [...headers].flatMap(([source, own]) => {
      const entry = source.profile ? undefined : tables.find((each) => isKnownBy(each, own));
      return entry ? [{ source, entry }] : [];
    });
    if (!found.some(({ entry }) => entry.is === 'operations')) continue;
    for (const { source, entry } of found) source.profile = { name, entry };
  }
}

/** Gives each sheet its entry and its profile. Returns the entries that are about none of them. */
export function attachEntries(sources: Source[], mapping: Mapping | undefined): TableMapping[] {
  const left = new Set(mapping?.tables);
  const pairs = [...left]
    .flatMap((entry) => sources.map((source) => ({ entry, source, score: fit(entry, source) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  for (const { entry, source } of pairs) {
    if (source.entry || !left.delete(entry)) continue;
    source.entry = entry;
    source.decisions.follow(entry);
  }
  attachProfiles(sources);
  return [...left];
}
