// Small pieces that several sections use.
import type { Plan, PlannedJob } from '@shopcrew/core-model';
import { formatNumber } from '@shopcrew/primitives';
import { describeJobLateness, type TimeFormat } from '@shopcrew/report';
import { type ComponentChildren, createContext, type JSX, options, type RefObject } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';

const Printing = createContext(false);

/**
 * Preact renders a change once the running script has ended, but `print()` takes its picture of the page before that.
 * This is the `flushSync` of preact/compat, whose import would change how every form field behaves.
 */
function renderNow(change: () => void): void {
  const usual = Reflect.get(options, 'debounceRendering');
  const renders: (() => void)[] = [];
  options.debounceRendering = (render) => renders.push(render);
  change();
  options.debounceRendering = usual;
  for (const render of renders) render();
}

/** Tells all that is inside it when the page is printed, even what is made only then. */
export function PrintWatcher({ children }: { children: ComponentChildren }): JSX.Element {
  const [printing, setPrinting] = useState(false);
  useLayoutEffect(() => {
    const done = new AbortController();
    const { signal } = done;
    // After a landscape list, Firefox gives the white space at the end of the file a blank sheet of its own.
    for (const node of [...document.body.childNodes]) if (node instanceof Text) node.remove();
    // The media query `print` is no guide: it stops matching while a browser is still making its pages.
    addEventListener('beforeprint', () => renderNow(() => setPrinting(true)), { signal });
    addEventListener('afterprint', () => setPrinting(false), { signal });
    return () => done.abort();
  }, []);
  return <Printing.Provider value={printing}>{children}</Printing.Provider>;
}

/** Whether the page is being printed. What is too much for a screen is made only then. */
export function usePrinting(): boolean {
  return useContext(Printing);
}

/** Prints one section without the rest of the report. */
export function printOnly(section: 'lists' | 'roster'): void {
  document.body.classList.add(`${section}-only`);
  addEventListener('afterprint', () => document.body.classList.remove(`${section}-only`), { once: true });
  print();
}

interface FoldProps {
  id: string;
  title: string;
  /** Says what is inside. */
  hint?: string;
  open?: boolean;
  children: ComponentChildren;
}

/** A section that opens at a click, and on paper. Its content is made when it is first opened, and then kept. */
export function Fold({ id, title, hint, open = false, children }: FoldProps): JSX.Element {
  const [isOpen, setOpen] = useState(open);
  const [wasOpened, setOpened] = useState(open);
  const printing = usePrinting();
  function toggle(event: Event): void {
    event.preventDefault();
    setOpen(!isOpen);
    setOpened(true);
  }
  return (
    <section id={id} class="fold" aria-labelledby={`${id}-title`}>
      <details open={isOpen || printing}>
        <summary onClick={toggle}>
          <h2 id={`${id}-title`}>{title}</h2> <span class="note screen-only">{hint}</span>
        </summary>
        {(wasOpened || printing) && children}
      </details>
    </section>
  );
}

/** Lets a wide table scroll on a narrow screen, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

/** The first items of a long list, and a button for more of them. */
export function useShowMore<T>(items: readonly T[], first: number, what: string): [T[], JSX.Element | null] {
  const [asked, setMost] = useState(0);
  const most = Math.max(first, asked);
  const more = (
    <p class="more">
      {formatNumber(most)} of {formatNumber(items.length)} {what}.{' '}
      <button class="quiet" onClick={() => setMost(Math.min(4 * most, most + 1000))}>
        Show more
      </button>
    </p>
  );
  return [items.slice(0, most), items.length > most ? more : null];
}

/** An element's width. Paper cannot be measured, so it has `onPaper`, whatever the size of the window. */
export function useWidth(onPaper: number): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(ref.current?.clientWidth ?? 0);
    const observer = new ResizeObserver(measure);
    measure();
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, usePrinting() ? onPaper : width];
}

export type Owner = 'machine' | 'worker';

export function OwnerSwitch({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Owner;
  onChange: (value: Owner) => void;
}): JSX.Element {
  return (
    <div class="switch" role="group" aria-label={label}>
      {(['machine', 'worker'] as const).map((each) => (
        <button key={each} aria-pressed={each === value} onClick={() => onChange(each)}>
          By {each === 'worker' ? 'person' : each}
        </button>
      ))}
    </div>
  );
}

export function Lateness({ job, time }: { job: PlannedJob; time: TimeFormat }): JSX.Element {
  const isLate = job.lateness > 0 || time.due.isLateWhileClosed(job);
  return <span class={isLate ? 'late' : undefined}>{describeJobLateness(job, time)}</span>;
}

/** Goes with figures of the lateness that planning can change. */
export function SetAsideNote({ plan }: { plan: Plan }): JSX.Element | null {
  if (!plan.avoidable) return null;
  return <p class="note">Here a job that is late whatever one does counts as due at its soonest finish.</p>;
}

export function JobButton({ id, onChoose }: { id: string; onChoose: (id: string) => void }): JSX.Element {
  return (
    <button class="link" onClick={() => onChoose(id)}>
      {id}
    </button>
  );
}

/** A table's head. A name that ends in `#` heads a column of numbers. */
export function Head({ names }: { names: (string | false)[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {names
          .filter((name) => name !== false)
          .map((name) => (
            <th key={name} scope="col" class={name.endsWith('#') ? 'number' : undefined}>
              {name.replace(/#$/, '')}
            </th>
          ))}
      </tr>
    </thead>
  );
}
