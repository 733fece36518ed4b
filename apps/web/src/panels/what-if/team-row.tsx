import { presentIn, type WorkerGroup } from '@shopcrew/core-model';
import type { JSX } from 'preact';
import { toggled } from '../people.tsx';

interface RowProps {
  team: WorkerGroup;
  groups: string[];
  /** Those that a new person may be given. */
  shifts: string[];
  floats: boolean;
  onChange: (team: WorkerGroup) => void;
  onFloat: () => void;
}

/** A home and a level go with their skill. */
function withSkills({ home, levels, ...team }: WorkerGroup, skills: string[]): WorkerGroup {
  return {
    ...team,
    skills,
    ...(home !== undefined && skills.includes(home) && { home }),
    ...(levels && { levels: Object.fromEntries(Object.entries(levels).filter(([group]) => skills.includes(group))) }),
  };
}

export function TeamRow({ team, groups, shifts, floats, onChange, onFloat }: RowProps): JSX.Element {
  const { id, size, skills, pinnedTo, shift } = team;
  const absent = size - presentIn(team);
  const setAbsent = (people: number): void =>
    onChange({ ...team, absent: Math.max(0, Math.min(size, Math.round(people))) });
  return (
    <tr>
      <th scope="row">
        {id}{' '}
        <small>
          {size > 1 && `${size} people`} {pinnedTo !== undefined && `pinned to ${pinnedTo}`}{' '}
          {shifts.length === 0 && shift}
        </small>
        {shifts.length > 0 && (
          <select
            aria-label={`Shift of ${id}`}
            value={shift}
            onChange={({ currentTarget }) => onChange({ ...team, shift: currentTarget.value })}
          >
            {shifts.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        )}
      </th>
      <td>
        {size === 1 ? (
          <input
            type="checkbox"
            aria-label={`${id} is absent`}
            checked={absent > 0}
            onChange={() => setAbsent(1 - absent)}
          />
        ) : (
          <input
            type="number"
            min={0}
            max={size}
            aria-label={`Absent of ${id}`}
            value={absent}
            onInput={({ currentTarget }) => setAbsent(Number(currentTarget.value))}
          />
        )}
      </td>
      <td class="divide">
        <input
          type="checkbox"
          aria-label={`${id} may float`}
          checked={floats && pinnedTo === undefined}
          disabled={pinnedTo !== undefined}
          onChange={onFloat}
        />
      </td>
      {groups.map((group) => (
        <td key={group}>
          <input
            type="checkbox"
            aria-label={`${id} is trained on ${group}`}
            checked={skills.includes(group)}
            disabled={pinnedTo === group}
            onChange={() => onChange(withSkills(team, toggled(skills, group)))}
          />
        </td>
      ))}
    </tr>
  );
}
