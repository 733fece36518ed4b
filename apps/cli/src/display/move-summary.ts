import type { Shop } from '@shopcrew/core-model';
import { formatNumber, printable } from '@shopcrew/primitives';
import { describeMove, describeMoves, timeFormat } from '@shopcrew/report';
import type { Advice, Move, MoveAdvice } from '@shopcrew/workforce-advice';
import { WIDTH, wrap } from './layout.ts';

export function moveSummary(shop: Shop, { moves }: Pick<Advice, 'moves'>): string[] {
  if (!moves) return [];
  const time = timeFormat(shop);
  const lines = moves.found.map((move, i) => {
    const label = `Move ${i + 1}. `;
    const text = `${describeMove(move, moves, time)} Cost: ${formatNumber(move.cost)}.`;
    return label + wrap(text, WIDTH - label.length).replaceAll('\n', `\n${' '.repeat(label.length)}`);
  });
  return [wrap(describeMoves(moves, time)), lines.join('\n')];
}

/** Empty if there is nothing to save. */
export function savingHint({ steps, moves }: Advice, isRepeatable: boolean): string {
  const hasMoves = moves !== undefined && moves.found.length > 0;
  const flags = [...(steps.length > 0 ? ['--step N'] : []), ...(hasMoves ? ['--move N'] : [])];
  if (flags.length === 0) return '';
  const caution =
    hasMoves && !isRepeatable ? ' The moves may differ from run to run, unless --iterations is given.' : '';
  return wrap(`Add ${flags.map((flag) => `${flag} --out FILE`).join(' or ')} to save a changed shop.${caution}`);
}

function asShellWord(text: string): string {
  if (/^[\p{L}\p{N}_.,:/-]+$/u.test(text)) return text;
  const shown = printable(text);
  // Double quotes work in every shell, but do not keep these from being read.
  return /["$`!\\]/.test(shown) ? `'${shown.replaceAll("'", String.raw`'\''`)}'` : `"${shown}"`;
}

/** How to plan the saved shop of a move. Its floaters, the goal and the roster may not be in the file. */
export function planCommand(move: Move, { goal, roster, floaters }: MoveAdvice, path: string): string {
  const float = [...floaters, ...(move.float ?? [])];
  const words = [
    ...['shopcrew', 'plan', path],
    ...(goal === 'latest' ? [] : ['--goal', goal]),
    ...(roster ? ['--roster', roster] : []),
    ...(float.length > 0 ? ['--float', float.join(',')] : []),
  ];
  const why = float.length > 0 ? 'Who floats is not saved with a shop. ' : '';
  return `${wrap(`${why}This plans it afresh, so its figures may differ:`)}\n  ${words.map(asShellWord).join(' ')}`;
}
