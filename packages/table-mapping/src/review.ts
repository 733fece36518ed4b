// What a person needs in order to check a reading: each choice beside its values, and a few steps worked out in full.
import { presentIn, type Shop } from '@shopcrew/core-model';
import { formatMoment } from '@shopcrew/core-model/time';
import { joinWords, type Problem, type Question, shorten } from '@shopcrew/primitives';
import {
  type Applied,
  type Decision,
  KIND_CHOICES,
  type Mapping,
  rolesOf,
  slotOf,
  type TableOptions,
  type PlanSettings,
} from '@shopcrew/shop-tables';
import { type Sheet, textOf } from '@shopcrew/spreadsheet';
import { asQuestion } from './doubts.ts';
import { Reading } from './reading.ts';
import type { ProposedTable } from './sheets/proposed-table.ts';
import type { Source } from './sheets/source.ts';

/** One step, from its row to what is planned. */
export interface WorkedStep {
  place: string;
  job: string;
  /** Its number and its name, as far as it has them. */
  step: string;
  /** The machine, the group, the machines to choose from, or `outside`. */
  where: string;
  /** The sum that gives the duration, such as `20 min setup + 10 × 7 min`. */
  working: string;
  duration: number;
  running: boolean;
  /** A date, or a time from the start. Null if the job has none. */
  due: string | number | null;
}

export interface GroupTotal {
  machineGroup: string;
  machines: number;
  /** The people who are trained for it and present. */
  trained: number;
  operations: number;
  work: number;
}

/** How the input is read, without a plan. While there are questions, it shows what their likeliest answers would give. */
export interface Review {
  /** Null for a shop file or a benchmark file. */
  mapping: Mapping | null;
  steps: WorkedStep[];
  groups: GroupTotal[];
  notes: string[];
  warnings: Problem[];
  questions: Question[];
  /** What is wrong, whatever the answers. */
  problems: Problem[];
}

/** A point of the mapping, which `answers` can change under its `id`. */
export interface Choice {
  id: string;
  value: string;
  meanings: Readonly<Record<string, string>>;
  level: 'sure' | 'warn' | 'ask';
}

export interface SheetReview {
  place: string;
  is: Choice;
  /** `isOnlyOne` says that no other column can have its role too. */
  columns: { heading: string; role: Choice; isOnlyOne: boolean; unit?: Choice | undefined; values: string[] }[];
  /** The status words, the skill marks and the like, each with the heading that it stands under. */
  words: { under: string; word: string; meaning: Choice }[];
}

/** With all that a page needs to show it and change it. */
export interface FullReview extends Review, PlanSettings {
  sheets: SheetReview[];
  /** The warnings and the questions, in the form of questions. */
  doubts: (Question & { isOpen: boolean; done: string | undefined })[];
  /** The shop, if there are no questions and no problems. */
  shop: Shop | undefined;
  /** The tables that were missing, and were made up. */
  assumed: ('machines' | 'skills')[];
}

const SHOWN = { rows: 5, steps: 5, words: 60, doubts: 60, characters: 40 };

/** A step with options counts under its first, and one that is done outside under no group. */
export function groupTotals({ machineGroups, workerGroups, jobs }: Shop): GroupTotal[] {
  const totals = new Map(
    machineGroups.map(({ id, machines }) => [
      id,
      { machineGroup: id, machines: machines.length, trained: 0, operations: 0, work: 0 },
    ]),
  );
  const groupOf = new Map(machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
  for (const team of workerGroups) {
    for (const total of team.skills.flatMap((id) => totals.get(id) ?? [])) total.trained += presentIn(team);
  }
  for (const operation of jobs.flatMap(({ operations }) => operations)) {
    const { machine, group } = operation;
    const option = operation.options?.[0];
    const total = totals.get(group ?? groupOf.get(machine ?? option?.machine ?? '') ?? '');
    if (!total) continue;
    total.operations++;
    total.work += option?.duration ?? operation.duration;
  }
  return [...totals.values()];
}

/** The first steps, one that is running, and the longest, where a wrong unit shows best. */
function workedSteps({ routes }: Applied): WorkedStep[] {
  const all = [...routes].flatMap(([order, route]) => route.map((step) => ({ order, ...step })));
  const longest = all.reduce((most, step) => (step.operation.duration > most.operation.duration ? step : most), all[0]);
  const chosen = new Set(all.slice(0, SHOWN.steps - 2));
  const special = all.find(({ operation }) => operation.unattended ?? operation.outside ?? operation.wait);
  for (const step of [all.find(({ operation }) => operation.status), longest, special, ...all.slice(0, SHOWN.steps)]) {
    if (step && chosen.size < SHOWN.steps) chosen.add(step);
  }
  return all
    .filter((step) => chosen.has(step))
    .map(({ order, table, row, operation, working }) => ({
      place: table.place(row),
      job: order.id,
      step: [
        operation.step ?? String((routes.get(order) ?? []).findIndex((step) => step.operation === operation) + 1),
        operation.name,
      ]
        .filter(Boolean)
        .join(' '),
      where:
        operation.machine ??
        operation.group ??
        (operation.options
          ? joinWords([...new Set(operation.options.map(({ machine }) => machine))], 'or')
          : 'outside'),
      working: working(),
      duration: operation.duration,
      running: operation.status === 'running',
      due: order.due?.isDate ? dueText(order.due.value) : (order.due?.value ?? null),
    }));
}

/** Midnight is shown as the end of the day before, which is what a date alone means. */
function dueText(moment: number): string {
  const text = formatMoment(moment);
  return text.endsWith('T00:00') ? `${formatMoment(moment - 1).slice(0, 10)} 24:00` : text.replace('T', ' ');
}

function choiceOf({ id, value, choices, doubt }: Decision): Choice {
  return { id, value, meanings: choices, level: doubt ? (doubt.level ?? 'warn') : 'sure' };
}

function columnsOf({ columns, decisions, kind, header, rows }: ProposedTable): SheetReview['columns'] {
  const at = (path: string[]): Decision | undefined => decisions.madeAt(path);
  return columns
    .filter(({ heading, values }) => heading.text !== '' || values.filled > 0)
    .map(({ heading: { name }, index, role = 'ignore' }) => {
      const path = ['columns', name];
      const unit = at(['units', name]);
      return {
        heading: name,
        role: choiceOf(at(path) ?? { id: decisions.idOf(path), path, value: role, choices: rolesOf(kind) }),
        isOnlyOne: slotOf(kind, role) !== undefined,
        unit: unit && choiceOf(unit),
        values: rows
          .slice(0, SHOWN.rows)
          .map((row) => shorten(textOf(header.sheet.rows[row]?.[index]), SHOWN.characters)),
      };
    });
}

function sheetReview({ sheet, decisions }: Source, draft: ProposedTable | undefined): SheetReview {
  const path = ['is'];
  const id = decisions.idOf(path);
  const words = [...decisions.made.values()].filter(({ path: [section] }) =>
    ['words', 'marks', 'names', 'rows'].includes(section),
  );
  return {
    place: sheet.place,
    is: choiceOf(decisions.made.get(id) ?? { id, path, value: 'ignore', choices: KIND_CHOICES }),
    columns: draft ? columnsOf(draft) : [],
    words: words.slice(0, SHOWN.words).map((decision) => {
      const [section, key, word] = decision.path as [string, string, string?];
      return { under: word === undefined ? section.slice(0, -1) : key, word: word ?? key, meaning: choiceOf(decision) };
    }),
  };
}

/** Reads the tables as far as it can, and throws nothing that is their fault. */
export function reviewTables(sheets: Sheet[], place: string, options: TableOptions): FullReview {
  const reading = new Reading(sheets, place, options);
  const { applied, finder, mapping, notes, warnings, questions, faults, error } = reading;
  return {
    mapping,
    ...applied?.planSettings,
    steps: applied ? workedSteps(applied) : [],
    groups: applied ? groupTotals(applied.shop) : [],
    notes,
    warnings,
    questions,
    problems: faults.slice(0, SHOWN.doubts),
    sheets: reading.sources.map((source) =>
      sheetReview(
        source,
        finder.tables.find((draft) => draft.source === source),
      ),
    ),
    doubts: [...reading.open, ...reading.warned].slice(0, SHOWN.doubts).map((decision) => ({
      ...asQuestion(decision),
      isOpen: reading.isOpen(decision.doubt),
      done: decision.doubt.done,
    })),
    shop: error ? undefined : applied?.shop,
    assumed: (['machines', 'skills'] as const).filter((kind) => finder.of(kind).length === 0),
  };
}
