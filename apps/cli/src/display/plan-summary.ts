import type { Plan, Shop } from '@shopcrew/core-model';
import {
  describeBottleneck,
  describeFloating,
  describeLateJobs,
  describeProof,
  describeResult,
  timeFormat,
} from '@shopcrew/report';
import { wrap } from './layout.ts';
import { whoWorksWhere } from './who-works-where.ts';

const STOPPED: Partial<Record<Plan['stopped'], string>> = {
  'time-limit': 'A longer --time-limit may narrow that.',
  interrupted: 'The search was interrupted.',
};

function nextStep({ bottleneck }: Plan): string | undefined {
  if (bottleneck?.limit !== 'workers') return undefined;
  const sharesPeople = (bottleneck.shortage?.machineGroups.length ?? 0) > 1;
  return sharesPeople ? 'Try --float all, or shopcrew advise.' : 'Try shopcrew advise.';
}

/** One screen, whatever the shop's size. */
export function planSummary(shop: Shop, plan: Plan): string[] {
  const time = timeFormat(shop);
  const answer = [
    describeResult(plan, time),
    describeProof(plan, time),
    STOPPED[plan.stopped],
    plan.lateJobs > 0 && describeLateJobs(plan, time),
    plan.floating && describeFloating(plan.floating, plan.lmax, time),
    plan.lmax > 0 && nextStep(plan),
  ];
  return [
    wrap(answer.filter(Boolean).join(' ')),
    plan.bottleneck ? wrap(describeBottleneck(plan.bottleneck, time)) : '',
    whoWorksWhere(shop, plan),
  ];
}
