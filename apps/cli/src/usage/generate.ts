import { flagName } from '@shopcrew/primitives';
import { type Design, THESIS_DESIGN } from '@shopcrew/shop-generator';
import type { Command } from 'commander';
import { parseNumber } from './arguments.ts';
import { onDemand } from './on-demand.ts';

const NUMBERS: Record<Exclude<keyof Design, 'routing' | 'skills' | 'twoShifts'>, string> = {
  seed: 'the same seed gives the same shop everywhere',
  jobs: 'how many jobs',
  groups: 'how many machine groups, and worker groups',
  machinesPerGroup: 'how many machines in each group',
  minOperations: 'the fewest operations of a job',
  maxOperations: 'the most operations of a job',
  maxVisits: 'the most operations of a job in one group',
  minDuration: 'the shortest operation',
  maxDuration: 'the longest operation',
  dueRange: 'due dates are drawn from 0 to this',
  staffingLevel: 'workers per 100 machines',
};

function parseRouting(text: string): unknown {
  return /^[-\d.]/.test(text) ? text.split(',').map(parseNumber) : text;
}

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description("make a random shop of the thesis's design, or a machine shop on two shifts");
  for (const [key, help] of Object.entries(NUMBERS)) {
    command.option(`${flagName(key)} <n>`, help, parseNumber, THESIS_DESIGN[key as keyof typeof NUMBERS]);
  }
  command
    .option(
      '--routing <kind>',
      'symmetric, asymmetric, or a weight for each group: 3,1,1',
      parseRouting,
      THESIS_DESIGN.routing,
    )
    .option(
      '--skills <structure>',
      'complete, chain-K, irregular-K or random-K, with K skills a worker',
      THESIS_DESIGN.skills,
    )
    .option('--two-shifts', 'make a machine shop on two shifts instead, from --jobs and --seed alone')
    .option('--out <file>', 'write the shop there (default: print it)')
    .option('--json', 'print the shop even with --out')
    .addHelpText(
      'after',
      '\nExamples:\n  shopcrew generate --routing asymmetric --skills irregular-2 --out shop.json\n  shopcrew generate --two-shifts --jobs 120 --out shop.json',
    )
    .action(onDemand(() => import('../commands/generate.ts')));
}
