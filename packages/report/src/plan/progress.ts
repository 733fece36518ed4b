import type { Shop } from '@shopcrew/core-model';
import type { TimeFormat } from '../time/time-format.ts';
import { goalWords } from './answer.ts';
import { describeLateness } from './sentences.ts';

/** The part of the planner's progress that is put in words. */
interface Figures {
  lmax: number;
  lowerBound: number;
  improving?: 'weightedLateness' | 'weightedLateJobs';
  weightedLateness?: number;
  weightedLateJobs?: number;
}

/** Returns a function that says what the search is improving, and how far it has got. */
export function progressWords(shop: Shop, time: TimeFormat): (progress: Figures) => string {
  const words = { weightedLateness: goalWords(shop, 'total', time), weightedLateJobs: goalWords(shop, 'count', time) };
  return (progress) => {
    const { improving, lmax, lowerBound } = progress;
    const value = improving && progress[improving];
    if (!improving) {
      return `Improving the worst job: ${describeLateness(lmax, time)}, at best ${describeLateness(lowerBound, time)}.`;
    }
    const [name, write] = words[improving];
    return `Improving ${name}${value === undefined ? '' : `: ${write(value)}`}.`;
  };
}
