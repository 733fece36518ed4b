// Square skill matrices, stored as the list of machine groups in each row.
import { count, inputError, optionName, quote, Random, range } from '@shopcrew/primitives';

export type SkillRows = number[][];

/** Row i has groups i to i + k − 1, wrapping round (Daniels et al., 2004). With k = size it is complete flexibility. */
export function chain(size: number, k: number): SkillRows {
  return range(size).map((row) =>
    range(k)
      .map((i) => (row + i) % size)
      .sort((a, b) => a - b),
  );
}

/** The start of Appendix A's procedure (Table 12): every skill but the diagonal. */
export function withoutDiagonal(size: number): SkillRows {
  return range(size).map((row) => range(size).filter((group) => group !== row));
}

/**
 * One round of Appendix A: row i loses its `positions[i]`-th 1, counted from 1. Where that would leave a group with
 * nobody, the 1 before it goes instead, as in Table 14. Undefined if some row has no 1 to spare.
 */
export function clearOnePerRow(rows: SkillRows, positions: readonly number[]): SkillRows | undefined {
  const cover = new Int32Array(rows.length);
  for (const row of rows) for (const group of row) cover[group]++;
  const result: SkillRows = [];
  for (const [i, row] of rows.entries()) {
    const choices = [...row.slice(0, positions[i]).reverse(), ...row.slice(positions[i]).reverse()];
    const cleared = choices.find((group) => cover[group] > 1);
    if (cleared === undefined) return undefined;
    cover[cleared]--;
    result.push(row.filter((group) => group !== cleared));
  }
  return result;
}

/** Appendix A's procedure with positions drawn at random, until each row has k skills. */
export function irregular(size: number, k: number, random: Random): SkillRows {
  // One skill a row with no empty column is a permutation, which clearing at random would all but never reach.
  if (k === 1) return random.shuffle(range(size)).map((group) => [group]);
  let rows = k === size ? chain(size, size) : withoutDiagonal(size);
  while (rows[0].length > k) {
    rows =
      clearOnePerRow(
        rows,
        rows.map((row) => random.between(1, row.length)),
      ) ?? withoutDiagonal(size);
  }
  return rows;
}

/** Tables 18 to 20, by skills a row. Each row lists its groups from 0, one digit each. */
const APPENDIX_B: Partial<Record<number, string>> = {
  4: '1579 0359 3479 0267 2368 0468 0238 3589 0157 2346',
  3: '579 039 379 026 368 048 038 358 157 236',
  2: '59 39 37 06 68 04 08 58 15 26',
};

/** The structure of a name, as `Design.skills` describes it. */
export function skillStructure(name: string, size: number, seed: number): SkillRows {
  if (name === 'complete') return chain(size, size);
  const match = /^(chain|irregular|random)-?([1-9]\d*)$/.exec(name);
  if (!match) {
    throw inputError(
      optionName('skills'),
      `${quote(name)} is no skill structure.`,
      'Use complete, chain-K, irregular-K or random-K, such as chain-2.',
    );
  }
  const k = Number(match[2]);
  if (k > size) {
    throw inputError(
      optionName('skills'),
      `${name} gives each worker ${k} skills, but the shop has ${count(size, 'group')}.`,
      `Use at most ${size}, or raise ${optionName('groups')}.`,
    );
  }
  if (match[1] === 'chain') return chain(size, k);
  const printed = match[1] === 'irregular' && size === 10 ? APPENDIX_B[k] : undefined;
  return printed?.split(' ').map((row) => Array.from(row, Number)) ?? irregular(size, k, new Random(seed, 2));
}
