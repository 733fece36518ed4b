// The bar at the top, and the panels that its buttons open. Closed, they leave the first screen to the plan.
import { count, optionsIn } from '@shopcrew/primitives';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { State } from '../session/state.ts';

const TITLES = {
  'what-if': 'What if',
  advice: 'Advice',
  download: 'Download',
  files: 'Files',
  tables: 'Tables',
  settings: 'Settings',
};
type PanelId = keyof typeof TITLES;

interface Panels {
  isOpen: (id: PanelId) => boolean;
  /** Closes the others. */
  toggle: (id: PanelId) => void;
}

/** A new plan closes them all. One opens by itself when there is no plan without it. */
export function usePanels({ versions, review, problems, unplanned }: State): Panels {
  const [open, setOpen] = useState<PanelId[]>([]);
  const add = (id: PanelId): void => setOpen((ids) => [...ids, id]);
  useLayoutEffect(() => {
    setOpen([]);
    scrollTo(0, 0);
  }, [versions.at(-1)?.data]);
  useLayoutEffect(() => {
    if (review && !review.shop) add('tables');
  }, [review]);
  useLayoutEffect(() => {
    const named = problems.flatMap(({ place, suggestion }) => optionsIn(place + suggestion));
    if (named.some((name) => name !== 'columns' && name !== 'answers')) add('settings');
    if (unplanned && problems.length > 0) add('what-if');
  }, [problems]);
  return { isOpen: (id) => open.includes(id), toggle: (id) => setOpen(open.includes(id) ? [] : [id]) };
}

/** What is typed into a panel stays while it is closed. */
export function Panel({
  id,
  isOpen,
  children,
}: {
  id: PanelId;
  isOpen: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section id={id} class="panel screen-only" aria-label={TITLES[id]} hidden={!isOpen}>
      {children}
    </section>
  );
}

function tablesBadge({ review, typed, remembered }: State): string {
  if (review?.questions.length) return count(review.questions.length, 'question');
  if (review?.assumed.length && !typed) return `add your ${review.assumed.includes('skills') ? 'people' : 'machines'}`;
  if (review?.warnings.length) return count(review.warnings.length, 'warning');
  return remembered ? 'as last time' : '';
}

export function Bar({ state, panels, canChange }: { state: State; panels: Panels; canChange: boolean }): JSX.Element {
  const { versions, source, review } = state;
  const hasPlan = versions.length > 0;
  const offered: Record<PanelId, boolean> = {
    'what-if': canChange,
    advice: hasPlan,
    download: hasPlan,
    files: hasPlan,
    tables: Boolean(review?.mapping),
    settings: true,
  };
  const badge = tablesBadge(state);
  return (
    <header class="masthead bar">
      <span class="brand">Shopcrew</span>
      <span class="note from screen-only">
        {hasPlan ? source?.names : 'Everything runs in this page. Nothing leaves your computer.'}
      </span>
      {versions.length > 1 && <span class="badge">{count(versions.length - 1, 'change')}</span>}
      <div class="toolbar screen-only">
        {(Object.keys(TITLES) as PanelId[])
          .filter((id) => offered[id])
          .map((id) => (
            <button
              key={id}
              class="quiet"
              aria-expanded={panels.isOpen(id)}
              aria-controls={id}
              onClick={() => panels.toggle(id)}
            >
              {TITLES[id]}
              {id === 'tables' && badge !== '' && <span class="badge">{badge}</span>}
            </button>
          ))}
        {hasPlan && (
          <button class="quiet" onClick={() => print()}>
            Print
          </button>
        )}
      </div>
    </header>
  );
}
