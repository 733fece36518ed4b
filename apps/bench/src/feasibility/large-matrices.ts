// §5.2 of the thesis: how the three methods grow with the skill matrix, and whether solving its blocks apart helps.
import type { Workforce } from '@shopcrew/core-model/indexed';
import { FEASIBILITY_METHODS } from '@shopcrew/engine-core';
import { psp } from '@shopcrew/feasibility-psp';
import { Random, range } from '@shopcrew/primitives';
import { startTable } from '../markdown.ts';
import { medianSeconds } from '../measure.ts';

interface Question {
  workforce: Workforce;
  staffing: number[];
}

const TEAM_SIZE = 5;

/** A staffing that uses everyone and is just feasible: each person was put in a random one of their groups. */
function tightQuestion(size: number, skillCount: number, random: Random): Question {
  const skills = range(size).map(() =>
    random
      .shuffle(range(size))
      .slice(0, skillCount)
      .sort((a, b) => a - b),
  );
  const staffing = new Array<number>(size).fill(0);
  for (const row of skills) for (let i = 0; i < TEAM_SIZE; i++) staffing[row[random.below(skillCount)]]++;
  return { workforce: { groupCount: size, size: skills.map(() => TEAM_SIZE), skills }, staffing };
}

function milliseconds(method: typeof psp, questions: Question[]): number {
  return (
    1000 *
    medianSeconds(5, () => {
      if (!questions.every(({ workforce, staffing }) => method(workforce).fill(staffing).feasible)) {
        throw new Error('A feasible staffing was refused');
      }
    })
  );
}

function joinBlocks(blocks: Question[], width: number): Question {
  const skills = blocks.flatMap(({ workforce }, b) =>
    workforce.skills.map((row) => row.map((group) => b * width + group)),
  );
  return {
    workforce: { groupCount: skills.length, size: skills.map(() => TEAM_SIZE), skills },
    staffing: blocks.flatMap(({ staffing }) => staffing),
  };
}

export function timeLargeMatrices(): void {
  const random = new Random(1);
  const methods = Object.values(FEASIBILITY_METHODS);
  const row = startTable(['matrix', ...Object.keys(FEASIBILITY_METHODS).map((name) => `${name} ms`)]);
  const measure = (name: string, questions: Question[]): void =>
    row(name, ...methods.map((method) => milliseconds(method, questions)));
  for (const method of methods) {
    milliseconds(
      method,
      range(20).map(() => tightQuestion(50, 4, random)),
    );
  }
  for (const size of [10, 30, 100, 300, 1000]) {
    measure(`${size} × ${size}, 3 skills a team`, [tightQuestion(size, 3, random)]);
    measure(`${size} × ${size}, half of all skills`, [tightQuestion(size, size / 2, random)]);
  }
  const blocks = range(20).map(() => tightQuestion(50, 3, random));
  measure('20 blocks of 50 × 50, as one', [joinBlocks(blocks, 50)]);
  measure('the same blocks apart', blocks);
}

/** Example 1. The thesis starts PSP from Table 5, and does not say where the others start. */
export function countExampleIterations(): void {
  const workforce = {
    groupCount: 5,
    size: [5, 5, 5, 5, 5],
    skills: [
      [0, 1, 4],
      [1, 3],
      [2, 3],
      [0, 4],
      [1, 2, 3],
    ],
  };
  const row = startTable(['Example 1', 'our iterations', "the thesis's"]);
  for (const [name, allocator, printed] of [
    [
      'psp, from Table 5',
      psp(workforce, [
        [1, 2, 2],
        [3, 2],
        [3, 2],
        [3, 2],
        [1, 2, 2],
      ]),
      3,
    ],
    ['psp, from everyone idle', psp(workforce), ''],
    ['ook', FEASIBILITY_METHODS.ook(workforce), 8],
    ['transport', FEASIBILITY_METHODS.transport(workforce), 6],
  ] as const) {
    allocator.fill([3, 6, 7, 4, 5]);
    row(name, allocator.iterations, printed);
  }
}
