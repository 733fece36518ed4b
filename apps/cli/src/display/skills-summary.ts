import type { SkillsResult } from '@shopcrew/allocation';
import type { Shop } from '@shopcrew/core-model';
import { formatNumber, listNames, shorten } from '@shopcrew/primitives';
import { describeLateness, headcountName, timeFormat } from '@shopcrew/report';
import { table, wrap } from './layout.ts';

const MOST_COLUMNS = 12;

function matrix({ workerGroups, machineGroups }: SkillsResult): string {
  const columns = machineGroups.slice(0, MOST_COLUMNS);
  const width = Math.floor(66 / columns.length) - 2;
  const rows = workerGroups.map(({ id, size, skills }) => [
    shorten(headcountName({ workerGroup: id, workers: size }), 14),
    ...columns.map((group) => (skills.includes(group.id) ? 'x' : '.')),
  ]);
  const totals = ['Trained', ...columns.map(({ trained }) => formatNumber(trained))];
  const drawn = table(['', ...columns.map(({ id }) => shorten(id, Math.max(width, 3)))], [totals, ...rows], {
    most: 13,
  });
  const hidden = machineGroups.length - columns.length;
  return hidden > 0 ? `${drawn}\n${formatNumber(hidden)} more machine groups are in --json.` : drawn;
}

function weakSpots({ machineGroups }: SkillsResult): string {
  const single = machineGroups.flatMap(({ id, dependsOn }) =>
    dependsOn === null ? [] : [`${shorten(id, 20)} (${shorten(dependsOn, 16)})`],
  );
  const empty = machineGroups.filter(({ trained }) => trained === 0).map(({ id }) => id);
  const dependence =
    single.length > 0
      ? `These depend on one person or team: ${listNames(single)}.`
      : 'No group depends on one person or team.';
  return empty.length > 0 ? `Nobody is trained for ${listNames(empty)}. ${dependence}` : dependence;
}

function cost(shop: Shop, { preemptiveBound: today, completeFlexibilityBound: ideal }: SkillsResult): string {
  const time = timeFormat(shop);
  if (shop.jobs.every((job) => job.operations.every(({ duration }) => duration === 0))) return '';
  if (ideal === null) {
    return 'There are fewer people than groups with work, so training alone cannot give each its own.';
  }
  const best = `If everyone could do everything, the bound would be ${describeLateness(ideal, time)}`;
  if (today === null) return `Today the groups cannot each have a person of their own. ${best}.`;
  return today === ideal
    ? `The skill limits cost nothing: the bound is ${describeLateness(today, time)}, as it would be if everyone could do everything.`
    : `The bound today is ${describeLateness(today, time)}. ${best}, so the skill limits cost ${time.span(today - ideal)}.`;
}

export function skillsSummary(shop: Shop, result: SkillsResult): string[] {
  const { flexibility, stationBalance, stationWorkerBalance } = result;
  const metrics = `Flexibility ${flexibility.toFixed(2)} (1 is everyone trained for everything). Station balance ${stationBalance} and station-worker balance ${stationWorkerBalance.toFixed(2)} (0 is even).`;
  return [matrix(result), wrap(`${metrics} ${weakSpots(result)}`), wrap(cost(shop, result))];
}
