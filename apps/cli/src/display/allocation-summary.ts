import { isPlain, type Shop } from '@shopcrew/core-model';
import type { AllocateResult } from '@shopcrew/engine-core';
import { describeAllocation, timeFormat } from '@shopcrew/report';
import { wrap } from './layout.ts';
import { setAsideParagraph } from './set-aside.ts';
import { whoWorksWhere } from './who-works-where.ts';

export function allocationSummary(shop: Shop, result: AllocateResult): string[] {
  const time = timeFormat(shop);
  const sentences = describeAllocation(shop, result, time).map((text) => wrap(text));
  if (isPlain(shop) && !result.bottleneck) return sentences;
  return [setAsideParagraph(result.avoidable, time), ...sentences, whoWorksWhere(shop, result.avoidable ?? result)];
}
