// A manager's moves in words. Their figures are those of plans that were found, and none is a bound.
import type { ShopChange } from '@shopcrew/core-model';
import type { Move, MoveAdvice } from '@shopcrew/workforce-advice';
import type { TimeFormat } from './time-format.ts';

export function describeShopChange(change: ShopChange, time: TimeFormat): string {
  return `${change.kind} ${time.span(0)}`;
}

export function describeMove(move: Move, moves: MoveAdvice, time: TimeFormat): string {
  return `${move.changes.map((change) => describeShopChange(change, time)).join()}: ${moves.today.lateJobs} late jobs become ${move.after.lateJobs}.`;
}

export function describeMoves(moves: MoveAdvice, time: TimeFormat): string {
  return `${moves.tried} ${time.span(0)}`;
}
