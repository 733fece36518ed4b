// What the usual status words mean, in English, German, French and Spanish, and in SAP's codes.
import { quote } from '@shopcrew/primitives';
import { type Column, type Guess, readFlag, type Status, words } from '@shopcrew/shop-tables';
import { wordOf } from '@shopcrew/spreadsheet';
import { isFlag } from '../headings/phrases.ts';

/** Codes that stand beside the ones that matter, and say nothing of progress. */
const NEUTRAL_CODES = words('prt prc setc macm manc mspt ntup gmps cser pdlv druc vokl abrv mabs fmat wabe tgli');
const CODES: Record<Status, string[]> = {
  // A step that is partly confirmed has begun, but need not be on its machine now.
  waiting: [...words('crtd rel pcnf erof frei truc lanc abie lib'), ...NEUTRAL_CODES],
  running: [],
  onHold: words('lkd sper'),
  done: words('cnf teco clsd dlv ruck tabg abgs glft tclo ctec cerr'),
  cancelled: words('dlt dlfl lokz lovm'),
};

const WORDS: Record<Status, string[]> = {
  waiting: words(`waiting pending open planned released ready queued inqueue queue scheduled unscheduled notstarted
    unstarted new todo created firm firmed firmplanned approved draft submitted future next backlog
    materialtransferred entered ordered accepted assigned unassigned dispatched printed unreleased live
    late overdue delayed ontime ontrack atrisk urgent rush normal incomplete unfinished notdone
    notcomplete notcompleted notfinished partial partiallycompleted outstanding offen geplant freigegeben
    bereit neu entwurf angelegt eroffnet eingeplant zuerledigen nichtbegonnen pret ouvert planifie lance
    afaire brouillon nouveau cree noncommence pendiente listo abierto abierta planificado planificada
    programado programada lanzado lanzada liberado liberada borrador nuevo nueva porhacer`),
  running: words(`running inprogress workinprogress inprocess workinprocess wip started active progress inwork current
    inproduction processing working underway ongoing insetup lauft laufend inarbeit begonnen inbearbeitung
    gestartet aktiv encours commence demarre encurso enproceso enprogreso iniciado iniciada enmarcha`),
  onHold: words(`onhold hold held stopped suspended parked frozen postponed deferred gesperrt angehalten gestoppt
    zuruckgestellt suspendu arrete suspendido suspendida detenido detenida retenido`),
  done: words(`done complete completed finished closed ended shipped delivered invoiced toclose erledigt fertig
    abgeschlossen beendet geliefert ruckgemeldet fertiggemeldet zuschließen termine terminee fini fait
    solde cloture acloturer livre terminado terminada hecho finalizado finalizada completado completada
    cerrado cerrada porcerrar entregado`),
  cancelled: words(`cancelled canceled cancel skipped void voided deleted scrapped aborted abandoned obsolete withdrawn
    abgebrochen storniert geloscht annule annulee supprime cancelado cancelada anulado anulada`),
};

/** Words whose meaning differs between systems, each with the likeliest. */
const UNSURE: Record<Status, string[]> = {
  waiting: words('blocked blockiert bloque bloqueado paused pausiert enpause pausado interrupted o p r f u n w'),
  running: words('s a i setup'),
  onHold: words('h quote quoted estimate inquiry simulated template inactive'),
  done: words('c d'),
  cancelled: words('x rejected'),
};

/** A step that is confirmed is done. An order that is confirmed is only agreed. */
const CONFIRMED = words('confirmed bestatigt confirme confirmee confirmado confirmada');
const WAITING_FOR =
  /^(waiting|awaiting|ready(to|for)(start|run|prod|setup)|wartet|warten|enattente|esperando|enespera)/;

function indexOf(...lists: Record<Status, string[]>[]): Map<string, Status> {
  const pairs = lists.flatMap((list) => Object.entries(list));
  return new Map(pairs.flatMap(([status, each]) => each.map((word): [string, Status] => [word, status as Status])));
}

const SURE = indexOf(WORDS, CODES);
const SAP = indexOf(CODES);
const LIKELIEST = indexOf(UNSURE);

/** Without a number before it, as in `40 - Completed`. */
function bareWord(text: string): string {
  return wordOf(text).replace(/^\d+(?=\p{L}{3})/u, '');
}

export function statusNamed(text: string): Status | undefined {
  const word = bareWord(text);
  return SURE.get(word) ?? (WAITING_FOR.test(word) ? 'waiting' : undefined);
}

function likeliestStatus(text: string): Status {
  return LIKELIEST.get(bareWord(text)) ?? 'waiting';
}

function isConfirmed(text: string): boolean {
  return CONFIRMED.includes(bareWord(text));
}

/** The words in a cell: several codes, as in `CNF PRT REL` or `Released, On hold`, or else the whole of it. */
export function statusWords(text: string): string[] {
  if (statusNamed(text)) return [text];
  const codes = text.split(/[\s,;|/]+/).filter(Boolean);
  if (codes.every((code) => code.length <= 4) && codes.some((code) => SAP.has(wordOf(code)))) return codes;
  const parts = text.split(/\s*[,;|/]\s*/).filter(Boolean);
  return parts.some((part) => statusNamed(part)) ? parts : [text];
}

export function knowsStatus(text: string): boolean {
  return statusWords(text).every((word) => statusNamed(word) ?? isConfirmed(word));
}

/** The rows of each job's steps. */
type Jobs = number[][];

/** "Confirmed" is the word for done where no other is, and a job has steps with it and steps with another. */
function confirmsSteps(column: Column, jobs: Jobs): boolean {
  const hasOtherWord = jobs.some((rows) => rows.some((row) => statusNamed(column.peek(row)) === 'done'));
  const isMixed = (rows: number[]): boolean => new Set(rows.map((row) => isConfirmed(column.peek(row)))).size > 1;
  return !hasOtherWord && jobs.some((rows) => isMixed(rows) && rows.every((row) => column.peek(row) !== ''));
}

function guessFlag(word: string, { heading }: Column): Status | undefined {
  const isSet = readFlag(word);
  if (isSet === undefined || !isFlag(heading)) return undefined;
  if (!isSet) return 'waiting';
  if (/cancel/.test(heading.phrase)) return 'cancelled';
  return /hold|held/.test(heading.phrase) ? 'onHold' : 'done';
}

export function guessStatus(word: string, column: Column, jobs: Jobs | undefined): Guess<Status> {
  const known = guessFlag(word, column) ?? statusNamed(word);
  if (known) return { guess: known };
  if (!isConfirmed(word)) {
    return {
      guess: likeliestStatus(word),
      doubt: { level: 'ask', message: `${quote(word)} is no status that Shopcrew knows.` },
    };
  }
  if (!jobs) return { guess: 'waiting' };
  if (confirmsSteps(column, jobs)) return { guess: 'done' };
  const message = `${quote(word)} could mean that the order is agreed, or that the step is finished.`;
  return { guess: 'waiting', doubt: { message, done: 'Such steps were planned.', among: ['done'] } };
}
