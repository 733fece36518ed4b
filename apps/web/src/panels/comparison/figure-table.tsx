import { goalValue, type Plan } from '@shopcrew/core-model';
import { formatNumber } from '@shopcrew/primitives';
import { describeLateness, type ReportData, timeFormat } from '@shopcrew/report';
import type { JSX } from 'preact';
import { compareEnds, doneAt } from './differences.ts';

interface Props {
  before: ReportData;
  after: ReportData;
  control: Plan | undefined;
}

function figuresOf({ shop, plan }: ReportData, isWeighted: boolean): [name: string, value: string][] {
  const time = timeFormat(shop);
  const last = plan.jobs.reduce((latest, job) => (compareEnds(job, latest) > 0 ? job : latest));
  const weighted: [string, string] = ['With weights', time.span(goalValue('total', plan))];
  return [
    ['Late jobs', `${formatNumber(plan.lateJobs)} of ${formatNumber(plan.jobs.length)}`],
    ['Total lateness', time.span(plan.totalLateness)],
    ...(isWeighted ? [weighted] : []),
    ['Worst job', describeLateness(plan.lmax, time)],
    ['All work done', doneAt(last, time)],
  ];
}

export function FigureTable({ before, after, control }: Props): JSX.Element {
  const isWeighted = [before, after].some(({ plan }) => goalValue('total', plan) !== plan.totalLateness);
  const was = figuresOf(before, isWeighted);
  const now = figuresOf(after, isWeighted);
  const could = control && figuresOf({ ...before, plan: control }, isWeighted);
  return (
    <table class="side-by-side">
      <thead>
        <tr>
          <td />
          <th scope="col">Before</th>
          {could && <th scope="col">Searched further</th>}
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {now.map(([name, value], i) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{was[i][1]}</td>
            {could && <td>{could[i][1]}</td>}
            <td>{value === was[i][1] ? value : <strong>{value}</strong>}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
