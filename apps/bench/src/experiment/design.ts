// The experiment of Chapter 4: 2 shop types × 8 due ranges × 7 staffing levels × 7 skill structures × 50 shops.
import { inputError, range } from '@shopcrew/primitives';

export const ROUTINGS = ['symmetric', 'asymmetric'] as const;
export const DUE_RANGES = range(8).map((i) => 200 + 400 * i);
export const STAFFING_LEVELS = range(7).map((i) => 30 + 10 * i);
/** From the worst to the best, as Figures 10 and 11 order them. */
export const STRUCTURES = ['irregular-2', 'irregular-3', 'chain-2', 'irregular-4', 'chain-3', 'chain-4', 'complete'];
/** The thesis gives losses in units of the mean duration. */
export const MEAN_DURATION = 20.5;

/** What a run may choose. Results of different settings never mix. */
export interface Settings {
  seed: number;
  shops: number;
  jobs: number;
}

/** One shop: the unit of work, since its group bounds serve every workforce. */
export interface Sample {
  routing: (typeof ROUTINGS)[number];
  dueRange: number;
  shop: number;
  seed: number;
  jobs: number;
}

export interface Run extends Omit<Sample, 'jobs'> {
  staffingLevel: number;
  skills: string;
  /** Whether the busiest groups were given the best-covered columns, as §4.3 conjectures would help. */
  rearranged: boolean;
  bound: number;
  /** The bound less that of complete flexibility, in mean durations. */
  loss: number;
}

const MOST = { seed: 1e4, shops: 5000, jobs: 1e5 };

export function checkSettings(settings: Settings): void {
  for (const key of ['seed', 'shops', 'jobs'] as const) {
    // An interval needs two shops.
    const least = key === 'shops' ? 2 : 1;
    if (Number.isInteger(settings[key]) && settings[key] >= least && settings[key] <= MOST[key]) continue;
    throw inputError(
      `--${key}`,
      `${settings[key]} is out of range.`,
      `Use a whole number from ${least} to ${MOST[key]}.`,
    );
  }
}

/** Every shop has a seed of its own, which `shopcrew generate` takes to make it again. */
export function samplesOf({ seed, shops, jobs }: Settings): Sample[] {
  const cells = ROUTINGS.flatMap((routing) => DUE_RANGES.map((dueRange) => ({ routing, dueRange })));
  return range(shops).flatMap((i) =>
    cells.map((cell, c) => ({ ...cell, shop: i + 1, seed: seed * 1e5 + i * cells.length + c, jobs })),
  );
}

/** `2/4` is the second of four shards. */
export function shardOf(samples: Sample[], shard: string): Sample[] {
  const [index, total] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= total)) {
    throw inputError('--shard', `"${shard}" is no shard.`, 'Write i/n with i from 1 to n, such as 2/4.');
  }
  return samples.filter((_, i) => i % total === index - 1);
}
