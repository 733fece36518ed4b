// Compares this build with another, through the published library of each. A change that is meant to alter nothing must
// give the same plans, byte for byte, and take no longer.
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Shop } from '@shopcrew/core-model';
import type { PlanOptions } from '@shopcrew/engine-core';
import type { plan } from '@shopcrew/node-api';
import { Random, range, sum } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { startTable } from '../markdown.ts';
import { THIS_BUILD } from '../measure.ts';

type Library = { plan: typeof plan };

interface Case {
  shop: Shop;
  options: PlanOptions;
}

const SIZES = [
  { jobs: 6, groups: 3, shops: 96, iterations: 150 },
  { jobs: 30, groups: 4, shops: 24, iterations: 600 },
  { jobs: 200, groups: 6, shops: 12, iterations: 900 },
  { jobs: 1200, groups: 10, shops: 6, iterations: 900 },
];

function libraryOf(checkout: string): Promise<Library> {
  return import(pathToFileURL(join(resolve(checkout), 'packages/node-api/dist/index.js')).href) as Promise<Library>;
}

/** Adds what the thesis's design lacks: releases, steps that any machine may take, and running steps. */
function varied(shop: Shop, random: Random): Shop {
  const groupOf = new Map(shop.machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
  const anyMachine = random.below(3) / 2;
  for (const job of shop.jobs) {
    job.release = random.below(40);
    job.operations = job.operations.map(({ machine = '', duration }) =>
      random.fraction() < anyMachine ? { group: groupOf.get(machine), duration } : { machine, duration },
    );
  }
  if (random.below(2) === 0) {
    shop.jobs[0].release = 0;
    shop.jobs[0].operations[0].status = 'running';
  }
  return shop;
}

function casesOf({ jobs, groups, shops, iterations }: (typeof SIZES)[number]): Case[] {
  return range(shops).map((seed) => {
    const random = new Random(seed, jobs);
    const shop = generateShop({
      seed,
      jobs,
      groups,
      machinesPerGroup: Math.min(8, groups),
      minOperations: Math.ceil(0.6 * groups),
      maxOperations: groups,
      dueRange: 3 * jobs,
      staffingLevel: [70, 100, 50, 50][seed % 4],
    });
    // One person of every second team: they know all the groups between them, but some must float.
    if (seed % 4 === 3) {
      shop.workerGroups = shop.workerGroups.filter((_, t) => t % 2 === 0).map((team) => ({ ...team, size: 1 }));
    }
    const float = seed % 4 === 3 || random.below(4) > 0 ? 'auto' : 'all';
    const method = random.below(8) === 0 ? 'thesis' : 'best';
    return {
      shop: seed % 3 === 0 ? shop : varied(shop, random),
      options: { seed, iterations, threads: 1, float, method },
    };
  });
}

async function timedPlan(library: Library, { shop, options }: Case): Promise<{ text: string; seconds: number }> {
  const start = performance.now();
  const result = await library.plan(shop, options);
  return { seconds: (performance.now() - start) / 1000, text: JSON.stringify(result) };
}

export async function compareWithBuild(checkout: string): Promise<void> {
  const libraries = [await libraryOf(THIS_BUILD), await libraryOf(checkout)];
  const row = startTable(['jobs', 'shops', 'the same plan', 'this build, s', 'the other, s', 'ratio']);
  for (const size of SIZES) {
    const seconds: number[][] = [[], []];
    let same = 0;
    for (const [i, each] of casesOf(size).entries()) {
      const texts = new Set<string>();
      // Each goes first in turn, so that neither gains from the other's warming up.
      for (const build of i % 2 === 0 ? [0, 1] : [1, 0]) {
        const run = await timedPlan(libraries[build], each);
        seconds[build].push(run.seconds);
        texts.add(run.text);
      }
      if (texts.size === 1) same++;
    }
    const [ours, theirs] = seconds.map(sum);
    row(size.jobs, size.shops, same, ours, theirs, ours / theirs);
  }
}
