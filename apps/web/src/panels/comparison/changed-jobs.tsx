import type { PlannedJob } from '@shopcrew/core-model';
import { count } from '@shopcrew/primitives';
import { describeJobLateness, type ReportData, timeFormat, type TimeFormat } from '@shopcrew/report';
import { Scroller, useShowMore } from '@shopcrew/report-views';
import type { JSX } from 'preact';
import { doneAt, hasOtherHours, type JobChange } from './differences.ts';

interface Props {
  changes: JobChange[];
  isWorse: boolean;
  before: ReportData;
  after: ReportData;
}

function Ending({ job, time }: { job: PlannedJob; time: TimeFormat }): JSX.Element {
  return (
    <td>
      {job.lateness >= 0 ? describeJobLateness(job, time) : 'on time'} <small>{doneAt(job, time)}</small>
    </td>
  );
}

/** The jobs that a change makes more late, or less. */
export function ChangedJobs({ changes, isWorse, before, after }: Props): JSX.Element | null {
  const [shown, more] = useShowMore(changes, 5, 'jobs');
  if (changes.length === 0) return null;
  const timeBefore = timeFormat(before.shop);
  const time = timeFormat(after.shop);
  const isOne = changes.length === 1;
  const title = `${count(changes.length, 'job')} ${isOne ? 'becomes' : 'become'} ${isWorse ? 'late or later' : 'less late or on time'}`;
  const hasRise = !hasOtherHours(before, after);
  return (
    <details open={isWorse}>
      <summary>{title}</summary>
      <Scroller label={title}>
        <table>
          <thead>
            <tr>
              <th scope="col">Job</th>
              {hasRise && <th scope="col">By</th>}
              <th scope="col">Before</th>
              <th scope="col">After</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((change) => (
              <tr key={change.after.id}>
                <th scope="row">{change.after.id}</th>
                {hasRise && <td>{time.span(Math.abs(change.rise))}</td>}
                <Ending job={change.before} time={timeBefore} />
                <Ending job={change.after} time={time} />
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </details>
  );
}
