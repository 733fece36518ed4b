import { printable } from '@shopcrew/primitives';
import { describeDetails, describeLateJobs } from '../plan/answer.ts';
import { describeMissedLocks } from '../plan/locks.ts';
import { timeFormat } from '../time/time-format.ts';
import { packReport, type ReportData } from './report-data.ts';

const PLACE = '<!-- plan -->';

/** `page` is the built `report.html` of report-views. No `<` of a name reaches the file, so no name can be markup. */
export function reportChunks(page: string, data: ReportData): string[] {
  const time = timeFormat(data.shop);
  const warnings = (data.plan.warnings ?? []).map(({ place, message }) => `Warning: ${place}: ${message} `).join('');
  const locks = describeMissedLocks(data.shop, data.plan, time);
  const answer = printable(
    warnings + [...locks, describeLateJobs(data.plan, time), describeDetails(data.shop, data.plan, time)].join(' '),
  ).replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const json = printable(JSON.stringify(packReport(data))).replaceAll('<', '\\u003c');
  const at = page.lastIndexOf(PLACE);
  if (at < 0) throw new Error("The report's page has no place for the plan");
  return [
    `${page.slice(0, at)}<noscript><p>${answer}</p><p>Open this file in a browser to see the whole plan.</p></noscript>\n`,
    '<script type="application/json" id="plan">',
    json,
    `</script>${page.slice(at + PLACE.length)}`,
  ];
}

export function reportFile(page: string, data: ReportData): string {
  return reportChunks(page, data).join('');
}
