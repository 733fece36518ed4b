// Where a step is done. ERP systems put a machine in the group column as often as a group in the machine column, so either
// is taken.
import type { Operation } from '@shopcrew/core-model';
import { closestName, quote, suggestName } from '@shopcrew/primitives';
import { asChoices, didYouMean } from '../lists.ts';
import type { Plant } from '../machines/plant.ts';
import { withRepeats } from '../table/findings.ts';
import type { Column, Table } from '../table/table.ts';
import { joinModes } from './modes.ts';
import type { Outside } from './outside.ts';

/** `outside` has the name under which it is not one of the shop's. */
export type Place = Pick<Operation, 'machine' | 'group' | 'options'> & { outside?: string };

/** After this many unknown names, the rest are plain problems: the wrong column is being read. */
const MOST_ASKED = 30;
/** A name in more rows than this is no slip, however like another it is. */
const MOST_SLIPS = 5;
const OUTSIDE = 'outside';
const NEW = 'new';

export function isAnyMachine(text: string): boolean {
  return text.length < 4 && /^(-|any|)$/i.test(text);
}

/** The group in a heading such as `Saw (min)`. */
export function placeHeaded({ heading }: Column): string {
  return heading.unit ? heading.text.replace(/\s*[([][^([]*[)\]]$/, '') : heading.text;
}

/**
 * The names in a cell such as `Lathe 1, Lathe 2` or `[4 5]`. Where the machines are not known, a comma may be part of one
 * name, so `isWary` splits only names that all have a number.
 */
export function namesIn(text: string, isWary = false): string[] {
  const inner = /^[[{](.*)[\]}]$/.exec(text)?.[1];
  const separator = inner !== undefined && /^[\d\s]+$/.test(inner) ? /\s+/ : /\s*[,;|/\n]\s*|\s+or\s+/;
  const names = (inner ?? text)
    .split(separator)
    .map((name) => name.replace(/^['"]|['"]$/g, ''))
    .filter(Boolean);
  return !isWary || inner !== undefined || (!text.includes('/') && names.every((name) => /\d/.test(name)))
    ? names
    : [text];
}

export class Places {
  readonly #table: Table<'operations'>;
  readonly #plant: Plant;
  readonly #machine: Column | undefined;
  readonly #group: Column | undefined;
  /** By the two cells' texts. */
  readonly #known = new Map<string, Place | undefined>();
  readonly #outside: Outside;
  readonly #others: Column[];
  #asked = 0;

  constructor(table: Table<'operations'>, plant: Plant, outside: Outside) {
    this.#outside = outside;
    this.#others = table.columns('options');
    this.#table = table;
    this.#plant = plant;
    this.#machine = table.column('machine');
    this.#group = table.column('group');
  }

  isNamedIn(row: number): boolean {
    return Boolean(this.#group?.peek(row)) || Boolean(this.#machine?.peek(row));
  }

  textIn(row: number): string {
    return (
      [this.#machine, this.#group].map((column) => column?.peek(row) ?? '').find((text) => !isAnyMachine(text)) ?? ''
    );
  }

  groupOf(place: Omit<Place, 'outside'> | undefined): string | undefined {
    return place?.group ?? this.#plant.machine(place?.machine ?? place?.options?.[0].machine ?? '')?.group.id;
  }

  /** Undefined for a step that is left out, or has a problem. */
  inRow(row: number): Place | undefined {
    const machineText = this.#machine?.text(row) ?? '';
    const groupText = this.#group?.text(row) ?? '';
    const key = `${machineText}\n${groupText}`;
    const place = this.#known.get(key) ?? this.#read(row, machineText, groupText);
    if (this.#table.faulty.size === 0) this.#known.set(key, place);
    const others = this.#others.flatMap((column) => {
      const text = column.text(row);
      return isAnyMachine(text) || this.#isDown(text) ? [] : (this.named(text, column, row, 'machine') ?? []);
    });
    return place && place.outside === undefined && others.length > 0 ? this.oneOf([place, ...others]) : place;
  }

  /** The place of that name, or of those names. `column` and `row` say where it stands. */
  named(text: string, column: Column, row: number, prefer: 'machine' | 'group' = 'group'): Place | undefined {
    const place = this.#lookUp(text, prefer);
    if (place) return place;
    const listed = namesIn(text)
      .filter((name) => !this.#isDown(name))
      .map((name) => this.#lookUp(name, 'machine'));
    if (listed.length > 0 && listed.every((each) => each !== undefined)) return this.oneOf(listed);
    return this.#plant.downIn(text) === undefined
      ? this.#unknown(text, column, row)
      : this.#insteadOfDown(text, column, row);
  }

  /** The group, if these are all its machines. Otherwise each is an option. */
  oneOf(places: Place[]): Place {
    const inside = places.filter(({ outside }) => outside === undefined);
    if (inside.length <= 1) return inside.at(0) ?? places[0];
    const operations = inside.map((place): Operation => ({ ...place, outside: undefined, duration: 0 }));
    joinModes(operations, this.#plant, false);
    const [{ machine, group, options }] = operations;
    return options ? { options } : machine === undefined ? { group } : { machine };
  }

  /** A step that names no place. It is left out, if the user agrees. */
  withoutPlace(row: number, isLikelyOutside = false): void {
    this.#table.assume(
      'withoutPlace',
      { ignore: 'such steps are left out' },
      {
        level: isLikelyOutside ? 'warn' : 'ask',
        place: (this.#machine ?? this.#group)?.place(row) ?? this.#table.place(row),
        message: 'The machine or group is missing.',
        done: 'Such steps were left out, and so was the time that they take.',
        remedy: 'Fill it in.',
      },
    );
    this.#table.findings.notes.add('Left out the steps that name no machine or group.');
  }

  #read(row: number, machineText: string, groupText: string): Place | undefined {
    const hasMachine = !isAnyMachine(machineText) || this.#plant.machine(machineText) !== undefined;
    const wide = this.#group && groupText !== '' ? this.named(groupText, this.#group, row) : undefined;
    if (groupText !== '' && (!wide || wide.outside !== undefined)) return wide;
    if (!this.#machine || !hasMachine) {
      if (!wide) this.withoutPlace(row);
      return wide;
    }
    const narrow = this.named(machineText, this.#machine, row, 'machine');
    const owner = this.groupOf(narrow);
    if (owner !== undefined && !narrow?.options && wide?.group !== undefined && owner !== wide.group) {
      this.#machine.problem(
        row,
        `${quote(machineText)} belongs to ${quote(owner)}, not to ${quote(wide.group)}.`,
        'Correct one of them, or leave one blank.',
      );
    }
    return narrow;
  }

  #lookUp(name: string, prefer: 'machine' | 'group'): Place | undefined {
    const machine = this.#plant.machine(name);
    const group = this.#plant.group(name);
    if (machine && (prefer === 'machine' || !group)) return { machine: machine.id };
    return group && { group: group.id };
  }

  #isDown(name: string): boolean {
    return !this.#lookUp(name, 'machine') && this.#plant.downIn(name) !== undefined;
  }

  #insteadOfDown(text: string, column: Column, row: number): Place | undefined {
    const group = this.#plant.group(this.#plant.downIn(text) ?? '');
    if (!group) {
      column.problem(
        row,
        `${quote(text)} is not available, and no other machine can stand in for it.`,
        'Move the step or put its job on hold, or mark the machine as available.',
      );
      return undefined;
    }
    this.#table.assume(
      'machineDown',
      { group: 'another machine of the group takes its steps' },
      {
        place: column.place(row),
        message: `${quote(text)} is not available.`,
        done: `Its steps may use any other machine of ${quote(group.id)}.`,
      },
    );
    return { group: group.id };
  }

  #unknown(text: string, column: Column, row: number): Place | undefined {
    const { decisions } = this.#table.layout;
    const path = ['names', text];
    const what = column.role === 'machine' ? 'machine' : 'machine group';
    const { groupIds, machineIds } = this.#plant;
    const names = what === 'machine' ? [...machineIds, ...groupIds] : groupIds;
    let name = decisions.madeAt(path)?.value;
    if (name === undefined && decisions.said(path) === undefined && ++this.#asked > MOST_ASKED) {
      column.reject(row, what, () => suggestName(text, names));
      return undefined;
    }
    if (name === undefined) {
      const closest = closestName(text, names);
      const isOutside =
        closest === undefined && (this.#outside.hasLead(row) || this.#table.guesses.namesSubcontractors(text));
      const rows = this.#table.rows.filter((each) => column.peek(each) === text);
      name = decisions.decide<string>({
        path,
        choices: {
          ...asChoices([...groupIds, ...machineIds]),
          [NEW]: 'a group of one more machine',
          [OUTSIDE]: 'a subcontractor: its steps need no machine and no person',
        },
        guess: (rows.length <= MOST_SLIPS ? closest : undefined) ?? (isOutside ? OUTSIDE : NEW),
        doubt: {
          level: isOutside ? 'warn' : 'ask',
          place: withRepeats(column.place(row), rows.length - 1),
          message: `${quote(text)} is no ${what}.`,
          done: 'Its steps were taken to be done outside.',
          remedy: didYouMean(closest) ?? 'If it is one of yours, add it to the machines.',
          among: isOutside ? [NEW] : [...(closest === undefined ? [] : [closest]), NEW, OUTSIDE, ...groupIds],
        },
      });
    }
    if (name === NEW) this.#plant.add(text, text);
    return name === OUTSIDE ? { outside: text } : this.#lookUp(name === NEW ? text : name, 'group');
  }
}
