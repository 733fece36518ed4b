import type { Job } from '@shopcrew/core-model';
import { isOutsideByClock, stepWaitsIn } from '@shopcrew/plan-analysis';
import { sum } from '@shopcrew/primitives';
import { describeStepWaits, type DispatchRow, OUTSIDE, peopleOn, startSide } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Head, JobButton, Lateness, Scroller, useShowMore } from '../parts.tsx';
import { describeWaitEnd, type View } from '../view.ts';

interface RouteProps {
  view: View;
  job: Job;
  onChoose: (job: string | undefined) => void;
}

/** What a step has beside its attended run. */
function remarksOn(view: View, row: DispatchRow): string {
  const { work } = view.time;
  const { family = '', wait } = row;
  const changeover = sum(row.work?.map(({ kind, start, end }) => (kind === 'changeover' ? end - start : 0)) ?? []);
  return [
    changeover > 0 && `changeover to ${family}, ${work(changeover)}`,
    row.unattended > 0 && row.machine !== '' && `${work(row.unattended)} unattended`,
    wait > 0 && `${isOutsideByClock(row) ? 'away for' : 'then waits'} ${work(wait)}`,
  ]
    .filter(Boolean)
    .join('; ');
}

function describeEnd(view: View, row: DispatchRow): string {
  return isOutsideByClock(row) && row.wait > 0 ? describeWaitEnd(view, row, row.wait) : view.at(row.end, 'end');
}

/** The parts that an assembly waits for, the last to be complete first. */
function Parts({ view: { plan, at }, job, onChoose }: RouteProps): JSX.Element | null {
  const all = useMemo(() => {
    const ids = new Set(job.after);
    return plan.jobs.filter(({ id }) => ids.has(id)).sort((a, b) => b.completion - a.completion);
  }, [plan, job]);
  const [parts, more] = useShowMore(all, 8, 'parts');
  if (all.length === 0) return null;
  return (
    <>
      <ul class="relatives" aria-label="Its parts">
        {parts.map(({ id, completion, completesAt }) => (
          <li key={id}>
            Needs <JobButton id={id} onChoose={onChoose} />, complete {at(completion, 'end', completesAt)}
            {all.length > 1 && completion === all[0].completion && <strong>: the last part</strong>}
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}

function Assemblies({ view: { shop }, job, onChoose }: RouteProps): JSX.Element | null {
  const all = useMemo(() => shop.jobs.filter(({ after }) => after?.includes(job.id)), [shop, job]);
  const [assemblies, more] = useShowMore(all, 8, 'assemblies');
  if (all.length === 0) return null;
  return (
    <>
      <ul class="relatives" aria-label="Its assemblies">
        {assemblies.map(({ id }) => (
          <li key={id}>
            Goes into <JobButton id={id} onChoose={onChoose} />
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}

/** One job's parts and steps, and what each step waited for. */
export function Route(props: RouteProps): JSX.Element {
  const { view, job, onChoose } = props;
  const { shop, plan, rows, time, at } = view;
  const waitsOf = useMemo(() => stepWaitsIn(shop, plan), [view]);
  const route = useMemo(() => {
    const own = rows.filter((row) => row.job === job.id).sort((a, b) => a.operation - b.operation);
    return waitsOf(job.id).map((step, i) => ({
      row: own[i],
      wait: sum(step.waits.map(({ length }) => length)),
      cause: describeStepWaits(step, own[i].running, time),
    }));
  }, [view, job]);
  const due = view.dueOf(job.id);
  const [steps, more] = useShowMore(route, 40, 'steps');
  return (
    <section id="route" class="route" aria-labelledby="route-title">
      <div class="toolbar">
        <h2 id="route-title">
          {job.id}: {due && `due ${due}, `}
          <Lateness job={view.plannedOf(job.id)} time={time} />
        </h2>
        <button class="quiet" onClick={() => onChoose(undefined)}>
          Show all jobs
        </button>
      </div>
      <Parts {...props} />
      <Assemblies {...props} />
      <Scroller label="Route">
        <table>
          <Head names={['Step', 'Machine', 'Person', 'Start', 'End', 'Wait#', 'Waited for']} />
          <tbody>
            {steps.map(({ row, wait, cause }) => (
              <tr key={row.operation}>
                <td class="name">
                  {row.step} {row.name} <small class="remark">{remarksOn(view, row)}</small>
                </td>
                <td class="name">{row.machine || OUTSIDE}</td>
                <td class="name">{peopleOn(row)}</td>
                <td>{at(row.start, startSide(row))}</td>
                <td>{describeEnd(view, row)}</td>
                <td class="number">{wait > 0 && time.span(wait)}</td>
                <td class="name cause">{cause}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </section>
  );
}
