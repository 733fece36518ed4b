// The fields of the calendar, the holidays and the time away.
import type { Away, Shift } from '@shopcrew/core-model';
import { parseMoment } from '@shopcrew/core-model/time';
import type { OutputCell } from '@shopcrew/spreadsheet/write';
import type { TableSpec, Written } from './field.ts';
import { EFFICIENCY, GROUP, MACHINE, OWNER, STATUS, WORKER } from './headings.ts';

export interface Whose {
  worker?: string;
  machine?: string;
}

function whose(position: number, shown: Written<Whose>[2]): Written<Whose>[] {
  return [
    [position, 'Worker', shown, ({ worker }) => worker],
    [position + 1, 'Machine', shown, ({ machine }) => machine],
  ];
}

export const CALENDAR = {
  meaning: 'shifts',
  sheet: 'Calendar',
  fields: {
    day: {
      meaning: 'the day or date',
      usual: 'day weekday dayofweek dayordate daydate days date tag wochentag',
      further: 'jour jours dia dias tage workingdays',
      written: [[1, 'Day', 'always', ({ day }) => day]],
    },
    date: { meaning: 'a date, in place of the day', usual: 'date datum', further: 'fecha' },
    until: { meaning: 'the last date' },
    weekday: { meaning: 'marks for the day that the heading names', repeats: true },
    from: {
      meaning: 'when it starts',
      usual: 'from start starttime shiftstart fromtime begin open opens von',
      further: `starts startsat timefrom workfrom beginn anfang schichtbeginn debut heurededebut de inicio horainicio
      horadeinicio desde`,
      written: [[2, 'From', 'always', ({ from }) => from]],
    },
    to: {
      meaning: 'when it ends',
      usual: 'to end endtime shiftend totime until finish close closes bis',
      further: 'ends endsat timeto workto stop ende schichtende fin heuredefin a horafin horadefin hasta',
      written: [[3, 'To', 'always', ({ to }) => to]],
    },
    type: {
      meaning: 'whether it is open or closed',
      further: 'type kind category reason shifttype name description art typ tipo',
      repeats: true,
      written: [[7, 'Type', 'rare', ({ worker, machine }) => ((worker ?? machine) === undefined ? null : 'Overtime')]],
    },
    breakFrom: {
      meaning: 'when the break starts',
      further: 'breakstart breakfrom lunchstart lunchfrom pausevon pausenbeginn debutpause iniciopausa',
    },
    breakTo: {
      meaning: 'when the break ends',
      further: 'breakend breakto lunchend lunchto pausebis pausenende finpause finpausa',
    },
    breakLength: {
      meaning: "the break's length",
      further: 'break breaks lunch breaklength breakduration lunchbreak unpaidbreak pause pausa descanso',
    },
    who: { meaning: 'whose hours they are', further: OWNER, repeats: true, written: whose(5, 'rare') },
    shift: {
      meaning: "the shift's name",
      further: 'shift shiftname shiftcode shiftid schicht equipe turno',
      written: [[4, 'Shift', 'usual', ({ name }) => name]],
    },
  },
  unplanned: { efficiency: EFFICIENCY },
  precedence: 'day date breakFrom breakTo breakLength from to shift',
} satisfies TableSpec<Partial<Shift> & Whose>;

export const HOLIDAYS = {
  meaning: 'closed dates',
  fields: {
    date: {
      meaning: 'the date, or the first',
      usual: 'date datum day from startdate start',
      further: 'holidaydate holiday holidays feiertag von jour fecha desde',
    },
    until: { meaning: 'the last date', usual: 'to until enddate end', further: 'bis fin hasta' },
    who: { meaning: 'who is away', further: OWNER, repeats: true },
  },
} satisfies TableSpec;

export function timeCell(time: number | string, isEnd = false): OutputCell {
  return typeof time === 'number' ? time : { moment: parseMoment(time) ?? 0, isEnd };
}

export const AWAY = {
  meaning: 'leave and downtime',
  sheet: 'Away',
  fields: {
    who: {
      meaning: 'who or which machine is away',
      usual: `${WORKER.usual} ${MACHINE.usual} ${GROUP.usual} who`,
      further: OWNER,
      repeats: true,
      written: whose(1, 'always'),
    },
    from: {
      meaning: 'the date, or when it starts',
      usual: 'from fromdate datefrom start startdate starts begin firstday date day datum von',
      further: 'leavefrom leavestart downfrom awayfrom absentfrom beginn debut du desde inicio fecha',
      written: [[3, 'From', 'always', ({ from }) => timeCell(from)]],
    },
    to: {
      meaning: 'the last date, or when it ends',
      usual: 'to todate dateto until till end enddate ends finish lastday bis',
      further: `back backon return returns returndate leaveto leaveuntil leaveend downto downuntil awayuntil
      absentuntil ende fin au hasta`,
      type: 'lastDay',
      written: [[4, 'To', 'always', ({ to }) => timeCell(to, true)]],
    },
    fromTime: { meaning: 'the time of day at which it starts', usual: 'starttime fromtime timefrom' },
    toTime: { meaning: 'the time of day at which it ends', usual: 'endtime totime timeto' },
    length: {
      meaning: 'how long it lasts, by the wall clock',
      further: 'duration length dauer (unit)',
      type: 'length',
    },
    status: { meaning: 'whether it takes place', usual: `${STATUS.usual} approved`, repeats: true },
  },
  precedence: 'who from length',
} satisfies TableSpec<Away & Whose>;
