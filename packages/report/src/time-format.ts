import { formatNumber } from '@shopcrew/core-model';

/** How a shop's times read to a person. */
export interface TimeFormat {
  /** A length of time, such as a lateness. */
  span: (length: number) => string;
  /** An amount of work. */
  work: (amount: number) => string;
  /** A point in time. Where the shop closes and opens again, an `end` is the closing and a `start` the opening. */
  moment: (time: number, side?: 'start' | 'end') => string;
}

export function timeFormat(): TimeFormat {
  return { span: formatNumber, work: formatNumber, moment: (time) => `time ${formatNumber(time)}` };
}
