export { type Applied, applyTables, type MappedTables } from './apply.ts';
export { SERIALS } from './cells/dates.ts';
export { levelText, readFlag, readMark } from './cells/marks.ts';
export { TIME_UNITS } from './cells/row-units.ts';
export { MINUTES, type UnitName, unitNamed, unitOf } from './cells/units.ts';
export { weekdaysIn } from './cells/weekdays.ts';
export { type ExtraRole, EXTRAS, type ValueType } from './fields/field.ts';
export { anyOf, words } from './fields/headings.ts';
export {
  type Field,
  fieldOf,
  isRun,
  isUnplanned,
  type Kind,
  KIND_CHOICES,
  KINDS,
  type Role,
  rolesOf,
  slotOf,
  TABLES,
} from './fields/tables.ts';
export { ATTENDED, type Run, RUNS } from './fields/work.ts';
export { ownerName } from './hours/owners.ts';
export { letterLevel } from './levels/letter-level.ts';
export { addTo, asChoices, didYouMean } from './lists.ts';
export { Plant } from './machines/plant.ts';
export { Choices, headingKey } from './mapping/choices.ts';
export { Answers, type Decision, Decisions, type Doubt } from './mapping/decisions.ts';
export {
  AVAILABILITY,
  DAYS_OUTSIDE,
  type Guess,
  type Guesses,
  HOURS,
  LEAVE,
  type Mark,
  PRIORITIES,
  SKILL_DATES,
  type Status,
  WHERE,
} from './mapping/guesses.ts';
export type { Mapping, TableMapping } from './mapping/mapping.ts';
export { validateMapping } from './mapping/schema.ts';
export type { TableOptions } from './options.ts';
export { startOption } from './start.ts';
export { namesIn } from './steps/places.ts';
export { checkCsvRows } from './table/csv-rows.ts';
export { Findings } from './table/findings.ts';
export { type Heading, readHeading } from './table/heading.ts';
export { dataRows, type Header, type Layout, placeOfColumn, placeOfRow } from './table/layout.ts';
export { Column, type Context, isTotalLabel, Table } from './table/table.ts';
export { writtenColumn } from './write/sheet.ts';
export { LIST_ONLY } from './write/shop-sheets.ts';
export type { PlanSettings } from './settings.ts';
