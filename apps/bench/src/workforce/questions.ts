// The questions with which the thesis ends (§5.2), on shops of its design. A loss is the bound less that of complete
// flexibility, in mean durations.
import { coverage, skillMetrics, type Workforce } from '@shopcrew/core-model/indexed';
import { type PreparedShop, prepareShop } from '@shopcrew/engine-classic';
import { largest, Random, range, smallest, sum } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { costCurve } from '@shopcrew/workforce-advice';
import { mean, quantile, sampleCorrelation } from 'simple-statistics';
import { MEAN_DURATION } from '../experiment/design.ts';
import { leastBound, thesisWorkforce } from '../experiment/run-sample.ts';
import { figure, startTable } from '../markdown.ts';
import { skillsToMakeAChain } from './into-a-chain.ts';

const ROUTINGS = ['symmetric', 'asymmetric'] as const;
const LEVEL = 60;
const STRUCTURES = 300;
const DRAWS = 30;

function completeBound({ bounds }: PreparedShop, level: number): number {
  return leastBound(bounds, thesisWorkforce(level, 'complete'));
}

function meanLoss(shops: PreparedShop[], workforce: Workforce, level = LEVEL): number {
  return mean(shops.map((shop) => (leastBound(shop.bounds, workforce) - completeBound(shop, level)) / MEAN_DURATION));
}

function fewestAddedSkills(samples: PreparedShop[][]): void {
  const row = startTable([
    'shop',
    'people',
    'loss of irregular-2',
    'skills that remove it, mean',
    'most',
    'skills to make a chain',
    'loss of chain-2',
  ]);
  for (const level of [40, 60, 80]) {
    const workforce = thesisWorkforce(level, 'irregular-2');
    const toChain = skillsToMakeAChain(workforce);
    samples.forEach((shops, i) => {
      const added = shops.map(
        (shop) => costCurve({ ...shop, workforce }, { hireCost: 1e6 }, completeBound(shop, level)).at(-1)?.cost ?? NaN,
      );
      const chain = meanLoss(shops, thesisWorkforce(level, 'chain-2'), level);
      row(
        ROUTINGS[i],
        sum(workforce.size),
        meanLoss(shops, workforce, level),
        mean(added),
        largest(added),
        toChain,
        chain,
      );
    });
  }
}

/** The best structure is chosen on one half of the shops, and judged on the other. */
function manyStructures(samples: PreparedShop[][]): void {
  const structures = range(STRUCTURES).map((seed) => thesisWorkforce(LEVEL, 'random-2', seed + 1));
  const row = startTable([
    'shop',
    'least loss',
    'median',
    '9th decile',
    'most',
    'correlation with station balance',
    'best, on other shops',
    'its rows',
    'its people by group',
  ]);
  samples.forEach((shops, i) => {
    const seen = shops.slice(0, shops.length / 2);
    const unseen = shops.slice(shops.length / 2);
    const losses = structures.map((workforce) => meanLoss(seen, workforce));
    const best = structures[losses.indexOf(smallest(losses))];
    const correlation = sampleCorrelation(
      losses,
      structures.map((each) => skillMetrics(each).stationBalance),
    );
    const rows = best.skills.map((own) => own.map((group) => group + 1).join('+')).join(' ');
    row(
      ROUTINGS[i],
      ...quantile(losses, [0, 0.5, 0.9, 1]),
      correlation,
      meanLoss(unseen, best),
      rows,
      coverage(best).join(' '),
    );
  });
}

/** The same number of people, in teams in proportion to the weights. */
function resized(workforce: Workforce, weights: number[]): Workforce {
  const upTo = (teams: number): number =>
    Math.round((sum(workforce.size) * sum(weights.slice(0, teams))) / sum(weights));
  return { ...workforce, size: weights.map((_, team) => upTo(team + 1) - upTo(team)) };
}

function unequalTeams(samples: PreparedShop[][]): void {
  const row = startTable(['shop', 'skills', 'equal teams', 'up to 2 to 1: mean (least)', 'up to 5 to 1: mean (least)']);
  samples.forEach((shops, i) => {
    for (const skills of ['chain-2', 'chain-3', 'irregular-2']) {
      const equal = thesisWorkforce(LEVEL, skills);
      const cells = [2, 5].map((ratio) => {
        const random = new Random(ratio);
        const losses = range(DRAWS).map(() =>
          meanLoss(
            shops,
            resized(
              equal,
              equal.size.map(() => ratio ** random.fraction()),
            ),
          ),
        );
        return `${figure(mean(losses))} (${figure(smallest(losses))})`;
      });
      row(ROUTINGS[i], skills, meanLoss(shops, equal), ...cells);
    }
  });
}

export function answerWorkforceQuestions({ shops }: { shops: number }): void {
  const samples = ROUTINGS.map((routing) =>
    range(shops).map((i) => prepareShop(generateShop({ routing, seed: 52_000 + i }))),
  );
  for (const question of [fewestAddedSkills, manyStructures, unequalTeams]) question(samples);
}
