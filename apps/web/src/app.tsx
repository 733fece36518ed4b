import { describeChanges } from '@shopcrew/report';
import { Report } from '@shopcrew/report-views';
import type { AdviceStep } from '@shopcrew/workforce-advice';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Advice } from './panels/advice.tsx';
import { Bar, Panel, usePanels } from './panels/bar.tsx';
import { Comparison } from './panels/comparison/comparison.tsx';
import { Downloads } from './panels/downloads.tsx';
import { Review } from './panels/review/review.tsx';
import { SettingsForm } from './panels/settings.tsx';
import { Source } from './panels/source.tsx';
import { Activity, Guesses, Problems } from './panels/status.tsx';
import { WhatIf } from './panels/what-if/what-if.tsx';
import { Session } from './session/session.ts';
import type { State } from './session/state.ts';

export function App(): JSX.Element {
  const [, redraw] = useState<State>();
  const session = useMemo(() => new Session(redraw), []);
  const { state, planning } = session;
  const { versions, unplanned, problems, activity, review, source } = state;
  const panels = usePanels(state);
  const current = versions.at(-1);
  const busy = activity !== undefined;
  const base = current ?? (busy && !panels.isOpen('what-if') ? undefined : unplanned);
  // Without a plan the review is all there is to see. With one, it must be clear that the plan is of other files.
  const asked =
    current && !busy
      ? (review?.questions ?? []).slice(0, 1).map((first) => ({ ...first, suggestion: 'Answer it under Tables.' }))
      : [];

  // Progress comes many times a second, and must redraw none of these.
  const whatIf = useMemo(() => base && <WhatIf base={base} busy={busy} planning={planning} />, [base, busy]);
  const comparison = useMemo(
    () => versions.length > 1 && <Comparison versions={versions} busy={busy} planning={planning} />,
    [versions, busy],
  );
  const report = useMemo(() => {
    if (!current) return null;
    const apply = (step: AdviceStep): void =>
      planning.apply(current, { change: `${describeChanges(current.shop, step, 6)}.`, edit: { step } });
    return <Report data={current.data} onApply={apply} />;
  }, [current?.data]);

  return (
    <>
      <Bar state={state} panels={panels} canChange={base !== undefined} />
      <main>
        <Panel id="files" isOpen={!current || panels.isOpen('files')}>
          <Source session={session} />
        </Panel>
        <Problems problems={[...problems, ...asked]} keepsPlan={current !== undefined} />
        <Panel id="settings" isOpen={panels.isOpen('settings')}>
          <SettingsForm session={session} />
        </Panel>
        <Panel id="tables" isOpen={panels.isOpen('tables') && Boolean(review?.mapping)}>
          {panels.isOpen('tables') && <Review session={session} />}
        </Panel>
        <Panel key={source} id="what-if" isOpen={panels.isOpen('what-if') && base !== undefined}>
          {whatIf}
        </Panel>
        <Panel id="advice" isOpen={panels.isOpen('advice')}>
          {current && <Advice base={current} busy={busy} planning={planning} />}
        </Panel>
        <Panel id="download" isOpen={panels.isOpen('download')}>
          <Downloads onSave={(name) => void session.save(name)} />
        </Panel>
        {current && source && !panels.isOpen('files') && <Guesses notes={source.notes} />}
        {comparison}
        {report}
        <Activity activity={activity} onStop={() => session.stop()} />
      </main>
    </>
  );
}
