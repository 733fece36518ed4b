// Decides whether leaving a column out could change the plan, and warns of those where it could.
import { isActual, isLength } from '../headings/phrases.ts';
import { isHarmless, extraIn } from '../headings/extras.ts';
import { type Extra, EXTRAS, FIELDS, isUnplanned, KINDS, type Role } from '../mapping/fields.ts';
import { type Draft, type DraftColumn, isSameInJobs, risesInJobs } from './draft.ts';

/** What the jobs and the operations lack between them. */
export interface Gaps {
  due: boolean;
  quantity: boolean;
}

/** These matter only where they differ. */
const RELATIVE: Role[] = ['weight', 'family', 'shift'];

function matters(role: Role, { values }: DraftColumn): boolean {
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
function couldBe(draft: Draft, column: DraftColumn, gaps: Gaps): Role[] {
  const { heading, values } = column;
  const isOperations = draft.kind === 'operations';
  if (!values.saySomething || isActual(heading) || draft.hasProfile) return [];
  const ofPerson: Role[] = /labou?r|operator|manual/.test(heading.phrase) ? ['attended'] : [];
  if (isOperations && isLength(heading) && values.areLengths) {
    return [...ofPerson, 'setup', 'duration', 'run', 'runTotal'];
  }
  if (isHarmless(heading) || isLength(heading)) return [];
  if (values.areDates) return gaps.due ? ['due', 'release'] : [];
  if (!values.areLengths || values.areYesOrNo) return [];
  const jobs = draft.byJob();
  if (!isOperations || isSameInJobs(column, jobs)) {
    return [...(gaps.quantity ? ['quantity' as const] : []), ...(gaps.due ? ['due' as const] : [])];
  }
  return values.areWhole && risesInJobs(values.numbers, jobs) ? [] : [...ofPerson, 'setup', 'run', 'quantityDone'];
}

export function doubtLeftovers(draft: Draft, gaps: Gaps): void {
  const { kind } = draft;
  for (const column of draft.columns) {
    const extra = column.role ?? extraIn(kind, column.heading);
    if (extra && isUnplanned(kind, extra)) {
      if (column.doubt ?? (column.origin && column.origin !== 'profile')) continue;
      const isReadElsewhere = KINDS.some((other) => extra in FIELDS[other]);
      const message = `${column.quoted} asks for ${EXTRAS[extra as Extra]}, which Shopcrew does not ${isReadElsewhere ? `read from the ${kind}` : 'plan'}.`;
      const among = extra === 'tool' && column.values.areDates && !draft.with('release') ? ['release'] : [];
      const doesMatter = matters(extra, column);
      column.role = doesMatter ? extra : undefined;
      column.doubt = doesMatter ? { level: 'warn', message, done: 'It was left out.', among } : undefined;
      continue;
    }
    const among = !extra && (kind === 'operations' || kind === 'jobs') ? couldBe(draft, column, gaps) : [];
    if (among.length === 0) continue;
    const what = column.values.areDates
      ? 'dates, and there is no due date'
      : isLength(column.heading)
        ? 'times'
        : 'numbers';
    const message = `${column.quoted} is no heading that Shopcrew could place, but it holds ${what}.`;
    draft.set(column, 'ignore', { level: 'warn', message, done: 'It was left out.', among });
  }
}
