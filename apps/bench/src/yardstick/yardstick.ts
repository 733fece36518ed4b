// Plans shops on shifts with several seeds, beside another build. Each plan is a whole command in a process of its own.
import { realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Goal, Plan } from '@shopcrew/core-model';
import { checkOptions, flagName, inputError, range, sum, wholeNumber } from '@shopcrew/primitives';
import { max, median, min } from 'simple-statistics';
import { figure, startTable } from '../markdown.ts';
import { runNode, SHOPCREW, THIS_BUILD } from '../measure.ts';
import { seconds } from '../any-shop/parts.ts';
import { checkAgainstKnown } from '../any-shop/plan-file.ts';
import { chooseShops, listShops } from './shops.ts';

export interface YardstickOptions {
  against?: string;
  shops?: string[];
  goals: Goal[];
  seeds: number;
  threads: number;
  timeLimits: string[];
  otherTimeLimits?: string[];
  /** Further options of `plan`, as JSON. */
  options: string;
  otherOptions?: string;
}

interface Build {
  name: string;
  command: string;
  timeLimits: string[];
  flags: string[];
}

/** `{"float": "all"}` as `--float all`. */
export function flagsOf(json: string): string[] {
  try {
    const options = JSON.parse(json) as Record<string, string | number | string[]>;
    if (options.constructor === Object) {
      return Object.entries(options).flatMap(([key, value]) => [flagName(key), String(value)]);
    }
  } catch {
    // Refused below, like JSON that is no object.
  }
  throw inputError(json, 'This is no JSON object.', `Write the options as '{"float": "all"}'.`);
}

function buildsOf({ against, timeLimits, options, ...other }: YardstickOptions): Build[] {
  const ours = { name: 'this', command: SHOPCREW, timeLimits, flags: flagsOf(options) };
  if (against === undefined) return [ours];
  const { otherTimeLimits = timeLimits, otherOptions = options } = other;
  const command = realpathSync(join(against, relative(THIS_BUILD, SHOPCREW)));
  return [ours, { name: 'other', command, timeLimits: otherTimeLimits, flags: flagsOf(otherOptions) }];
}

/** The median, and the range if there is one. */
export function spread(values: number[]): string {
  const least = min(values);
  const most = max(values);
  return least === most ? figure(least) : `${figure(median(values))} (${figure(least)} to ${figure(most)})`;
}

const COLUMNS: Record<string, (plan: Plan) => number> = {
  Lmax: ({ lmax }) => lmax,
  'weighted tardiness': (plan) => plan.weightedLateness ?? plan.totalLateness,
  'late jobs': ({ lateJobs }) => lateJobs,
  "the goal's bound": (plan) => plan.goalBound ?? plan.lowerBound,
  "floaters' moves": ({ floating }) => sum(floating?.workers.map(({ moves }) => moves) ?? []),
};

/** By build, a plan for each seed. Each build goes first in turn, so that a slow spell of the machine falls on both. */
function planInTurn(commands: string[][], seeds: number): Plan[][] {
  const plans = commands.map((): Plan[] => []);
  const order = range(commands.length);
  for (let seed = 1; seed <= seeds; seed++, order.reverse()) {
    for (const i of order) plans[i].push(JSON.parse(runNode([...commands[i], '--seed', String(seed)]).stdout) as Plan);
  }
  return plans;
}

/** No seed's bound may be above the Lmax of another seed with the same floaters. */
function checkBounds(shop: string, plans: Plan[]): void {
  for (const plan of plans) {
    const rivals = plans.filter(({ floaters }) => floaters.join() === plan.floaters.join());
    checkAgainstKnown(shop, plan, -Infinity, min(rivals.map(({ lmax }) => lmax)));
  }
}

export function measureYardstick(folder: string | undefined, scratch: string, options: YardstickOptions): void {
  const { seeds, threads, goals } = options;
  const builds = buildsOf(options);
  checkOptions({ seeds, threads }, { seeds: wholeNumber(1), threads: wholeNumber(1) });
  for (const limit of builds.flatMap((build) => build.timeLimits)) {
    checkOptions({ timeLimits: limit }, { timeLimits: seconds });
  }
  const paths = listShops(folder, scratch);
  const shops = chooseShops([...paths.keys()], options.shops);
  const rounds = max(builds.map((build) => build.timeLimits.length));
  const row = startTable(['shop', 'goal', 'build', 's', ...Object.keys(COLUMNS)]);
  for (const shop of shops) {
    for (const goal of goals) {
      const task = ['plan', paths.get(shop) ?? shop, '--json', '--goal', goal, '--threads', String(threads)];
      for (let round = 0; round < rounds; round++) {
        const entrants = builds.filter((build) => round < build.timeLimits.length);
        const commands = entrants.map((build) => [
          build.command,
          ...task,
          ...build.flags,
          `--time-limit=${build.timeLimits[round]}`,
        ]);
        planInTurn(commands, seeds).forEach((plans, i) => {
          const cells = Object.values(COLUMNS).map((read) => spread(plans.map(read)));
          row(shop, goal, entrants[i].name, entrants[i].timeLimits[round], ...cells);
          checkBounds(shop, plans);
        });
      }
    }
  }
}
