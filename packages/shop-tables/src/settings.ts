import { type Goal, GOALS, LIMITS, type Roster, ROSTERS } from '@shopcrew/core-model';
import { formatMoment } from '@shopcrew/core-model/time';
import { joinWords, optionName } from '@shopcrew/primitives';
import { wordOf } from '@shopcrew/spreadsheet';
import type { DateReader } from './cells/dates.ts';
import { readMark } from './cells/marks.ts';
import { amountReader } from './cells/numbers.ts';
import { letterLevel } from './levels/letter-level.ts';
import type { Table } from './table/table.ts';

/** The options of a plan that tables can hold, and a shop file cannot. */
export interface PlanSettings {
  goal?: Goal;
  roster?: Roster;
}

export interface Settings extends PlanSettings {
  start?: string;
  /** Whether the times are in no stated unit, as in a shop file that was converted. */
  unitless?: boolean;
  isLightsOut?: boolean | undefined;
  /** By skill level: its speed, in percent. */
  speeds?: Map<number, number>;
}

/** A workbook stores 70% as 0.7. */
const MOST_SHARE = 3;

/** The level in `level 2`, `speed at level 2` or `level L`. */
function levelNamed(name: string): number | undefined {
  const mark = /^(?:speed(?:at|of|for)?)?(?:skill)?level(\d+|[iluo])(?:speed)?$/.exec(name)?.[1];
  return mark === undefined ? undefined : (letterLevel(mark) ?? Number(mark));
}

/** Rows of `setting` and `value`, which let a workbook hold all that a shop file does. */
export function readSettings(table: Table<'settings'>, dates: DateReader): Settings {
  const setting = table.column('setting');
  const value = table.column('value');
  const settings: Settings = {};
  if (!setting || !value) return settings;
  const readSpeed = amountReader(value, 'percentage', LIMITS.speed, false);
  for (const row of table.rows.filter((each) => value.text(each) !== '')) {
    const name = wordOf(setting.text(row));
    const level = levelNamed(name);
    if (name === 'start') {
      const start = dates.read(value, row);
      if (start) settings.start = formatMoment(start.moment);
      else value.reject(row, 'date', 'Write it as 2027-03-01 08:00.');
    } else if (name === 'lightsout') {
      const isSet =
        /^(1|on)$/i.test(value.text(row)) || (!/^(0|off)$/i.test(value.text(row)) && readMark(value.cell(row)));
      if (isSet === undefined) value.reject(row, 'value for this setting', 'Write yes or no.');
      settings.isLightsOut = isSet;
    } else if (name === 'goal') {
      settings.goal = GOALS.find((goal) => goal === wordOf(value.text(row)));
      if (!settings.goal) value.reject(row, 'goal', `Write ${joinWords([...GOALS], 'or')}.`);
    } else if (name === 'roster') {
      settings.roster = ROSTERS.find((roster) => roster === wordOf(value.text(row)));
      if (!settings.roster) value.reject(row, 'roster', `Write ${joinWords([...ROSTERS], 'or')}.`);
    } else if (level !== undefined) {
      const speed = readSpeed(row);
      const isShare = speed !== undefined && speed <= MOST_SHARE && !value.text(row).endsWith('%');
      if (speed !== undefined) settings.speeds = new Map(settings.speeds).set(level, isShare ? 100 * speed : speed);
    } else if (name !== 'unit') table.findings.notes.add(`Ignored the setting ${setting.text(row)}.`);
    else if (wordOf(value.text(row)) === 'none') settings.unitless = true;
    else {
      value.reject(
        row,
        'value for this setting',
        `It can only be "none". Put a unit in the heading of its column, or use ${optionName('unit')}.`,
      );
    }
  }
  return settings;
}
