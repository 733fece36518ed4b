import { type Operation, presentIn, type Shop, type WorkerGroup } from '@shopcrew/core-model';
import type { SkillsResult } from '@shopcrew/planner';
import { count, formatNumber, listNames, shorten } from '@shopcrew/primitives';
import { describeLateness, headcountName, timeFormat } from '@shopcrew/report';
import { wrap } from './layout.ts';
import { describeLeftOut } from './left-out.ts';
import { setAsideParagraph } from './set-aside.ts';
import { table } from './table.ts';

const MOST_COLUMNS = 12;

function rowName(team: WorkerGroup): string {
  const workers = presentIn(team);
  if (workers === 0 && team.size > 0) return `${shorten(team.id, 7)} (away)`;
  return shorten(headcountName({ workerGroup: team.id, workers }), 14);
}

/** A skill that cannot be used today is in brackets, and is not counted. */
function mark(team: WorkerGroup, group: string): string {
  if (!team.skills.includes(group)) return '.';
  return presentIn(team) > 0 && (team.pinnedTo ?? group) === group ? 'x' : '(x)';
}

function matrix({ workerGroups }: Shop, { machineGroups }: SkillsResult): string {
  const columns = machineGroups.slice(0, MOST_COLUMNS);
  const width = Math.floor(66 / columns.length) - 2;
  const rows = workerGroups.map((team) => [rowName(team), ...columns.map(({ id }) => mark(team, id))]);
  const hasUnused = rows.some((row) => row.includes('(x)', 1));
  const totals = [hasUnused ? 'Available' : 'Trained', ...columns.map(({ trained }) => formatNumber(trained))];
  const drawn = table(['', ...columns.map(({ id }) => shorten(id, Math.max(width, 3)))], [totals, ...rows], {
    most: 13,
  });
  const hidden = machineGroups.length - columns.length;
  const notes = [
    hasUnused && '(x) is trained, but absent or pinned elsewhere.',
    hidden > 0 && `${count(hidden, 'more machine group is', 'more machine groups are')} in --json.`,
  ];
  return [drawn, ...notes].filter(Boolean).join('\n');
}

function weakSpots({ machineGroups, leftOut }: SkillsResult): string {
  const single = machineGroups.flatMap(({ id, dependsOn }) =>
    dependsOn === null ? [] : [`${shorten(id, 20)} (${shorten(dependsOn, 16)})`],
  );
  const empty = machineGroups.filter(({ trained }) => trained === 0).map(({ id }) => id);
  const dependence =
    single.length > 0
      ? `${single.length === 1 ? 'This group depends' : 'These depend'} on one person or team: ${listNames(single)}.`
      : `${leftOut?.length ? 'By training, no' : 'No'} group depends on one person or team.`;
  const remark = leftOut?.length ? ', which matters only for attended work' : '';
  return empty.length > 0 ? `Nobody can work in ${listNames(empty)}${remark}. ${dependence}` : dependence;
}

function cost(shop: Shop, result: SkillsResult): string {
  const { preemptiveBound: today, completeFlexibilityBound: ideal } = result.avoidable ?? result;
  const time = timeFormat(shop);
  const isWaiting = ({ duration, status }: Operation): boolean => duration > 0 && status !== 'running';
  if (!shop.jobs.some(({ operations }) => operations.some(isWaiting))) return '';
  if (ideal === null) {
    return 'There are fewer people than groups with work, so training alone cannot give each its own.';
  }
  const best = `If everyone could work everywhere, the latest job would ${today === ideal ? 'still ' : ''}be at best ${describeLateness(ideal, time)}`;
  if (today === null) return `Today the groups cannot each have a person of their own. ${best}.`;
  const saving = today === ideal ? '' : `, which is ${time.span(today - ideal)} better`;
  return `Today the latest job is at best ${describeLateness(today, time)}. ${best}${saving}.`;
}

export function skillsSummary(shop: Shop, result: SkillsResult): string[] {
  const { flexibility, stationBalance, stationWorkerBalance } = result;
  const metrics = `Flexibility ${flexibility.toFixed(2)} (1 is everyone trained for everything). Station balance ${stationBalance} and station-worker balance ${stationWorkerBalance.toFixed(2)} (0 is even).`;
  const ending = result.leftOut?.length
    ? `${describeLeftOut(result.leftOut)} What the limits of the matrix cost is not worked out for such a shop.`
    : cost(shop, result);
  // Where there are too few people, no figure follows.
  const opening = result.completeFlexibilityBound === null ? '' : setAsideParagraph(result.avoidable, timeFormat(shop));
  return [matrix(shop, result), wrap(`${metrics} ${weakSpots(result)}`), opening, wrap(ending)];
}
