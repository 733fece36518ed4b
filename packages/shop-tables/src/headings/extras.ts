// The headings and sheet names that ask for more than a plain shop has, and those that cannot matter.
import type { Extra, Kind, Role } from '../mapping/fields.ts';
import { anyOf, type Heading } from './heading.ts';

type Patterns = [Role, RegExp][];

const WEIGHT =
  /^((job|order) )?(priority|prio|weight|weighting|importance|urgency|urgent|rush|prioritat|priorite|prioridad)( level| code)?$/;
const AFTER = anyOf(
  'depends, dependency, dependencies, predecessors?, parent (job|order|wo|mo|work order), parent( no| id)?$, ^after, prerequisites?, blocked by',
  'waits for, successors?, goes into, vorganger*, predecesseurs?',
);
const SHIFT = anyOf('shifts?, *schicht, turnos?, working hours, hours per (day|week), h per (day|week), calendar');
const EFFICIENCY = anyOf('efficiency, oee, speed, performance, nutzungsgrad, leistungsgrad, rendement, eficiencia');

/** The share or time that needs a person, where the other headings of its kind give what needs none. */
export const ATTENDED = anyOf(
  'attend, attended, manned, attendance, (operator|labou?r) (percent|pct|share), percent (operator|labou?r)',
);

/** The name of a work centre that stands for the subcontractors. */
export const ELSEWHERE = anyOf('outside, osp, subcon*, sub con*, outsourc*, extern*, vendor, fremd*');

const PATTERNS: Partial<Record<Kind, Patterns>> = {
  operations: [
    ['option', /^option( no)?$/],
    ['onlyBy', /^only by$/],
    ['waitUnit', /^wait time unit/],
    ['moveUnit', /^move time unit/],
    ['attended', ATTENDED],
    [
      'wait',
      anyOf(
        'wait(?! for), waiting (time|hours), queue (time|hrs|hours), lag, cool*, dry*, cure, curing, delay, posttime, wartezeit, liegezeit, attente, espera',
      ),
    ],
    [
      'move',
      anyOf(
        'move (time|hrs|hours|min), ^move$, transit, (transport|transfer|travel) (time|hrs|hours|min), transportzeit',
      ),
    ],
    [
      'outside',
      anyOf(
        'outside, subcontract*, sub contract*, outsourc*, external, vendor, ^supplier, lead (days|time), days out, ^inside oper, fremd*, sous traitance, subcontrat*',
      ),
    ],
    ['unattended', anyOf('unattended, unmanned, lights out, auto(matic)? (time|run|cycle), mannlos*')],
    ['family', anyOf('^family$, (setup|changeover|paint|tool) (family|group|class|code), rustgruppe, rustfamilie')],
    ['options', anyOf('alt, alternat*, ausweich*')],
    ['efficiency', EFFICIENCY],
    ['overlap', anyOf('overlap*, send ahead, transfer (batch|qty|quantity), ^split, uberlapp*')],
    [
      'crew',
      anyOf(
        'crew*, team size, (no|number) of (operators|people|workers|persons), (operators|people|workers) (needed|required), ^operators$, manning, concurrent',
      ),
    ],
    ['lockedStart', anyOf('fixed start, locked, frozen, must start, firm start, fixiert')],
    [
      'tool',
      anyOf('^tools?( no| id| required)?$, tooling, fixtures?, mat(l|erials?) (avail*|ready|status|due|eta), werkzeug'),
    ],
    ['weight', WEIGHT],
    ['after', AFTER],
  ],
  jobs: [
    ['weight', WEIGHT],
    ['after', AFTER],
    ['lockedStart', anyOf('fixed start, locked, frozen, must start')],
    ['tool', anyOf('mat(l|erials?) (avail*|ready|status|due|eta)')],
    ['family', anyOf('^family$, (setup|changeover) (family|group)')],
  ],
  machines: [
    [
      'away',
      anyOf(
        'downtime, back on, down (from|until|to), (available|unavailable) (from|until|to), maintenance (from|to|start|end|date), verf (von|bis)',
      ),
    ],
    ['shift', SHIFT],
    ['efficiency', EFFICIENCY],
    ['family', anyOf('set ?up for, current (setup|colou?r), family, changeover, setup time')],
    ['unattended', anyOf('unattended, unmanned, lights out')],
  ],
  skills: [
    ['except', /^(except|not on|excluded machines)$/],
    ['away', anyOf('(leave|holiday|vacation|absent|away) (from|to|until|start|end|dates?), back on, urlaub (von|bis)')],
    ['shift', SHIFT],
    ['efficiency', EFFICIENCY],
  ],
  calendar: [['efficiency', EFFICIENCY]],
};

const SHEETS: [Extra, RegExp][] = [
  [
    'away',
    anyOf(
      'away, leave, absences?, vacations?, time off, downtimes?, maintenance, abwesenheit*, urlaub*, wartung*, conges, ausencias',
    ),
  ],
  ['family', anyOf('change ?overs?, setups, setup (matrix|times), sequence dependen*, rust*')],
  ['after', anyOf('dependencies, *precedences?, assemblies')],
  ['tool', anyOf('tools, tooling, fixtures')],
  ['efficiency', anyOf('speeds?, efficiency')],
  ['shift', anyOf('rota, roster, overtime, shift (plan|assignments?)')],
];

const HARMLESS = anyOf(
  'customer*, client*, kunde*, *price, *costs?, *kosten, *preis, prix, cout, precio, coste, value, amount, rate, revenue, margin',
  'discount, tax, currency, invoice, sales, po, drawing, rev, revision, version, notes?, comments?, remarks?, bemerkung*',
  '*description, desc, colou?r, *id, uuid, key, no, nr, num, *number, *nummer, code, ref, reference, line, row, index, sr',
  'created, creation, modified, updated, entered, printed, order date, date ordered, address, city, zip, country, phone, email',
  'company, site, plant, location, warehouse, kg, lbs?, mm, cm, length, width, height, diameter, thickness, size, weight, year',
  'week, material*, compon*, komponente*, area, scrap*, start*, scheduled, planner, owner, manufacturer, model, serial, age, hired?, birth*, wage, salary',
);

/** What the column asks for, if that is more than a plain shop has. */
export function extraIn(kind: Kind, { phrase }: Heading): Role | undefined {
  if (/cost|price|actual/.test(phrase)) return undefined;
  return PATTERNS[kind]?.find(([, pattern]) => pattern.test(phrase))?.[0];
}

export function extraSheet({ phrase }: Heading): Extra | undefined {
  return SHEETS.find(([, pattern]) => pattern.test(phrase))?.[0];
}

/** Whether a column that was not recognised is plainly about something else. */
export function isHarmless({ phrase }: Heading): boolean {
  return HARMLESS.test(phrase);
}
