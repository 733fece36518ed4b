// Shopcrew beside a general solver. The peer is any command that takes `SHOP.json --time-limit S` and prints a JSON
// object with `lmax` and `lowerBound`.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '@shopcrew/node-api';
import type { Design } from '@shopcrew/shop-generator';
import { lineChart, type Point } from '../chart.ts';
import { startTable } from '../markdown.ts';
import { planGenerated } from './thesis-shops.ts';

export const SIZES: Partial<Design>[] = [
  { jobs: 12, groups: 3, machinesPerGroup: 3, maxOperations: 9, staffingLevel: 67, dueRange: 200 },
  { jobs: 40, groups: 5, machinesPerGroup: 3, staffingLevel: 67, dueRange: 400 },
  { jobs: 120, dueRange: 400 },
  { jobs: 400, dueRange: 1000, staffingLevel: 70 },
  { jobs: 1200, dueRange: 2200, staffingLevel: 70 },
];
const OUR_LIMITS = [0.5, 1, 3, 10];
const PEER_LIMITS = [3, 10, 30];

interface PeerAnswer {
  lmax: number | null;
  lowerBound: number | null;
}

export async function compareWithPeer(
  folder: string,
  [command, ...args]: string[],
  { out, seed }: { out: string; seed: number },
): Promise<void> {
  const row = startTable([
    'jobs',
    ...OUR_LIMITS.map((s) => `ours, ${s} s`),
    ...PEER_LIMITS.map((s) => `peer, ${s} s`),
    'our bound',
    "peer's bound",
  ]);
  const points = SIZES.flatMap((size): Point[] => {
    const ours = OUR_LIMITS.map((limit) => planGenerated(folder, { ...size, seed }, '--time-limit', String(limit)));
    const theirs = PEER_LIMITS.map((limit) => {
      const printed = execFileSync(command, [...args, ours[0].path, '--time-limit', String(limit)], {
        encoding: 'utf8',
      });
      return JSON.parse(printed) as PeerAnswer;
    });
    const [ourBound, theirBound] = [ours, theirs].map((answers) =>
      Math.max(...answers.map(({ lowerBound }) => lowerBound ?? -Infinity)),
    );
    if (theirs.some(({ lmax }) => (lmax ?? Infinity) < ourBound)) {
      throw new Error(`The peer beat our bound of ${ourBound}`);
    }
    row(size.jobs ?? '', ...[...ours, ...theirs].map(({ lmax }) => lmax ?? 'none'), ourBound, theirBound);
    const series = (name: string, limits: number[], answers: PeerAnswer[]): Point[] =>
      answers.map(({ lmax }, i) => ({
        series: name,
        panel: `${String(size.jobs).padStart(4)} jobs`,
        x: limits[i],
        mean: (lmax ?? NaN) - Math.max(ourBound, theirBound),
      }));
    return [...series('Shopcrew', OUR_LIMITS, ours), ...series('CP-SAT', PEER_LIMITS, theirs)];
  });
  const x = { label: 'Time limit (s)', type: 'log' as const, ticks: [1, 3, 10, 30], tickFormat: 'd' };
  mkdirSync(out, { recursive: true });
  await writeAtomically(
    join(out, 'gap-against-time.svg'),
    lineChart({ title: 'Gap against time', points, x, y: { label: 'Lmax above the best bound', type: 'sqrt' } }),
  );
}
