// What may be wrong with reading a sheet, or with leaving one out.
import { quote } from '@shopcrew/primitives';
import { type Doubt, type ExtraRole, EXTRAS, readHeading } from '@shopcrew/shop-tables';
import { extraSheet } from '../headings/extras.ts';
import { candidatesFor, extraIn } from '../headings/match.ts';
import { hintsAt, kindNamed } from './sheet-names.ts';
import type { Match, Source } from './source.ts';

export type SheetDoubt = Omit<Doubt, 'place'>;

/** Marks under machines may be of tools or products as well as of people. */
export function doubtMatrix({ source, kind, header, roles }: Match): SheetDoubt | undefined {
  const corner = header.headings.at(roles.indexOf('worker'));
  if (kind !== 'skills' || !corner?.text || header.isTurned || candidatesFor(kind, corner).length > 0) return undefined;
  if (kindNamed(source.sheet.name) ?? [source.sheet.name, corner.text].some((name) => hintsAt(kind, name))) {
    return undefined;
  }
  const message = `It has marks under the machines, for each ${quote(corner.text)}.`;
  return { message, done: 'Those were taken to be people, and the marks their skills.', among: ['ignore'] };
}

/** What a sheet that is not read asks for: by its name, as a list of leave, or in a column of a list of staff. */
export function extraOf(source: Source): ExtraRole | undefined {
  const named = extraSheet(readHeading(source.sheet.name));
  if (named) return named;
  const { roles } = source.bestMatch('calendar');
  if (roles.includes('who') && roles.includes('from') && roles.includes('to')) return 'away';
  const staff = source.bestMatch('skills');
  const asked = staff.header.headings
    .map((heading) => extraIn('skills', heading))
    .find((role): role is ExtraRole => role !== undefined && role in EXTRAS);
  return staff.missing.length === 0 && hintsAtPeople(source.sheet.name) ? asked : undefined;
}

/** Where that which Shopcrew plans must stand. */
export const HOMES: Partial<Record<ExtraRole, string>> = {
  away: 'Give a sheet "Away" the columns Worker or Machine, From and To.',
  family: 'Give a sheet "Changeovers" the columns Group, From, To and Time.',
  after: 'Give the jobs a column "Depends on" or "Parent".',
  efficiency: 'Give the machines a column "Efficiency", or write percentages in the skills.',
  tool: 'For shared tools, give the operations a column "Tools", and a sheet "Tools" the columns Tool and Count.',
  lockedStart: 'Give the operations a column "Lock start", "Lock machine" or "Lock worker".',
  shift: 'Give the skills and the calendar a column "Shift", or the calendar a column "Worker".',
};

export function doubtUnread(extra: ExtraRole): SheetDoubt {
  const remedy = HOMES[extra];
  return {
    message: `It seems to hold ${EXTRAS[extra]}, which Shopcrew does not ${remedy ? 'read in this form' : 'plan'}.`,
    done: 'It was left out.',
    remedy,
    among: extra === 'away' ? ['away'] : extra === 'family' ? ['changeovers'] : [],
  };
}

function hintsAtPeople(name: string): boolean {
  return kindNamed(name) === 'skills' || hintsAt('skills', name);
}
