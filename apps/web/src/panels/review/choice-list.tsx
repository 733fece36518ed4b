import type { Choice } from '@shopcrew/table-mapping';
import type { JSX } from 'preact';

export type OnChoose = (id: string, value: string) => void;

export function ChoiceList({
  label,
  choice,
  onChoose,
}: {
  label: string;
  choice: Choice;
  onChoose: OnChoose;
}): JSX.Element {
  const { id, value, meanings, level } = choice;
  return (
    <select
      class={value === 'ignore' && level === 'sure' ? 'unused' : level}
      aria-label={label}
      value={value}
      onChange={({ currentTarget }) => onChoose(id, currentTarget.value)}
    >
      {Object.entries(meanings).map(([name, meaning]) => (
        <option key={name} value={name}>
          {meaning.replace(/^the /, '') || name}
        </option>
      ))}
    </select>
  );
}
