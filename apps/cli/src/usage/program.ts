import { Command } from 'commander';
import { addAdvise } from './advise.ts';
import { addAllocate } from './allocate.ts';
import { addBounds } from './bounds.ts';
import { addConvert } from './convert.ts';
import { addFeasible } from './feasible.ts';
import { addGenerate } from './generate.ts';
import { addInit } from './init.ts';
import { addPlan } from './plan.ts';
import { addRead } from './read.ts';
import { addSkills } from './skills.ts';
import { addVerify } from './verify.ts';
import { addWeb } from './web.ts';

/** Set by the build, from the root `package.json`. */
declare const SHOPCREW_VERSION: string;

const FOOTER = `
Start with your ERP's list of open operations:
  shopcrew read export.xlsx
  shopcrew plan export.xlsx --out plan

Or with a workbook to fill in:
  shopcrew init
  shopcrew plan shop.xlsx --out plan

Or, without a terminal from then on:
  shopcrew web

Exit status: 0 done; 1 the answer is no; 2 bad input or usage; 70 a fault in Shopcrew.`;

const COMMANDS = {
  plan: addPlan,
  read: addRead,
  advise: addAdvise,
  allocate: addAllocate,
  bounds: addBounds,
  feasible: addFeasible,
  skills: addSkills,
  verify: addVerify,
  convert: addConvert,
  init: addInit,
  web: addWeb,
  generate: addGenerate,
};

export function buildProgram(firstArgument: string | undefined): Command {
  const program = new Command('shopcrew')
    .description(
      'Decides who works where and what runs when in a job shop, so that the latest job is as little late as possible.',
    )
    .version(SHOPCREW_VERSION)
    .addHelpText('after', FOOTER)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  // Declaring flags takes time, so a command that is named is the only one declared.
  const named = Object.entries(COMMANDS).filter(([name]) => name === firstArgument);
  for (const [, add] of named.length > 0 ? named : Object.entries(COMMANDS)) add(program);
  return program;
}
