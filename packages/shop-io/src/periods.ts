// The items of `absent` and `down`: a name alone, or with a period, as in `Ana=2027-03-04..2027-03-05`.
import { type Away, type Calendar, LIMITS } from '@shopcrew/core-model';
import { DAY, formatEnd, formatMoment, momentParts, parseDate, parseMoment } from '@shopcrew/core-model/time';
import { inputError, optionName, ProblemList, quote, suggestName } from '@shopcrew/primitives';

export interface Period {
  away: Away;
  /** As `on Thu 4 Mar 2027`. */
  words: string;
  /** It ends before the plan begins. */
  isOver: boolean;
}

export interface Item {
  /** As the shop spells it. */
  name: string;
  /** Undefined for the whole plan. */
  period?: Period;
}

/** A date alone lasts from its first minute to its last. */
interface Dated {
  from: number;
  to: number;
  words: string;
}

function datedOf(text: string): Dated | undefined {
  const date = parseDate(text);
  const from = date === undefined ? parseMoment(text.replace(/[ t]/, 'T')) : date * DAY;
  if (from === undefined) return undefined;
  const { weekday, day, month, year, clock } = momentParts(from);
  const words = `${weekday} ${day} ${month} ${year}`;
  return date === undefined ? { from, to: from, words: `${words} ${clock}` } : { from, to: from + DAY, words };
}

function datedPeriod(text: string, { start }: Calendar, place: string): Period {
  const ends = text.split('..').map((end) => end.trim());
  const first = datedOf(ends[0] || start);
  const last = datedOf(ends[ends.length - 1]);
  if (!first || !last || ends.length > 2) {
    throw inputError(
      place,
      `${quote(text)} is no period.`,
      'Write it as 2027-03-04, 2027-03-04..2027-03-05 or 2027-03-04T06:00..2027-03-04T12:00.',
    );
  }
  if (ends.length === 1 && first.from === first.to) {
    throw inputError(place, `${quote(text)} has no end.`, 'Add one after two dots, or give the date alone.');
  }
  if (last.to <= first.from) {
    throw inputError(place, `${quote(text)} must end after it begins, at ${first.words}.`, 'Correct its dates.');
  }
  return {
    away: { from: formatMoment(first.from), to: formatEnd(last.to) },
    words: ends.length === 1 ? `on ${first.words}` : `from ${first.words} to ${last.words}`,
    isOver: last.to <= (parseMoment(start) ?? 0),
  };
}

function countedPeriod(text: string, place: string): Period {
  const ends = /^(\d*)\s*\.\.\s*(\d+)$/.exec(text);
  const from = Number(ends?.[1]);
  const to = Number(ends?.[2]);
  if (!ends || to > LIMITS.time) {
    throw inputError(
      place,
      `${quote(text)} is no period in a shop without dates.`,
      `Write it in the shop's own times, as 0..480, or give the plan a date with ${optionName('start')}.`,
    );
  }
  if (to <= from) throw inputError(place, `${quote(text)} must end after it begins.`, 'Correct its times.');
  return { away: { from, to }, words: `from ${from} to ${to}`, isOver: false };
}

/** A name may itself hold an equals sign, and a list that was split at commas may have split one such as "Novak, Ana". */
export function parseItems(
  texts: readonly string[],
  known: { names: string[]; none: string },
  calendar: Calendar | undefined,
  place: string,
): Item[] {
  const exact = new Set(known.names);
  const loosely = new Map(known.names.map((name) => [name.trim().toLowerCase(), name]));
  const lookUp = (name: string): string | undefined =>
    exact.has(name) ? name : loosely.get(name.trim().toLowerCase());
  const nameIn = (text: string): string => text.replace(/=[^=]*$/, '');
  const itemOf = (text: string): Item | undefined => {
    const whole = lookUp(text);
    if (whole !== undefined) return { name: whole };
    const name = lookUp(nameIn(text));
    if (name === undefined) return undefined;
    const when = text.slice(nameIn(text).length + 1).trim();
    return { name, period: calendar ? datedPeriod(when, calendar, place) : countedPeriod(when, place) };
  };

  const problems = new ProblemList();
  const items: Item[] = [];
  for (let i = 0; i < texts.length; i++) {
    const pair = i + 1 < texts.length ? `${texts[i]},${texts[i + 1]}` : undefined;
    const isSplitName =
      pair !== undefined && [pair, nameIn(pair)].some((name) => name.length > texts[i].length && lookUp(name));
    const item = itemOf(isSplitName ? pair : texts[i]);
    const name = nameIn(texts[i]);
    if (item) items.push(item);
    else problems.add(place, `${known.none} is called ${quote(name.trim())}.`, suggestName(name, exact));
    if (isSplitName) i++;
  }
  problems.throwIfAny();
  return items;
}
