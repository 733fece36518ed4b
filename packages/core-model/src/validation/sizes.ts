import { formatNumber, inputError } from '@shopcrew/primitives';
import { LIMITS } from '../limits.ts';

/** Refuses a count beyond the limits. Readers call it before they build anything of that size. */
export function checkSize(
  what:
    | 'operations'
    | 'machines'
    | 'workers'
    | 'options'
    | 'changeovers'
    | 'away periods'
    | 'periods of overtime'
    | 'tools'
    | 'tools on a step',
  size: number,
  place: string,
): void {
  if (size <= LIMITS[what]) return;
  throw inputError(
    place,
    `${formatNumber(size)} ${what} are too many.`,
    `The limit is ${formatNumber(LIMITS[what])}: check the figure, or split the shop.`,
  );
}
