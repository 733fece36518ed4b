import { count } from '@shopcrew/primitives';
import type { ReportData } from '@shopcrew/report';
import type { AdviceStep } from '@shopcrew/workforce-advice';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Gantt } from './gantt/gantt.tsx';
import { Fold, PrintWatcher } from './parts.tsx';
import { Answer } from './sections/answer.tsx';
import { DispatchLists } from './sections/dispatch-lists.tsx';
import { Jobs } from './sections/jobs.tsx';
import { LateJobs } from './sections/late-jobs.tsx';
import { Loads } from './sections/loads.tsx';
import { MissedLocks } from './sections/missed-locks.tsx';
import { RosterWeeks } from './sections/roster.tsx';
import { Route } from './sections/route.tsx';
import { SkillMatrix } from './sections/skill-matrix.tsx';
import { GroupBounds, Training } from './sections/staffing.tsx';
import { Warnings } from './sections/warnings.tsx';
import { Why } from './sections/why.tsx';
import { viewOf } from './view.ts';

export interface ReportProps {
  data: ReportData;
  /** Gives each step of the advice a button. */
  onApply?: (step: AdviceStep) => void;
}

export function Report({ data, onApply }: ReportProps): JSX.Element {
  const view = useMemo(() => viewOf(data), [data]);
  const [chosen, setChosen] = useState<string>();
  const job = chosen === undefined ? undefined : view.jobs.get(chosen);
  function bringIntoView(id: string | undefined): void {
    setChosen(id);
    // By then the route is there, and the page is long enough to scroll.
    if (id !== undefined) requestAnimationFrame(() => document.getElementById('schedule')?.scrollIntoView());
  }
  function show(id: string): void {
    bringIntoView(id);
    document.querySelector<HTMLElement>('.gantt')?.focus({ preventScroll: true });
  }
  const hasCurve = view.leftOut.length === 0 && !data.plan.roster;
  // A click on a bar must not make these again.
  const folds = useMemo(
    () => (
      <>
        <Fold id="why" title="Why" open>
          <Why view={view} onChoose={show} />
        </Fold>
        {view.plan.roster && view.time.clock && (
          <Fold id="roster" title="Roster" hint="Each person's station on each day, to pin up">
            <RosterWeeks view={view} />
          </Fold>
        )}
        <Fold id="who" title="Who works where" hint="Each person's skills, and their place in this plan">
          <SkillMatrix view={view} />
        </Fold>
        <Fold id="loads" title="Loads" hint="How busy each group's people and machines are">
          <Loads view={view} />
        </Fold>
        <Fold id="jobs" title="The jobs" hint={`${count(view.jobs.size, 'job')}, with when each is due and done`}>
          <Jobs view={view} onChoose={show} />
        </Fold>
        <Fold id="bounds" title="What each group needs" hint="What more or fewer people would do">
          <GroupBounds view={view} />
        </Fold>
        {hasCurve && (
          <Fold id="training" title="Training and hiring" hint="The cheapest way to each gain">
            <Training view={view} onApply={onApply} />
          </Fold>
        )}
        <Fold id="lists" title="Dispatch lists" hint="One for each person and machine, to print">
          <DispatchLists view={view} />
        </Fold>
      </>
    ),
    [view, onApply],
  );
  return (
    <PrintWatcher>
      <div class="report">
        <MissedLocks view={view} />
        <Warnings warnings={data.plan.warnings} />
        <Answer view={view} />
        <div class="board">
          <LateJobs view={view} chosen={chosen} onChoose={bringIntoView} />
          <Gantt view={view} chosen={job} onChoose={setChosen} />
        </div>
        {job && <Route view={view} job={job} onChoose={setChosen} />}
        {folds}
        {!hasCurve && !onApply && (
          <p class="note screen-only">
            For what overtime, training, hiring or another shift would gain, run <code>shopcrew advise</code>.
          </p>
        )}
      </div>
    </PrintWatcher>
  );
}
