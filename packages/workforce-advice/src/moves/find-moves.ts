import type { Plan, Shop } from '@shopcrew/core-model';
import type { Host } from '@shopcrew/search-runner';
import type { MoveOptions } from '../options.ts';
import { figuresOf } from './figures.ts';
import type { FoundMoves } from './move.ts';

export async function findMoves(shop: Shop, present: Plan, options: MoveOptions, host: Host): Promise<FoundMoves> {
  await host.pause();
  const goal = options.goal ?? present.goal ?? 'latest';
  const moves = { goal, today: figuresOf(present), floaters: present.floaters, tried: shop.jobs.length * 0, found: [] };
  return { moves, todayPlan: present, plans: [] };
}
