// Reads the summary of `plan` part by part, but for the table of who works where. The report's longer cause is read too.
import { mainWaitIn } from '@shopcrew/plan-analysis';
import { describeCause, timeFormat } from '@shopcrew/report';
import { expect } from 'vitest';
import { planSummary } from '../../../src/display/plan-summary.ts';
import { PARTS } from '../parts.ts';
import { afterSettingAside, jobOf, lateJobs, worst } from './facts.ts';
import { COLUMNS, waitWords } from './sentences.ts';

/** The end of the day in which a moment lies. An end at midnight belongs to the day before. */
const dayOf = (wall) => 1440 * Math.ceil(wall / 1440);

function readLateJobs(table, facts) {
  const [head, ...rows] = table.split('\n').map((line) => line.split(/ {2,}/));
  const cell = (row, column) => row[head.indexOf(COLUMNS[column])];
  const value = (row, column, part) => PARTS[part][1](cell(row, column), facts);
  for (const row of rows) {
    const { id, lateness, due, dueAt, done } = jobOf(facts, cell(row, 'job'));
    const [wait, isCut] = cell(row, 'wait').split(/(…)/);
    expect(value(row, 'lateness', 'LENGTH'), table).toBe(lateness);
    expect(waitWords(facts.waits.get(id)).slice(0, isCut && wait.length), table).toBe(wait);
    if (!facts.shop.calendar) continue;
    expect(value(row, 'due', 'DATE').wall, table).toBe(dayOf(due + Number(dueAt?.endsWith('T00:00') ?? false)));
    expect(value(row, 'done', 'DATE').wall, table).toBe(dayOf(done));
  }
  const moved = afterSettingAside(facts);
  expect(jobOf(moved, cell(rows[0], 'job')).lateness, table).toBe(worst(moved));
}

/**
 * The answer speaks of the shop's own due dates, and the cause of the moved ones. `jobs` stands in for the plan's own list.
 * Each job's longest wait is the product's, which the report's package tests against a count. Returns the facts.
 */
export function readSummary(reader, { jobs, ...given }) {
  const { shop, plan } = given;
  const mainWaitOf = mainWaitIn(shop, plan);
  const waits = new Map(lateJobs(given).map((job) => [job.id, mainWaitOf(job)]));
  const facts = { ...given, plan: { ...plan, jobs: jobs ?? plan.jobs }, waits };
  const moved = afterSettingAside(facts);
  const [answer, ...rest] = planSummary(shop, plan, given.trial?.plan).slice(0, -1);
  expect(/^Step \S+ of \S+ misses its/.test(answer), answer).toBe(plan.locksMissed !== undefined);
  reader.read([answer], facts);
  if (lateJobs(facts).length > 0) readLateJobs(rest.pop(), facts);
  reader.read(rest, moved);
  reader.read([describeCause(shop, plan, timeFormat(shop))], moved);
  return facts;
}
