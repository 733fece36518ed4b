import type { HopelessJob } from '@shopcrew/core-model';
import { describeCounting, describeSetAside, type TimeFormat } from '@shopcrew/report';
import { wrap } from './layout.ts';

/** What comes before the figures of an answer's `avoidable`. Empty if it has none. */
export function setAsideParagraph(avoidable: { setAside: HopelessJob[] } | undefined, time: TimeFormat): string {
  return avoidable ? wrap(`${describeSetAside(avoidable.setAside, time)} ${describeCounting(avoidable.setAside)}`) : '';
}
