// The headings that each table may have, as whole words. Earlier ones win when a table has two of them.
import type { Field, Kind } from '../mapping/fields.ts';

export type Synonyms = { [K in Kind]: Partial<Record<Field<K>, string[]>> };

export function words(...lists: string[]): string[] {
  return lists.flatMap((list) => list.split(' '));
}

/** Each word alone, and with the endings of a number or a name. */
export function numbered(...lists: string[]): string[] {
  return words(...lists).flatMap((name) => ['', ...words('no nr num number id code name')].map((end) => name + end));
}

const JOB = numbered(
  'job workorder worksorder wo mo manufacturingorder productionorder prodorder shoporder order',
  'auftrag auftrags fertigungsauftrag',
);
const MACHINE = numbered('machine workstation resource equipment asset station maschine');
const GROUP = numbered(
  'group machinegroup workcentre workcenter workctr wc workstationtype machinetype resourcegroup workcentergroup',
  'gruppe maschinengruppe arbeitsplatz department',
);
const WORKER = numbered('worker operator employee person workergroup mitarbeiter');
const DUE = words(
  'due duedate duetime dueat dueby dueon datedue deadline deliverydate expecteddeliverydate delivery promisedate',
  'promiseddate promised requireddate requiredby reqduedate needby needbydate needdate shipdate liefertermin termin fallig',
);
const RELEASE = words(
  'release releasedate releasetime released earlieststart earlieststartdate notbefore availablefrom ready readydate',
  'materialdate freigabe',
);
const QUANTITY = words(
  'quantity qty orderquantity orderqty qtytomanufacture quantitytoproduce prodqty pieces pcs menge stuckzahl',
);
const LOT_SIZE = words('lotsize batchsize');
const STATUS = words('status operationstatus opstatus stepstatus state');
const FAMILY = words('family colour color product part item material setup tool');
const COUNT = words('count quantity qty number anzahl');

/** The usual headings. Those that are matched where none of these is found are in `further.ts`. */
export const SYNONYMS = {
  operations: {
    job: JOB,
    step: [
      ...numbered('step sequence seq opseq operationsequence oprseq').filter((word) => word !== 'stepname'),
      ...words(
        'opno opnr opnum opnumber operationno operationnumber operno op position pos arbeitsgang vorgang schritt',
      ),
    ],
    machine: MACHINE,
    group: GROUP,
    duration: [
      ...words(
        'expectedduration plannedduration duration totaltime processingtime processtime operationtime optime plannedtime',
        'estimatedtime time dauer zeit planned estimated est total work',
      ),
      // A unit alone.
      '',
    ],
    setup: words('setup setuptime changeover changeovertime rustzeit'),
    run: words(
      'run runtime cycletime cycle unittime piecetime timeperunit timeperpiece durationperunit runtimeperunit',
      'runtimeperpiece runperunit runperpiece runtimeeach stuckzeit perpiece perunit perpc',
    ),
    quantity: QUANTITY,
    lotSize: LOT_SIZE,
    due: DUE,
    release: RELEASE,
    status: STATUS,
    remaining: words('remaining remainingtime timeremaining remainingduration timeleft left restzeit'),
    worker: [...WORKER, 'assignedto'],
    name: words(
      'operationname opname stepname operationdescription operation description name task activity bezeichnung',
    ),
  },
  jobs: {
    job: [...JOB, 'id', 'name'],
    due: DUE,
    release: RELEASE,
    quantity: [...QUANTITY, ...LOT_SIZE],
    status: STATUS,
  },
  machines: {
    machine: [...MACHINE, 'name', 'id'],
    group: [...GROUP, 'type'],
    count: [...COUNT, ...words('machines machinecount numberofmachines noofmachines')],
  },
  assignments: { machine: [...MACHINE, ...GROUP] },
  skills: {
    worker: [...WORKER, ...words('name fullname resource staff team crew')],
    count: [...COUNT, ...words('size headcount people workers teamsize')],
    absent: words('absent away absence off onleave sick unavailable abwesend'),
    pinned: words('pinnedto pinned pin fixedto lockedto'),
    skill: [
      ...numbered('skill'),
      ...words('skills skill1 qualification competence competency trainedon trainedfor qualifikation'),
      ...GROUP.filter((word) => !word.startsWith('department')),
    ],
    level: words('level skilllevel proficiency rating stufe'),
  },
  calendar: {
    day: words('day weekday dayofweek dayordate daydate days date tag wochentag'),
    date: words('date datum'),
    from: words('from start starttime shiftstart fromtime begin open opens von'),
    to: words('to end endtime shiftend totime until finish close closes bis'),
  },
  holidays: { date: words('date datum day from startdate start'), until: words('to until enddate end') },
  away: {
    who: [...WORKER, ...MACHINE, ...GROUP, 'who'],
    from: words('from fromdate datefrom start startdate starts begin firstday date day datum von'),
    to: words('to todate dateto until till end enddate ends finish lastday bis'),
    fromTime: words('starttime fromtime timefrom'),
    toTime: words('endtime totime timeto'),
    status: [...STATUS, 'approved'],
  },
  changeovers: {
    group: GROUP,
    machine: MACHINE,
    from: ['from', 'von', 'previous', ...FAMILY.flatMap((word) => [`from${word}`, `${word}from`, `previous${word}`])],
    to: ['to', 'nach', 'next', ...FAMILY.flatMap((word) => [`to${word}`, `${word}to`, `next${word}`])],
    duration: [...words('time duration changeover changeovertime setup setuptime dauer zeit rustzeit'), ''],
  },
  settings: { setting: ['setting'], value: ['value'] },
} satisfies Synonyms;
