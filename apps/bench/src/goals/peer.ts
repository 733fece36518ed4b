// The goal `total` beside a general solver. The peer is any command that takes `SHOP.json --time-limit S` and prints a JSON
// object with `weightedLateness` and `goalBound`.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateShop } from '@shopcrew/shop-generator';
import { startTable } from '../markdown.ts';
import { SIZES } from '../quality/peer.ts';
import { planFile, type FileRun, sampleOf } from '../any-shop/plan-file.ts';
import { checkTotalAgainstKnown } from './check-goal.ts';

export interface Peer {
  command: string[];
  /** In seconds. */
  limit: number;
  /** Keeps each answer, under the shop, the command and the limit. */
  cache: string;
}

interface PeerAnswer {
  weightedLateness: number | null;
  goalBound: number | null;
}

function askPeer({ command, limit, cache }: Peer, path: string): PeerAnswer {
  const key = createHash('sha256')
    .update(JSON.stringify([command, limit]))
    .update(readFileSync(path))
    .digest('hex');
  const kept = join(cache, `${key}.json`);
  if (existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8')) as PeerAnswer;
  const printed = execFileSync(command[0], [...command.slice(1), path, '--time-limit', String(limit)], {
    encoding: 'utf8',
  });
  const answer = JSON.parse(printed) as PeerAnswer;
  mkdirSync(cache, { recursive: true });
  writeFileSync(kept, printed);
  return answer;
}

export function compareTotalWithPeer(peer: Peer, run: FileRun & { short: number }, seed: number): void {
  const path = join(run.scratch, 'shop.json');
  const row = startTable(['jobs', 'late', `ours, ${run.short} s`, 'our bound', `peer, ${peer.limit} s`, 'its bound']);
  const wins = sampleOf(SIZES.slice(1, -1), run).map((size) => {
    const shop = generateShop({ ...size, seed });
    writeFileSync(path, JSON.stringify(shop));
    const ours = planFile(path, run.short, run, '--goal', 'total');
    const { weightedLateness, goalBound } = askPeer(peer, path);
    const total = ours.weightedLateness ?? NaN;
    row(shop.jobs.length, ours.lateJobs, total, ours.goalBound ?? '', weightedLateness ?? 'none', goalBound ?? 'none');
    checkTotalAgainstKnown(`${shop.jobs.length} jobs`, ours, goalBound ?? 0, weightedLateness ?? Infinity);
    return total <= (weightedLateness ?? Infinity);
  });
  console.log(`\npeer: ours is no worse in ${wins.filter(Boolean).length} of ${wins.length}.`);
}
