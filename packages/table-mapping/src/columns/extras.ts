// Gives their roles to the columns whose headings fit a field's pattern, where the values bear that out.
import { anyOf, ATTENDED, fieldOf, type Kind, namesIn, type Role, type ValueType } from '@shopcrew/shop-tables';
import { keyOf } from '@shopcrew/spreadsheet';
import { isHarmless } from '../headings/extras.ts';
import { extraIn } from '../headings/match.ts';
import { isLength } from '../headings/phrases.ts';
import { isSameInJobs, type ProposedColumn, type ProposedTable } from '../sheets/proposed-table.ts';
import { namesSubcontractors, namesVendor } from '../words/outside.ts';

/** Why a column is not read as its heading suggests: a sentence for a warning, or true if it is plainly something else. */
type Objection = (column: ProposedColumn, table: ProposedTable, plant: ReadonlySet<string>) => string | boolean;

const VENDOR = anyOf('vendor, supplier');
/** These headings say what they hold as a whole, where "Coolant" and "Outside diameter" only share a word with it. */
const GAP = /^(wait|waiting|lag|cool|cooling|dry|drying|cure|curing|posttime|attente|espera|move|transit)( after)?$/;
const WHO_OUTSIDE =
  /^(is |sent |done )?(outside|inside|sub ?contra\S*|outsourc\S*|external|vendor|supplier|fremd\S*|sous traitance)( (by|to|process\S*|service|op|oper|operation|step|work|flag|vendor|supplier|name|code|id|no|y per n))?$/;
const OF_STEP: (ValueType | undefined)[] = ['shopTime', 'wallTime', 'timeOrShare', 'markOrLead'];
/** In percent. Beyond these a number is in some other unit. */
const LEAST_EFFICIENCY = 20;
const MOST_EFFICIENCY = 300;

const noTimes: Objection = ({ heading, values }) => {
  const isTime = isLength(heading) || values.haveOwnUnit || GAP.test(heading.phrase);
  const hasNumbers = !values.areDates && values.texts.some((text) => /\p{Nd}/u.test(text));
  return !(isTime && hasNumbers) && 'does not seem to hold lengths of time';
};

const noShares: Objection = ({ values }) =>
  !values.areLengths && !values.areYesOrNo && 'holds no times, percentages or marks';

/** A rating from 1 to 5 is none, and neither are revolutions a minute. */
const noPercentages: Objection = ({ values }) => {
  const bare = values.numbers.filter((number, at) => number > 0 && !values.texts[at].endsWith('%'));
  const areShares = bare.every((number) => number < MOST_EFFICIENCY / 100) && !bare.some((number) => number === 2);
  const arePercent = bare.every((number) => number >= LEAST_EFFICIENCY && number <= MOST_EFFICIENCY);
  return !(values.areNumbers && (areShares || arePercent)) && 'holds no percentages';
};

/** Predecessors may be the steps of the same job, and say nothing new if each is the row above. */
const namesSteps: Objection = (column, table) => {
  const labels = table.with('step', 'name')?.values.texts.map(keyOf);
  if (table.kind !== 'operations' || !labels) return false;
  const texts = column.values.texts.map(keyOf);
  const jobs = table.byJob();
  if (
    jobs.every((own) => own.every((at, i) => (i === 0 ? /^0?$/.test(texts[at]) : texts[at] === labels[own[i - 1]])))
  ) {
    return true;
  }
  const areSteps = jobs.every((own) =>
    own.every((at) => texts[at] === '' || own.some((other) => other !== at && labels[other] === texts[at])),
  );
  const mayBeJobs = column.values.shareIn(table.keysIn('job')) === 1 && jobs.some(([first]) => texts[first] !== '');
  return areSteps && !mayBeJobs && 'names steps, but those of a job are planned one after another in their order';
};

/** Whether a vendor stands beside a place that the machines list, or at which other steps have none. */
function isAtOwnPlace({ values }: ProposedColumn, table: ProposedTable, plant: ReadonlySet<string>): boolean {
  const places = table.with('group', 'machine')?.values.texts.map(keyOf) ?? [];
  const own = new Set([...plant, ...places.filter((_, at) => values.texts[at] === '')]);
  return places.some(
    (place, at) => place !== '' && own.has(place) && namesVendor(values.texts[at]) && !namesSubcontractors(place),
  );
}

/** Where no mark says which steps are outside, a vendor beside one's own machine may mean something else. */
function doubtVendor(table: ProposedTable, plant: ReadonlySet<string>): void {
  const columns = table.all('outside').filter(({ heading }) => !isLength(heading));
  const [vendor] = columns;
  if (columns.length !== 1 || !isAtOwnPlace(vendor, table, plant)) return;
  table.set(vendor, 'outside', {
    message: `${vendor.quoted} is filled in on a step at one of your own machines.`,
    done: 'Such steps were taken to be done outside, with no machine and no person.',
    among: ['ignore'],
  });
}

const OBJECTIONS: Partial<Record<Role, Objection>> = {
  wait: (column, table, plant) => {
    if (/queue/.test(column.heading.phrase)) return 'allows for a queue, which the plan works out for itself';
    if (/delay|before/.test(column.heading.phrase)) return 'may not be a wait after the step';
    return noTimes(column, table, plant);
  },

  attended: (column, ...rest) =>
    column.values.saySomething ? noShares(column, ...rest) : 'says that no step needs a person',
  outside: (column, table, plant) => {
    const { heading, values } = column;
    if (values.areDates) return 'holds dates, where a step that is done outside needs a length of time';
    const isKnown = WHO_OUTSIDE.test(heading.phrase) || (isLength(heading) && values.areLengths);
    if (!isKnown) return isHarmless(heading) || 'may or may not say which steps are done outside';
    if (!VENDOR.test(heading.phrase) || values.areYesOrNo || isLength(heading)) return false;
    const routes = table.byJob().filter((own) => own.length > 1 && own.some((at) => values.texts[at] !== ''));
    const isOfJob =
      routes.length > 0 &&
      isSameInJobs(column, routes) &&
      routes.every((own) => own.every((at) => values.texts[at] !== ''));
    if (isOfJob) return 'is the same on all the steps of a job, so it may supply the material';
    const isSupplier = heading.phrase.includes('supplier');
    return (
      isSupplier &&
      isAtOwnPlace(column, table, plant) &&
      'stands beside machines of your own, so it may supply the material'
    );
  },
  options: ({ values, heading }, table, plant) => {
    const places = new Set([...plant, ...table.keysIn('machine', 'group')]);
    const isKnown = values.texts.some((text) => namesIn(text).some((name) => places.has(keyOf(name))));
    const mayBeNew = plant.size === 0 && /machine|resource|cent(er|re)|station/.test(heading.phrase);
    const isOther = values.areYesOrNo || isLength(heading) || /rout|bom|part|item|material/.test(heading.phrase);
    return (isOther || !(isKnown || mayBeNew)) && 'does not seem to name machines';
  },
  option: ({ values }) => !values.areWhole || !values.distinct.has('1'),
  onlyBy: (_, table) =>
    !table.columns.some(({ heading }) => extraIn('operations', heading) === 'option') && 'needs a column "Option"',
  // A weight with decimals or in the hundreds is in kilograms.
  weight: ({ heading, values }) =>
    heading.phrase === 'weight' && (!values.areWhole || values.amounts.some((number) => number > 100)),
  after: namesSteps,
  family: ({ heading, values }, { kind }) =>
    kind === 'machines' &&
    /changeover|time/.test(heading.phrase) &&
    values.areLengths &&
    'gives a time, which belongs in a table of changeovers',

  // Beside such a sheet, the column has its role already.
  tools: () => 'names tools, but there is no sheet "Tools" with the columns Tool and Count',
  // "Home" may be a town.
  home: ({ values }, table, plant) => table.with('home') !== undefined || values.shareIn(plant) === 0,
  shift: ({ heading }) =>
    /hours|h per|^(no of |number of )?shifts/.test(heading.phrase) &&
    'counts hours or shifts, and names no shift of the calendar',
  away: ({ heading, values }) =>
    (!values.areDates || /^available (until|to)|verf bis|maintenance date/.test(heading.phrase)) &&
    'does not say from when to when',
};

/** A field without an objection of its own has that of its type. */
function objectionTo(kind: Kind, role: Role): Objection | undefined {
  const byType: Partial<Record<ValueType, Objection>> = {
    shopTime: noTimes,
    wallTime: noTimes,
    timeOrShare: noShares,
    speed: noPercentages,
  };
  return OBJECTIONS[role] ?? byType[fieldOf(kind, role)?.type ?? 'name'];
}

/** With these, a column of nothing but 0 or "no" says something too. */
function isInverse({ heading }: ProposedColumn): boolean {
  return ATTENDED.test(heading.phrase) || heading.phrase.startsWith('inside');
}

/** `plant` has the keys of what the machines table lists. */
export function proposeExtras(table: ProposedTable, plant: ReadonlySet<string>): void {
  for (const column of table.columns) {
    const { heading, values, origin } = column;
    // Both were once one role.
    if (column.role === 'unattended' && ATTENDED.test(heading.phrase) && table.kind === 'operations') {
      column.role = 'attended';
    }
    // A profile knows the heading, but not whether this shop fills the column in.
    const isDoubtful = origin === 'profile' && column.role === 'attended' && !values.saySomething;
    if (isDoubtful && values.filled > 0) {
      const message = `${column.quoted} says that no step needs a person.`;
      column.role = 'ignore';
      column.doubt = { message, done: 'It was left out.', among: ['attended'] };
    }
    const role = column.role ? undefined : extraIn(table.kind, heading);
    if (!role || origin || !fieldOf(table.kind, role) || values.filled === 0) continue;
    if (!values.saySomething && !isInverse(column)) continue;
    const isAcross =
      table.with('timeAt') !== undefined && (role === 'options' || OF_STEP.includes(fieldOf(table.kind, role)?.type));
    const objection = isAcross
      ? 'does not say which step it is for'
      : objectionTo(table.kind, role)?.(column, table, plant);
    if (!objection) table.set(column, role);
    else if (objection === true) table.set(column, 'ignore');
    else {
      const mayBeRight = !isAcross && !values.areDates && ['wait', 'move', 'outside', 'attended'].includes(role);
      table.leaveOut(column, `${column.quoted} ${objection}.`, mayBeRight ? [role] : []);
    }
  }
  doubtVendor(table, plant);
}

/** Without a column of families, one that holds the names in the changeovers serves: a colour, or a material. */
export function findFamilies(work: ProposedTable[], changeovers: ProposedTable[]): void {
  if (changeovers.length === 0 || work.some((table) => table.with('family'))) return;
  const families = new Set(changeovers.flatMap((table) => [...table.keysIn('from', 'to')]));
  for (const table of work) {
    const column = table.columns.find(
      ({ role, origin, values }) =>
        (role ?? 'ignore') === 'ignore' && !origin && !values.areNumbers && values.shareIn(families) >= 0.5,
    );
    if (column) table.set(column, 'family');
  }
}
