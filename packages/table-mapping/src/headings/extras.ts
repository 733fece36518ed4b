// The names of sheets that ask for more, and the headings that cannot matter.
import { anyOf, type ExtraRole, type Heading } from '@shopcrew/shop-tables';

const SHEETS: [ExtraRole, RegExp][] = [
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

export function extraSheet({ phrase }: Heading): ExtraRole | undefined {
  return SHEETS.find(([, pattern]) => pattern.test(phrase))?.[0];
}

/** Whether a column that was not recognised is plainly about something else. */
export function isHarmless({ phrase }: Heading): boolean {
  return HARMLESS.test(phrase);
}
