// The fields of the machines, their changeovers, the tools, and the people.
import type { Changeover, Machine, Tool, WorkerGroup } from '@shopcrew/core-model';
import type { TableSpec } from './field.ts';
import { anyOf, COUNT, EFFICIENCY, GROUP, MACHINE, numbered, STATUS, WORK_CENTRE, WORKER } from './headings.ts';

const SHIFT = anyOf('shifts?, *schicht, turnos?, working hours, hours per (day|week), h per (day|week), calendar');
const LAST_NAME = 'lastname surname familyname nachname familienname nom nomdefamille apellido apellidos';

/** As in "From colour", "Colour from" and "Previous colour". */
function families(side: string, order: string): string {
  return 'family colour color product part item material setup tool'.replace(/\S+/g, `${side}$& $&${side} ${order}$&`);
}

export const MACHINES = {
  meaning: 'machines or work centres',
  sheet: 'Machines',
  fields: {
    machine: {
      meaning: 'the machine',
      usual: `${MACHINE.usual} name id`,
      further: `${MACHINE.further} bezeichnung nom nombre nr no code`,
      written: [[1, 'Machine', 'always', ({ id }) => id]],
    },
    group: {
      meaning: 'the machine group',
      usual: `${GROUP.usual} type`,
      further: `${GROUP.further} typ tipo`,
      written: [[2, 'Group', 'always', ({ group }) => group]],
    },
    alias: { meaning: 'another name or number for it', repeats: true },
    count: {
      meaning: 'the number of machines',
      usual: `${COUNT} machines machinecount numberofmachines noofmachines`,
      further: `capacity jobcapacity productioncapacity units kapazitat anzahlmaschinen capacite nombredemachines
      capacidad cantidad`,
    },
    status: {
      meaning: 'whether it is available',
      further: `${STATUS.usual} ${STATUS.further} active isactive available inservice disabled down`,
      repeats: true,
    },
    shift: {
      meaning: 'the shift in which it runs',
      pattern: SHIFT,
      written: [[3, 'Shift', 'usual', ({ shift }) => shift]],
    },
    efficiency: { meaning: 'its speed, as a percentage', pattern: EFFICIENCY, type: 'speed' },
    family: {
      meaning: 'what it is set up for',
      pattern: anyOf('set ?up for, current (setup|colou?r), family, changeover, setup time'),
      type: 'name',
      isStored: true,
      written: [[4, 'Set up for', 'usual', ({ family }) => family]],
    },
    away: {
      meaning: 'when its downtime starts or ends',
      pattern: anyOf(
        'downtime, back on, down (from|until|to), (available|unavailable) (from|until|to), maintenance (from|to|start|end|date), verf (von|bis)',
      ),
      type: 'periodEnd',
    },
  },
  unplanned: { unattended: anyOf('unattended, unmanned, lights out') },
  precedence: 'machine group status count away',
} satisfies TableSpec<Machine & { group: string }>;

export const CHANGEOVERS = {
  meaning: 'times from one family to another',
  sheet: 'Changeovers',
  fields: {
    group: { meaning: 'the machine group', ...GROUP, written: [[1, 'Group', 'always', ({ group }) => group]] },
    machine: { meaning: 'the machine', ...MACHINE, written: [[2, 'Machine', 'always', ({ machine }) => machine]] },
    from: {
      meaning: 'the family before',
      usual: `from von previous ${families('from', 'previous')}`,
      further: 'de desde',
      written: [[3, 'From', 'always', ({ from }) => from]],
    },
    to: {
      meaning: 'the family after',
      usual: `to nach next ${families('to', 'next')}`,
      further: 'vers a hasta family colour color',
      written: [[4, 'To', 'always', ({ to }) => to]],
    },
    duration: {
      meaning: 'the time',
      usual: 'time duration changeover changeovertime setup setuptime dauer zeit rustzeit (unit)',
      type: 'shopTime',
      written: [[5, 'Time', 'always', ({ duration }) => duration]],
    },
    timeTo: { meaning: 'the time to the family that the heading names', repeats: true, type: 'shopTime' },
  },
} satisfies TableSpec<Changeover & { group: string }>;

export const TOOLS = {
  meaning: 'shared tools',
  sheet: 'Tools',
  fields: {
    tool: { meaning: 'the tool', usual: 'tool', written: [[1, 'Tool', 'always', ({ id }) => id]] },
    count: { meaning: 'how many there are', usual: 'count', written: [[2, 'Count', 'always', ({ count }) => count]] },
  },
} satisfies TableSpec<Tool>;

/** A row of the matrix, or of the list, which has one for each skill. */
export interface SkillRow {
  team: WorkerGroup;
  isList?: boolean;
  skill?: string;
  /** A level, or else a speed. */
  mark?: number | string | undefined;
  /** Only beside a level. */
  speed?: string | undefined;
}

export const SKILLS = {
  meaning: 'who is trained on what',
  sheet: 'Skills',
  fields: {
    worker: {
      meaning: 'the name',
      usual: `${WORKER.usual} name fullname resource staff team crew`,
      further: `${LAST_NAME} ${WORKER.further} staffname nombre nombrecompleto mitarbeitername`,
      written: [[1, 'Worker', 'always', ({ team }) => team.id]],
    },
    firstName: { meaning: 'the first name', further: 'firstname givenname forename vorname prenom' },
    alias: {
      meaning: "the person's number",
      further: `id no nr empid empno badge badgeno clockno payrollno staffno personalnummer personalnr persnr
      matricule matricula`,
      repeats: true,
    },
    marks: { meaning: 'marks for one machine group', repeats: true },
    skill: {
      meaning: 'a skill, or a list of them',
      usual: `${numbered('skill')} skills skill1 qualification competence competency trainedon trainedfor
      qualifikation ${WORK_CENTRE}`,
      further: `${MACHINE.usual} ${MACHINE.further} ${GROUP.further} qualifications qualifikationen competences
      habilidad habilidades competencia competencias process`,
      repeats: true,
      written: [[2, 'Skill', 'rare', ({ skill }) => skill]],
    },
    level: {
      meaning: "the skill's level",
      usual: 'level skilllevel proficiency rating stufe',
      further: 'niveau nivel grade score',
      written: [[9, 'Level', 'rare', ({ mark }) => mark]],
    },
    count: {
      meaning: 'the number of people',
      usual: `${COUNT} size headcount people workers teamsize`,
      written: [[3, 'Count', 'usual', ({ team, isList }) => (team.size === 1 && !isList ? null : team.size)]],
    },
    absent: {
      meaning: 'whether they are absent',
      usual: 'absent away absence off onleave sick unavailable abwesend',
      further: 'krank urlaub absente ausente',
      written: [[4, 'Absent', 'usual', ({ team }) => (team.absent === true ? 'yes' : Number(team.absent) || null)]],
    },
    status: {
      meaning: 'whether they are at work',
      further: `${STATUS.usual} ${STATUS.further} active isactive available present`,
      repeats: true,
    },
    pinned: {
      meaning: 'the group that they are pinned to',
      usual: 'pinnedto pinned pin fixedto lockedto',
      written: [[5, 'Pinned to', 'usual', ({ team }) => team.pinnedTo]],
    },
    shift: { meaning: 'their shift', pattern: SHIFT, written: [[6, 'Shift', 'usual', ({ team }) => team.shift]] },
    home: {
      meaning: 'the group in which they usually work',
      usual: 'homegroup',
      pattern:
        /^(home|(home|primary|main|usual|default) (machine group|group|work ?cent(er|re)|(work ?)?station|department|dept|area|cell|machine)|stamm(arbeits)?platz|stammgruppe|poste (habituel|principal)|puesto (habitual|principal))$/,
      written: [[7, 'Home group', 'usual', ({ team }) => team.home]],
    },
    except: {
      meaning: 'machines that they may not run',
      pattern: /^(except|not on|excluded machines)$/,
      repeats: true,
      written: [[8, 'Except', 'rare', ({ team }) => team.except]],
    },
    efficiency: {
      meaning: 'their speed, as a percentage',
      pattern: EFFICIENCY,
      type: 'speed',
      written: [[10, 'Efficiency', 'rare', ({ speed }) => speed]],
    },
    away: {
      meaning: 'when their leave starts or ends',
      pattern: anyOf(
        '(leave|holiday|vacation|absent|away) (from|to|until|start|end|dates?), back on, urlaub (von|bis)',
      ),
      type: 'periodEnd',
    },
  },
  precedence: 'firstName worker alias status count absent pinned skill level except away',
} satisfies TableSpec<SkillRow>;
