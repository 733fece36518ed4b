import { optionsIn, type Problem, reword, type Wording } from '@shopcrew/primitives';
import { progressWords, timeFormat } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { State } from '../session/state.ts';

/** What the page has in place of each option that a message may name. */
const CONTROLS = new Map([
  ['decimal', 'Decimal mark in the settings'],
  ['dateOrder', 'Date order in the settings'],
  ['encoding', 'Encoding in the settings'],
  ['start', 'Start in the settings'],
  ['unit', 'Unit of durations in the settings'],
  ['minLevel', 'Least skill level in the settings'],
  ['float', 'Floating'],
  ['columns', 'the list above that column'],
  ['answers', 'the answer under Tables'],
]);

const asControl: Wording = (name, value) => {
  const control = CONTROLS.get(name) ?? `the setting ${name.replace(/[A-Z]/g, ' $&').toLowerCase()}`;
  return value === undefined
    ? control
    : `"${typeof value === 'string' ? value : Object.values(value)[0]}" for ${control}`;
};

/** The messages that speak of a command, or of what the page shows in another way. */
const REWORDINGS: [RegExp, string][] = [
  [/, with `shopcrew read`/g, ', under Tables'],
  [/No question is called .*, so that answer was not used\./g, ''],
  [/^overtime$/g, 'Overtime'],
  [/`shopcrew init` writes a workbook with/g, 'The template is a workbook with'],
  [/`shopcrew init`/g, 'the template'],
];

export function inPageWords(text: string): string {
  return REWORDINGS.reduce((changed, [pattern, words]) => changed.replace(pattern, words), reword(text, asControl));
}

/** The notes that name a setting. Each is of a guess, which should not lie hidden with the others. */
export function Guesses({ notes }: { notes: string[] }): JSX.Element | null {
  const guesses = notes.filter((note) => optionsIn(note).length > 0);
  if (guesses.length === 0) return null;
  return <p class="note guesses screen-only">{guesses.map(inPageWords).join(' ')}</p>;
}

export function Problems({ problems, keepsPlan }: { problems: Problem[]; keepsPlan: boolean }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (problems.length > 0) box.current?.scrollIntoView({ block: 'nearest' });
  }, [problems]);
  return (
    <div ref={box} role="alert" class="screen-only">
      {problems.length > 0 && (
        <section class="problems">
          <h2>That did not work</h2>
          <ul>
            {problems.map(({ place, message, suggestion }, i) => (
              <li key={i}>
                <strong>{inPageWords(place)}:</strong> {inPageWords(message)} {inPageWords(suggestion)}
              </li>
            ))}
          </ul>
          {keepsPlan && <p>The plan below is still the last good one.</p>}
        </section>
      )}
    </div>
  );
}

export function Activity({ activity, onStop }: { activity: State['activity']; onStop: () => void }): JSX.Element {
  const { shop, progress, seconds } = activity ?? {};
  const describe = useMemo(() => shop && progressWords(shop, timeFormat(shop)), [shop]);
  return (
    <div class={activity ? 'activity screen-only' : 'screen-only'}>
      <strong role="status">{activity?.text}</strong>
      {seconds !== undefined && (
        <span id="progress">
          {progress && describe?.(progress)} {seconds.toFixed(0)} s
        </span>
      )}
      {shop && <button onClick={onStop}>Stop and keep the best</button>}
    </div>
  );
}
