import type { Plan, Shop } from '@shopcrew/core-model';
import { timeOff, type TimeOff } from '@shopcrew/plan-analysis';
import { lengthColumn, type List, listOf, textColumn, type When, whenColumn } from './list.ts';

export function leavesAt({ from, fromDate }: TimeOff): When {
  return { time: from, side: 'start', date: fromDate };
}

export function backAt({ to, toDate }: TimeOff): When {
  return { time: to, side: 'end', date: toDate };
}

export function offWord({ isPerson }: TimeOff): string {
  return isPerson ? 'Away' : 'Down';
}

export function timeOffList(shop: Shop, plan: Plan): List {
  return listOf<TimeOff>(
    'Time off and downtime',
    'What is lost is their own working time, up to the end of the plan. In a team, each loses that much.',
    [
      textColumn('Who', ({ who }) => who),
      textColumn('What', offWord),
      whenColumn('From', leavesAt),
      whenColumn('Until', backAt),
      lengthColumn('Lost', ({ lost }) => lost),
    ],
    timeOff(shop, plan),
  );
}
