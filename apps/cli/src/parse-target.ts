import type { Shop } from '@shopcrew/core-model';
import { DAY } from '@shopcrew/core-model/time';
import { inputError, quote } from '@shopcrew/primitives';

const MINUTES: Partial<Record<string, number>> = { d: DAY, h: 60, m: 1, min: 1 };

/** A lateness in the shop's unit or, where that is the minute, as `6h`, `1h 30m` or `-2 d`. */
export function parseTarget(flag: string, text: string | undefined, { unit, calendar }: Shop): number | undefined {
  if (text === undefined) return undefined;
  const refuse = (message: string, suggestion: string): Error =>
    inputError(flag, `${quote(text)} ${message}`, suggestion);
  const [, sign, rest] = /^\s*([+-]?)(.*?)\s*$/s.exec(text.toLowerCase()) ?? ['', '', ''];
  const signed = (value: number): number => (sign === '-' ? 0 - value : value);
  if (/^\d+$/.test(rest)) return signed(Number(rest));
  const parts = [...rest.matchAll(/(\d+(?:\.\d+)?)\s*(d|h|min|m)\s*/gy)];
  if (rest === '' || parts.map(([whole]) => whole).join('') !== rest) {
    throw refuse(
      'is no lateness.',
      `Give a whole number, such as 0 for no job late${(unit ?? calendar) ? ', or a time such as 6h' : ''}.`,
    );
  }
  if (!unit && !calendar) {
    throw refuse('has a unit, but the shop does not say what its own is.', 'Give a whole number.');
  }
  if (calendar?.shifts && parts.some(([, , name]) => name === 'd')) {
    throw refuse('is unclear, since the calendar has shifts.', 'Give it in hours of work.');
  }
  return Math.floor(
    signed(parts.reduce((total, [, amount, name]) => total + Number(amount) * (MINUTES[name] ?? 1), 0)) + 1e-6,
  );
}
