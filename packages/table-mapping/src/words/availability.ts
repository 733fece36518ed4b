// Whether a machine or a person is there to work, by a status word, a flag or the state of a request for leave.
import { quote } from '@shopcrew/primitives';
import {
  anyOf,
  type AVAILABILITY,
  type Column,
  type Guess,
  type LEAVE,
  readHeading,
  readMark,
  words,
} from '@shopcrew/shop-tables';
import { wordOf } from '@shopcrew/spreadsheet';

const AVAILABLE =
  words(`available active up running idle ready operational operating working inservice inuse busy free online
    on enabled production setup normal good present in employed fulltime parttime permanent temp temporary
    contract onshift verfugbar aktiv bereit inbetrieb anwesend disponible actif enservice activo activa
    operativo operativa presente`);
const UNAVAILABLE =
  words(`down unavailable inactive offline broken breakdown outofservice outoforder maintenance inmaintenance
    undermaintenance repair inrepair underrepair disabled retired scrapped decommissioned sold blocked
    left terminated resigned suspended absent away sick ill holiday vacation leave onleave out training
    krank urlaub abwesend defekt wartung inaktiv außerbetrieb gesperrt enpanne horsservice inactif malade
    conge averiada averiado mantenimiento inactivo inactiva baja`);

export function guessAvailability(word: string, { heading }: Column): Guess<keyof typeof AVAILABILITY> {
  const mark = /^[01]$/.test(word) ? word === '1' : readMark(word);
  if (mark !== undefined) return { guess: mark === /disabled|down/.test(heading.phrase) ? 'unavailable' : 'available' };
  if (AVAILABLE.includes(wordOf(word))) return { guess: 'available' };
  if (UNAVAILABLE.includes(wordOf(word))) return { guess: 'unavailable' };
  return { guess: 'available', doubt: { level: 'ask', message: `${quote(word)} is no status that Shopcrew knows.` } };
}

export function namesAbsence(word: string): boolean {
  return wordOf(word) === 'off' || UNAVAILABLE.includes(wordOf(word));
}

const CALLED_OFF = anyOf(
  'rejected, refused, denied, declined, cancel*, withdrawn, deleted, void, not approved, abgelehnt, storniert',
);

const AGREED = anyOf(
  'approved, confirmed, booked, planned, scheduled, taken, open, active, down, in progress, genehmigt',
);

export function guessLeave(word: string): Guess<keyof typeof LEAVE> {
  const { phrase } = readHeading(word);
  if (CALLED_OFF.test(phrase)) return { guess: 'ignore' };
  if (AGREED.test(phrase) || readMark(word) === true) return { guess: 'away' };
  const message = `${quote(word)} may or may not mean that they are away.`;
  return { guess: 'away', doubt: { message, done: 'They were planned as away.' } };
}
