// Decides whether leaving a column out could change the plan, and warns of those where it could.
import { type ExtraRole, EXTRAS, fieldOf, isUnplanned, KINDS, type Role } from '@shopcrew/shop-tables';
import { isHarmless } from '../headings/extras.ts';
import { extraIn } from '../headings/match.ts';
import { isActual, isLength } from '../headings/phrases.ts';
import { isSameInJobs, type ProposedColumn, type ProposedTable, risesInJobs } from '../sheets/proposed-table.ts';
import { HOMES } from '../sheets/sheet-doubts.ts';

/** What the jobs and the operations lack between them. */
export interface Lacks {
  due: boolean;
  quantity: boolean;
}

/** These matter only where they differ. */
const RELATIVE: Role[] = ['weight', 'family', 'shift'];

function matters(role: Role, { values }: ProposedColumn): boolean {
  const differ = values.distinct.size > 1 || values.filled < values.texts.length;
  if (!values.saySomething) return false;
  if (role === 'efficiency' || role === 'crew') {
    return !values.areNumbers
      ? !values.areYesOrNo || differ
      : values.amounts.some((number) => ![0, 1, 100].includes(number));
  }
  return !RELATIVE.includes(role) || differ;
}

/** What an unknown column's values could be, if anything that counts. */
function couldBe(table: ProposedTable, column: ProposedColumn, lacks: Lacks): Role[] {
  const { heading, values } = column;
  const isOperations = table.kind === 'operations';
  if (!values.saySomething || isActual(heading) || table.hasProfile) return [];
  const ofPerson: Role[] = /labou?r|operator|manual/.test(heading.phrase) ? ['attended'] : [];
  if (isOperations && isLength(heading) && values.areLengths) {
    return [...ofPerson, 'setup', 'duration', 'run', 'runTotal'];
  }
  if (isHarmless(heading) || isLength(heading)) return [];
  if (values.areDates) return lacks.due ? ['due', 'release'] : [];
  if (!values.areLengths || values.areYesOrNo) return [];
  const jobs = table.byJob();
  if (!isOperations || isSameInJobs(column, jobs)) {
    return [...(lacks.quantity ? ['quantity' as const] : []), ...(lacks.due ? ['due' as const] : [])];
  }
  return values.areWhole && risesInJobs(values.numbers, jobs) ? [] : [...ofPerson, 'setup', 'run', 'quantityDone'];
}

export function doubtLeftovers(table: ProposedTable, lacks: Lacks): void {
  const { kind } = table;
  for (const column of table.columns) {
    const extra = column.role ?? extraIn(kind, column.heading);
    if (extra && isUnplanned(kind, extra)) {
      if (column.doubt ?? (column.origin && column.origin !== 'profile')) continue;
      const remedy = extra === 'tool' || extra === 'lockedStart' ? HOMES[extra] : undefined;
      const elsewhere = KINDS.some((other) => fieldOf(other, extra)) ? `read from the ${kind}` : 'plan';
      const message = `${column.quoted} asks for ${EXTRAS[extra as ExtraRole]}, which Shopcrew does not ${remedy ? 'read in this form' : elsewhere}.`;
      const among = extra === 'tool' && column.values.areDates && !table.with('release') ? ['release'] : [];
      const doesMatter = matters(extra, column);
      column.role = doesMatter ? extra : undefined;
      column.doubt = doesMatter ? { message, done: 'It was left out.', remedy, among } : undefined;
      continue;
    }
    const among = !extra && (kind === 'operations' || kind === 'jobs') ? couldBe(table, column, lacks) : [];
    if (among.length === 0) continue;
    const what = column.values.areDates
      ? 'dates, and there is no due date'
      : isLength(column.heading)
        ? 'times'
        : 'numbers';
    const message = `${column.quoted} is no heading that Shopcrew could place, but it holds ${what}.`;
    table.leaveOut(column, message, among);
  }
}
