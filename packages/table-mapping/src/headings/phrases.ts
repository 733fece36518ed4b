// What the words in a heading say, where the whole of it is no synonym: `Est_Setup_Hrs`, `Qty completed`, `Must End Date`.
import { anyOf, type Field, type Heading, type Run } from '@shopcrew/shop-tables';

const ACTUAL = anyOf(
  'act, actuals?, real, booked, spent, logged, elapsed, worked, used, posted, confirmed, charged, reported, clocked',
  'earned, consumed, to date, variance, ist, ist(zeit|dauer|stunden), gebucht*, tatsachlich*, ruckgem*, reel*, passe, reales',
);
const EXPECTED = anyOf(
  'est, estim*, expected, planned, plan, budget*, standard, std, quoted, target, allowed, soll*, erwartet*, geplant*',
  'vorgabe*, prevue?s?, theorique, previst*, esperad*, planificad*',
);
const TIME = anyOf('*time, times, duration, *dauer, *zeit, duree, temps, tiempo, duracion, tempo, smv, te, tr');
const SETUP = anyOf(
  'setup, set up, set, su, changeover, make ready, rust*, ruest*, tr, reglage, preparation, configuration, preparacion',
);
const RUN = anyOf('run, runtime, running, prod, production, machining, laufzeit, execution, ejecucion');
const CYCLE = anyOf('cycle, cycletime, takt*, zyklus*, stuckzeit, te, ciclo, smv');
const PIECES = 'pcs?|pieces?|parts?|units?|ea|each|items?|stuck|stk|st|einheit|piezas?|unidad(?:es)?|unites?';
const PER = '(?:per|je|pro|par|por)';
const BASES: [Run, RegExp][] = [
  ['rate', anyOf(`(${PIECES}|qty|output) ${PER} (h|hr|hour|min|minute|std|stunde|heure|hora), pph, uph, cadenc*`)],
  ['runPer1000', anyOf(`${PER} (1000|1 000|thousand)`)],
  ['runPer100', anyOf(`${PER} (100|hundred)`)],
  ['runPerLot', anyOf(`${PER} (lot|batch|load|los|charge|lote)`)],
  ['run', anyOf(`${PER} (${PIECES}), each, (unit|piece) (run|time|processing), unitaire, unitario`)],
  ['runTotal', anyOf(`total*, tot, gesamt*, whole, ${PER} (order|job|auftrag)`)],
];
const LEFT = anyOf('rem, remaining, left, open, outstanding, balance, to go, rest*, offen*, pendiente');
const DONE = anyOf(
  'done, completed?, comp, compl, finished, produced, manufactured, good, yield, made, fertig*, *gutmenge, produziert*, produite?s?, producidas?, terminee?s?, realisee?s?',
);
const QUANTITY = anyOf('*qty, *quantity, pieces, pcs, yield, *menge, quantite, qte, cantidad, qtd');
const NOT_THE_ORDERS = anyOf(
  'scrap*, reject*, ausschuss*, rebut, stock, on hand, component, material, bom, min, max, per, shipped, send, loss, producing',
);
const MONEY = anyOf('*costs?, price, rate, amount, value, *kosten, preis, cout, prix, coste?o?, precio, eur, usd');
const DATE = anyOf('*date, *datum, *termin, fecha, data, dt');
const DUE = anyOf(
  'due, deadline, promised?, delivery, (required|req|need|needed|want|ship|finish|complete) (by|date), must (end|finish), (latest|latst) (finish|end)',
);
const END = anyOf('end, ending, finish, completion, target, *ende, fin, fim');
const MOMENT = anyOf(
  'start*, end, ending, finish*, begin*, due, date, at, stamp, arrival, ready, release, created, debut, fin, inicio',
);
const STATUS = anyOf('*status, statut, estado');
const OF_ORDER = anyOf('job, order, mo, wo, header, production, auftrags*, fa, of, orden');
const OF_STEP = anyOf('op, opr, oper, operation, step, routing, task, vorgangs*');
const FLAG =
  /^(is )?((op|oper|operation|step|job|order|wo) )?(completed?|done|finished|closed|cancell?ed|on hold|hold|held|erledigt|fertig|termine|terminado)( flag| y per n)?$/;
const UNIT = anyOf('units?, uom, um, *einheit, unite, unidad, unid, run (method|type), std format');
const PLACE = anyOf('work ?cent(er|re)s?, machine (type|group)');

export function isActual({ phrase }: Heading): boolean {
  return ACTUAL.test(phrase);
}

export function isExpected({ phrase }: Heading): boolean {
  return EXPECTED.test(phrase);
}

/** Whether it names a length of time, of any kind. */
export function isLength({ phrase, unit }: Heading): boolean {
  return (unit !== undefined || TIME.test(phrase)) && !MONEY.test(phrase) && !MOMENT.test(phrase);
}

/** What the heading says that its time is for. */
export function basisOf({ phrase }: Heading): Run | undefined {
  return BASES.find(([, pattern]) => pattern.test(phrase))?.[0] ?? (CYCLE.test(phrase) ? 'run' : undefined);
}

export function isOfOrder({ phrase, isOfStep }: Heading): boolean {
  return !isOfStep && OF_ORDER.test(phrase) && !OF_STEP.test(phrase);
}

export function isOfStep(heading: Heading): boolean {
  return heading.isOfStep || OF_STEP.test(heading.phrase);
}

/** A column of yes and no, such as `Complete` or `On hold`. */
export function isFlag({ phrase }: Heading): boolean {
  return FLAG.test(phrase);
}

/** The end of something, which may be a due date or only where the ERP has scheduled it. */
export function isEnd(heading: Heading): boolean {
  return END.test(heading.phrase) && !isActual(heading);
}

/** The time whose unit it holds. */
export function unitFieldOf({ phrase }: Heading): Field<'operations'> | undefined {
  if (!UNIT.test(phrase) || MONEY.test(phrase) || QUANTITY.test(phrase)) return undefined;
  if (SETUP.test(phrase)) return 'setupUnit';
  return RUN.test(phrase) || CYCLE.test(phrase) || phrase === 'std format' ? 'runUnit' : 'unit';
}

export function timeFieldOf(heading: Heading): Field<'operations'> | undefined {
  const { phrase } = heading;
  const basis = basisOf(heading);
  if (basis === 'rate' && !isActual(heading)) return basis;
  const isPlainlyWork = isExpected(heading) && (SETUP.test(phrase) || RUN.test(phrase));
  if (!(isLength(heading) || (isPlainlyWork && !MOMENT.test(phrase))) || isActual(heading)) return undefined;
  if (MONEY.test(phrase) || QUANTITY.test(phrase.replace(/per \S+/, ''))) return undefined;
  if (LEFT.test(phrase)) return SETUP.test(phrase) || RUN.test(phrase) ? undefined : 'remaining';
  if (SETUP.test(phrase)) return 'setup';
  if (RUN.test(phrase)) return basis ?? 'run';
  if (basis && basis !== 'runTotal') return basis;
  const isOfWork = /process|bearbeitung|usinage|traitement|proceso|operat|required|labou?r|machine|work/.test(phrase);
  const isBare =
    /^(\S+|(duree|temps|tiempo|duracion|tempo|dauer) \S+)$/.test(phrase) && /^(du|te|ti|da|arbeitsz)/.test(phrase);
  return basis !== undefined || isExpected(heading) || isOfWork || isBare ? 'duration' : undefined;
}

function quantityFieldOf(heading: Heading): Field<'operations'> | undefined {
  const { phrase } = heading;
  if (/percent|pct/.test(phrase)) return DONE.test(phrase) && !SETUP.test(phrase) ? 'percentDone' : undefined;
  if (!QUANTITY.test(phrase) || NOT_THE_ORDERS.test(phrase) || MONEY.test(phrase) || isLength(heading)) {
    return undefined;
  }
  if (LEFT.test(phrase) || /to be /.test(phrase)) return 'quantityLeft';
  return DONE.test(phrase) || isActual(heading) ? 'quantityDone' : 'quantity';
}

/** What a heading of the operations or the jobs most likely holds, by its words. */
export function fieldByPhrase(heading: Heading): Field<'operations'> | undefined {
  const { phrase } = heading;
  if (STATUS.test(phrase)) {
    return /material|component|payment|invoice|stock|quality|delivery|ship/.test(phrase) ? undefined : 'status';
  }
  const isFinish = /(completed|finished|done|closed) (on|at|date)|date (completed|finished|closed)/.test(phrase);
  if (isFinish || (isActual(heading) && END.test(phrase))) return 'doneOn';
  const amount = quantityFieldOf(heading);
  if (amount) return amount;
  if (DUE.test(phrase) && !isActual(heading) && (DATE.test(phrase) || !MONEY.test(phrase))) {
    return /start|days|address|note|no$|number|method|terms/.test(phrase) ? undefined : 'due';
  }
  if (/^earliest (start|begin)|^(ready|arrival) (time|date)$/.test(phrase)) return 'release';
  return timeFieldOf(heading) ?? (PLACE.test(phrase) && !/desc|text|rate|cost/.test(phrase) ? 'group' : undefined);
}
