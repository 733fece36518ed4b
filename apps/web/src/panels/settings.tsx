import { type Goal, GOALS } from '@shopcrew/core-model';
import type { ParseOptions } from '@shopcrew/shop-io';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Settings, State } from '../session.ts';

/** The settings that are a choice, with each one's label and its values' labels. The empty value leaves it open. */
const CHOICES = {
  unit: [
    'Unit of durations',
    { '': 'As headed, else minutes', seconds: 'Seconds', minutes: 'Minutes', hours: 'Hours', days: 'Days' },
  ],
  dateOrder: ['Date order', { '': 'As the dates show', dmy: 'Day first', mdy: 'Month first' }],
  decimal: ['Decimal mark', { '': 'As the numbers show', point: 'Point', comma: 'Comma' }],
  encoding: [
    'Encoding, if not UTF-8',
    {
      '': 'Western European',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1255': 'Hebrew',
      'windows-1256': 'Arabic',
      'windows-1257': 'Baltic',
      'windows-1258': 'Vietnamese',
      'windows-874': 'Thai',
      shift_jis: 'Japanese',
      gbk: 'Simplified Chinese',
      big5: 'Traditional Chinese',
      'euc-kr': 'Korean',
    },
  ],
} as const;
const GOAL_LABELS: Record<Goal, string> = {
  latest: 'Worst job least late',
  total: 'Least total lateness',
  count: 'Fewest late jobs',
};
const NUMBERS = {
  timeLimit: ['Time limit, seconds', '10'],
  iterations: ['Iterations', 'in place of the clock'],
  seed: ['Seed', '1'],
} as const;

interface Props {
  state: State;
  onChange: (settings: Settings) => void;
  onSubmit: () => void;
}

export function SettingsForm({ state: { settings, files, problems }, onChange, onSubmit }: Props): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  const { read, search } = settings;
  const setRead = (change: ParseOptions): void => onChange({ search, read: { ...read, ...change } });
  const numberOf = ({ value }: HTMLInputElement): number | undefined => (value === '' ? undefined : Number(value));
  useEffect(() => {
    if (
      details.current &&
      problems.some(({ place, suggestion }) => /--(?!column|answer)[a-z]/.test(place + suggestion))
    ) {
      details.current.open = true;
    }
  }, [problems]);
  function submit(event: Event): void {
    event.preventDefault();
    if (files.length > 0) onSubmit();
  }
  return (
    <details ref={details}>
      <summary>Settings</summary>
      <form onSubmit={submit}>
        <div class="fields">
          <label>
            <span>Goal</span>
            <select
              value={search.goal ?? 'latest'}
              onChange={({ currentTarget }) =>
                onChange({ read, search: { ...search, goal: currentTarget.value as Goal } })
              }
            >
              {GOALS.map((goal) => (
                <option key={goal} value={goal}>
                  {GOAL_LABELS[goal]}
                </option>
              ))}
            </select>
          </label>
          <label>
            <span>Start</span>
            <input
              type="datetime-local"
              value={read.start ?? ''}
              onInput={({ currentTarget }) => setRead({ start: currentTarget.value || undefined })}
            />
          </label>
          {Object.entries(CHOICES).map(([key, [label, values]]) => (
            <label key={key}>
              <span>{label}</span>
              <select
                value={read[key as keyof typeof CHOICES] ?? ''}
                onChange={({ currentTarget }) => setRead({ [key]: currentTarget.value || undefined })}
              >
                {Object.entries(values).map(([value, text]) => (
                  <option key={value} value={value}>
                    {text}
                  </option>
                ))}
              </select>
            </label>
          ))}
          <label>
            <span>Least skill level</span>
            <input
              type="number"
              min="0"
              step="any"
              placeholder="any"
              onInput={({ currentTarget }) => setRead({ minLevel: numberOf(currentTarget) })}
            />
          </label>
          {Object.entries(NUMBERS).map(([key, [label, hint]]) => (
            <label key={key}>
              <span>{label}</span>
              <input
                type="number"
                min="0"
                step="any"
                placeholder={hint}
                onInput={({ currentTarget }) =>
                  onChange({ read, search: { ...search, [key]: numberOf(currentTarget) } })
                }
              />
            </label>
          ))}
        </div>
        <button disabled={files.length === 0}>Read and plan again</button>
      </form>
    </details>
  );
}
