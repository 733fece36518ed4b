// The Virtual Factory (Hodgson et al., 1998; §2.2 of the thesis): simulate by slack, then again and again by the slack
// that the last run's queuing times give, and keep the best schedule.
import {
  copySchedule,
  type Crew,
  emptySchedule,
  type IndexedShop,
  routeWindows,
  type Schedule,
} from '@shopcrew/core-model';
import { reviseSlack } from './revised-slack.ts';
import { Simulation } from './simulation.ts';

export interface VirtualFactoryOptions {
  /** It stops on reaching this lateness. */
  lowerBound?: number;
  /** The most runs. One is always made. */
  iterations?: number;
  /** In a large shop the queuing times never steady, so it also stops after this many runs without a gain. Default: 30. */
  patience?: number;
  /** Asked after each run. */
  shouldStop?: () => boolean;
}

export interface VirtualFactoryResult {
  schedule: Schedule;
  iterations: number;
  stopped: 'bound' | 'steady' | 'patience' | 'iterations' | 'asked';
}

export function virtualFactory(
  shop: IndexedShop,
  crew: Crew,
  options: VirtualFactoryOptions = {},
): VirtualFactoryResult {
  const { lowerBound = -Infinity, iterations: most = Infinity, patience = 30, shouldStop } = options;
  const simulation = new Simulation(shop, crew);
  const slack = routeWindows(shop).latestFinish;
  const [latest, best] = [emptySchedule(shop), emptySchedule(shop)];
  for (let iterations = 1, lastGain = 0; ; iterations++) {
    if (simulation.run(slack, latest).lmax < best.lmax) {
      copySchedule(latest, best);
      lastGain = iterations;
    }
    const stop = (stopped: VirtualFactoryResult['stopped']): VirtualFactoryResult => ({
      schedule: best,
      iterations,
      stopped,
    });
    if (best.lmax <= lowerBound) return stop('bound');
    if (!reviseSlack(shop, latest, slack)) return stop('steady');
    if (iterations >= most) return stop('iterations');
    if (iterations - lastGain >= patience) return stop('patience');
    if (shouldStop?.()) return stop('asked');
  }
}
