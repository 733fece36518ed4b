import { formatMoment } from '@shopcrew/core-model/time';
import Papa from 'papaparse';
import type { OutputCell, OutputSheet } from './output-sheet.ts';

function plain(cell: OutputCell): string | number | null {
  if (cell === null || typeof cell !== 'object') return cell;
  if ('share' in cell) return cell.share;
  return 'moment' in cell ? formatMoment(cell.moment).replace('T', ' ') : cell.minutes;
}

/** The byte-order mark makes Excel read UTF-8. Text that it would run as a formula gets an apostrophe in front. */
export function writeCsv({ head = [], rows }: OutputSheet): string {
  return `\uFEFF${Papa.unparse([head, ...rows.map((row) => row.map(plain))], { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/, newline: '\r\n' })}\r\n`;
}
