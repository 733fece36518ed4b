import type { Shop } from '@shopcrew/core-model';
import type { AllocateResult } from '@shopcrew/engine-core';
import { describeAllocation, needsNobody, timeFormat } from '@shopcrew/report';
import { wrap } from './layout.ts';
import { setAsideParagraph } from './set-aside.ts';
import { whoWorksWhere } from './who-works-where.ts';

export function allocationSummary(shop: Shop, result: AllocateResult): string[] {
  const time = timeFormat(shop);
  const sentences = describeAllocation(shop, result, time).map((text) => wrap(text));
  if (needsNobody(result)) return sentences;
  return [setAsideParagraph(result.avoidable, time), ...sentences, whoWorksWhere(shop, result.avoidable ?? result)];
}
