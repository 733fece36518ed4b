// Random shops, saved in the many ways that exports and skills matrices are. It shares no code with the reader.
import fc from 'fast-check';

const GROUPS = ['Saw', 'Lathe', 'Mill', 'Paint'];
const PEOPLE = ['Ana Ruiz', 'Bo Lind', 'Cy Okoro', 'Max Brandt', 'Di Min'];
const some = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const oneOf = (...choices) => fc.noBias(fc.constantFrom(...choices));

const step = fc.record({ group: oneOf(...GROUPS), setup: between(1, 12).map((n) => 5 * n), run: between(1, 20) });
const job = fc.record({
  steps: some(step, 2, 4),
  quantity: between(2, 60),
  day: between(13, 28),
  done: oneOf(0, 0, 1),
  isCancelled: oneOf(false, false, false, true),
});
export const shops = fc.record({
  jobs: some(job, 3, 6).map((jobs) =>
    jobs.map((each, i) => ({ ...each, id: `W${101 + i}`, isCancelled: i > 0 && each.isCancelled })),
  ),
  counts: some(between(1, 3), 4, 4),
  skills: some(fc.subarray(GROUPS, { minLength: 1 }), 3, 5),
});

/** What the reader must find, as `summaryOf` gives it. */
export function truthOf({ jobs, counts, skills }) {
  return {
    jobs: jobs
      .filter(({ isCancelled }) => !isCancelled)
      .map(
        ({ id, day, done, steps, quantity }) =>
          `${id} ${1440 * day} ${steps.slice(done).map(({ group, setup, run }) => `${group} ${setup + quantity * run}`)}`,
      ),
    counts,
    people: skills.map((own, i) => `${PEOPLE[i]} 1 ${own}`),
  };
}

export function summaryOf({ jobs, machineGroups, workerGroups }) {
  return {
    jobs: jobs
      .map(
        ({ id, due, operations }) =>
          `${id} ${due} ${operations.map(({ group, duration, status = '' }) => `${group} ${duration}${status}`)}`,
      )
      .sort(),
    counts: machineGroups.map(({ machines }) => machines.length),
    people: workerGroups.map(({ id, size, skills }) => `${id} ${size} ${skills}`),
  };
}

const whole = ({ setup, run, quantity }) => setup + quantity * run;
const total = ({ run, quantity }) => quantity * run;
const hours = (minutes) => Number((minutes / 60).toFixed(4));
const clock = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
const setupMinutes = ({ setup }) => setup;
const runMinutes = ({ run }) => run;

/** Each is a list of headings with their values. The clear ones leave nothing to warn of. */
const TIMES = {
  clear: [
    { 'Duration (min)': whole },
    { 'Planned hours': (row) => hours(whole(row)), 'Actual hours': (row) => hours(row.setup) },
    { 'Expected Duration': whole, Duration: () => 0 },
    { 'Total time (h:mm)': (row) => clock(whole(row)) },
    { 'Setup (min)': setupMinutes, 'Run time (min/pc)': runMinutes },
    { 'Setup time': setupMinutes, 'Cycle time (s)': ({ run }) => 60 * run },
    { 'Setup (min)': setupMinutes, 'Run time (total min)': total },
    { 'Setup (min)': setupMinutes, 'Pieces per hour': ({ run }) => 60 / run },
    { 'Setup (min)': setupMinutes, 'Min per 100': ({ run }) => 100 * run },
    {
      Setup: ({ setup }) => hours(setup),
      'Setup unit': () => 'H',
      'Cycle time': runMinutes,
      'Cycle unit': () => 'MIN',
    },
    { 'Rüstzeit (min)': setupMinutes, 'Stückzeit (min)': runMinutes },
    { 'Temps de réglage (min)': setupMinutes, 'Temps unitaire (min)': runMinutes },
    { 'Setup (min)': setupMinutes, 'Cycle time (mm:ss)': ({ run }) => `${run}:00` },
    {
      Est_Setup_Hrs: ({ setup }) => hours(setup),
      Est_Run_Hrs: (row) => hours(total(row)),
      Est_Total_Hrs: (row) => hours(whole(row)),
    },
  ],
  unclear: [
    { 'Setup Hrs': ({ setup }) => hours(setup), 'Run Hrs': (row) => hours(total(row)) },
    { Setup: setupMinutes, 'Run time': total },
    { Setup: setupMinutes, 'Processing time': runMinutes },
    { Setup: setupMinutes, 'Processing time': total },
    { Setup: setupMinutes, Duration: total },
    { Setup: setupMinutes, Time: runMinutes },
    { Duration: (row) => hours(whole(row)) },
    { Duration: (row) => 60 * whole(row) },
    { 'Duration (min)': (row) => `${whole(row)}:00` },
    { Asetus: setupMinutes, 'Run time (min)': runMinutes },
    { Kesto: (row) => hours(whole(row)) },
  ],
};

const WORDS = {
  clear: [
    {
      job: 'Job',
      step: 'Step',
      group: 'Work centre',
      quantity: 'Qty',
      due: 'Due',
      status: 'Status',
      is: ['Open', 'Done', 'Cancelled'],
    },
    {
      job: 'Order No.',
      step: 'Oper Seq',
      group: 'Resource group',
      quantity: 'Order Qty',
      due: 'Promised ship date',
      status: 'Op status',
      is: ['REL PRT', 'CNF REL', 'DLT REL'],
    },
    {
      job: 'Auftrag',
      step: 'AG-Nr.',
      group: 'Arbeitsplatz',
      quantity: 'Menge',
      due: 'Liefertermin',
      status: 'Status',
      is: ['Offen', 'Fertig', 'Storniert'],
    },
    {
      job: 'N° OF',
      step: 'Phase',
      group: 'Poste de charge',
      quantity: 'Quantité',
      due: 'Échéance',
      status: 'Statut',
      is: ['Prêt', 'Terminé', 'Annulé'],
    },
    {
      job: 'Orden',
      step: 'Fase',
      group: 'Centro de trabajo',
      quantity: 'Cantidad',
      due: 'Fecha de entrega',
      status: 'Estado',
      is: ['Pendiente', 'Terminado', 'Cancelado'],
    },
  ],
  unclear: [
    {
      job: 'Tilaus',
      step: 'Vaihe',
      group: 'Kuormitus',
      quantity: 'Määrä',
      due: 'Toimitus',
      status: 'Tila',
      is: ['Avoin', 'Valmis', 'Peruttu'],
    },
    {
      job: 'Job',
      step: 'Vaihe',
      group: 'Work centre',
      quantity: 'Määrä',
      due: 'Toimitus',
      status: 'Status',
      is: ['Open', 'Done', 'Cancelled'],
    },
    {
      job: 'Job',
      step: 'Step',
      group: 'Work centre',
      quantity: 'Qty',
      due: 'End date',
      status: 'Status',
      is: ['O', 'C', 'X'],
    },
    {
      job: 'Job',
      step: 'Step',
      group: 'Work centre',
      quantity: 'Qty',
      due: 'Due',
      status: 'Phase of work',
      is: ['Open', 'Done', 'Cancelled'],
    },
    {
      job: 'Job',
      step: 'Step',
      group: 'Work centre',
      quantity: 'Qty',
      due: 'Due',
      status: 'Status',
      is: ['Confirmed', 'Done', 'Cancelled'],
    },
  ],
};

const has = (own, yes, no = '') => GROUPS.map((group) => (own.includes(group) ? yes : no));
const matrix = (skills, yes, no) => [['Name', ...GROUPS], ...skills.map((own, i) => [PEOPLE[i], ...has(own, yes, no)])];
const sums = (skills) => GROUPS.map((group) => skills.filter((own) => own.includes(group)).length);
const turned = (rows) => rows[0].map((_, i) => rows.map((row) => row[i]));

const SKILLS = {
  clear: [
    (skills) => matrix(skills, 'x'),
    (skills) => turned(matrix(skills, '✓', '-')),
    (skills) => matrix(skills, '◕', '○'),
    (skills) => matrix(skills, '2025-04-02'),
    (skills) => matrix(skills, 'Expert', 'None'),
    (skills) => [
      ...matrix(skills, 1, 0),
      ['No. trained', ...sums(skills)],
      ['Required', 2, 2, 1, 1],
      [],
      ['1 = trained'],
    ],
    (skills) => matrix(skills, 3, 0).map((row, i) => [i === 0 ? 'Number' : 4710 + i, ...row]),
    (skills) => [
      ['Emp ID', 'First name', 'Last name', ...GROUPS],
      ...skills.map((own, i) => [`E${i}`, ...PEOPLE[i].split(' '), ...has(own, 'Y', 'N')]),
    ],
    (skills) => [
      ['Name', ...GROUPS.flatMap((group) => [group, ''])],
      ['', ...GROUPS.flatMap(() => ['Target', 'Actual'])],
      ...skills.map((own, i) => [PEOPLE[i], ...has(own, 3, 0).flatMap((level) => [3, level])]),
    ],
    (skills) => [
      ['Name', 'Level', ...GROUPS],
      ...skills.flatMap((own, i) => [
        [PEOPLE[i], 'Target', 4, 4, 4, 4],
        ['', 'Actual', ...has(own, 2, 0)],
      ]),
    ],
    (skills) => [['Operator', 'Skills'], ...skills.map((own, i) => [PEOPLE[i], own.join(' | ')])],
    (skills) => [
      ['Mitarbeiter', 'Qualifikation'],
      ...skills.flatMap((own, i) => own.map((group) => [PEOPLE[i], group])),
    ],
  ],
  unclear: [
    (skills) => matrix(skills, 'x', 'o'),
    (skills) => matrix(skills, 'X', 'T'),
    (skills) => matrix(skills, 'kyllä', 'ei'),
    (skills) => [...matrix(skills, 1, 0), ['Yhteensä', ...sums(skills)]],
    (skills) => matrix(skills, 'x').map((row, i) => [...row, i === 0 ? 'Number' : i]),
  ],
};

const MACHINES = [
  (counts) => [
    ['Machine', 'Group'],
    ...GROUPS.flatMap((group, g) => Array.from({ length: counts[g] }, (_, i) => [`${group} ${i + 1}`, group])),
  ],
  (counts) => [
    ['Work center', 'Description', 'Capacity'],
    ...GROUPS.map((group, g) => [group, `The ${group}`, counts[g]]),
  ],
  (counts) => [
    ['Number', 'Machine', 'Work centre', 'Status'],
    ...GROUPS.flatMap((group, g) =>
      [0, 1, 2].map((i) => [700 + 10 * g + i, `${group} ${i + 1}`, group, i < counts[g] ? 'Active' : 'Down']),
    ),
  ],
];

/** `sort` is `clear`, or `unclear` for layouts of which any part may be. */
export function layouts(sort) {
  const from = (forms) => oneOf(...forms.clear, ...(sort === 'clear' ? [] : forms.unclear));
  return fc.record({
    words: from(WORDS),
    times: from(TIMES),
    skills: from(SKILLS),
    machines: oneOf(...MACHINES),
    form: oneOf('flat', 'reversed', 'blanks', 'parents', 'materials', 'orders apart', 'routing by part'),
    hasExtras: fc.boolean(),
    turn: between(0, 5),
    separator: oneOf(',', ';', '\t'),
  });
}

function operationsOf({ jobs }, { words, times, form, hasExtras }) {
  const isByPart = form === 'routing by part';
  const isApart = isByPart || form === 'orders apart';
  const ofOrder = (order) => ({
    [words.job]: order.id,
    [words.quantity]: order.quantity,
    [words.due]: `2027-03-${order.day}`,
    ...(hasExtras && {
      Customer: `Firm ${order.day}`,
      'Unit price': 12.5 * order.quantity,
      'Order date': '2027-01-15',
    }),
  });
  const rows = jobs.flatMap((order) => {
    // A part's routing has no statuses, so it has only the steps that are still to do.
    const own = order.steps.slice(isByPart ? order.done : 0).map((each, i) => ({
      [words.step]: 10 * (i + 1),
      [words.group]: each.group,
      ...Object.fromEntries(
        Object.entries(times).map(([heading, valueOf]) => [heading, valueOf({ ...each, ...order })]),
      ),
      ...(!isByPart && { [words.status]: words.is[order.isCancelled ? 2 : Number(i < order.done)] }),
    }));
    if (isApart)
      return own.map((row) => ({ ...(isByPart ? { Part: `P-${order.id}` } : { [words.job]: order.id }), ...row }));
    if (form === 'parents') return [ofOrder(order), ...own];
    if (form === 'materials')
      return own.flatMap((row) => ['Bar', 'Insert'].map((Component) => ({ ...ofOrder(order), ...row, Component })));
    return own.map((row, i) => (form === 'blanks' && i > 0 ? row : { ...ofOrder(order), ...row }));
  });
  const orders = jobs.map((order) => ({
    ...ofOrder(order),
    ...(isByPart && { Part: `P-${order.id}`, [words.status]: words.is[order.isCancelled ? 2 : 0] }),
  }));
  return { operations: form === 'reversed' ? rows.toReversed() : rows, orders: isApart ? orders : undefined };
}

/** The text of each file, by a name that says nothing. */
export function filesOf(shop, layout) {
  const { operations, orders } = operationsOf(shop, layout);
  const asRows = (records) => {
    const all = [...new Set(records.flatMap(Object.keys))];
    const head = layout.form === 'parents' ? all : [...all.slice(layout.turn), ...all.slice(0, layout.turn)];
    return [head, ...records.map((record) => head.map((heading) => record[heading] ?? ''))];
  };
  const tables = [
    asRows(operations),
    layout.machines(shop.counts),
    layout.skills(shop.skills),
    ...(orders ? [asRows(orders)] : []),
  ];
  return Object.fromEntries(
    tables.map((rows, i) => [`list ${i}`, rows.map((row) => row.join(layout.separator)).join('\n')]),
  );
}
