import { readCsvTable, readTables } from '../src/index.ts';

export const TABLES = {
  operations: 'job,step,group,duration,due\nA,1,Turning,30,100\n',
  machines: 'machine,group\nL1,Turning\nL2,Turning\nM1,Milling\n',
  skills: 'worker,Turning,Milling\nAna,x,x\nBen,x,\n',
};

/** Reads the small tables above, with some of them replaced. */
export async function readCsvs(tables, options = {}) {
  const sheets = Object.entries({ ...TABLES, ...tables }).flatMap(([name, text]) =>
    text === null ? [] : [readCsvTable(`${name}.csv`, text)],
  );
  return readTables(sheets, 'tables', options);
}

/** `Lathe 90`, or `L1 90|L2 100`; `90/60` ends with 60 unattended, `+240` is a wait, and a star says that it is running. */
function stepText(step) {
  const timed = ({ machine = step.group ?? 'outside', duration = step.duration, unattended = step.unattended }) =>
    `${machine} ${duration}${unattended ? `/${unattended}` : ''}`;
  return `${(step.options ?? [step]).map(timed).join('|')}${step.wait ? ` +${step.wait}` : ''}${step.status ? '*' : ''}`;
}

/** `J1: Saw 30, Lathe 90*; J2: …` */
export const routes = ({ shop }) =>
  shop.jobs
    .map(({ id, operations }) => {
      const steps = operations.map((step) => stepText(step));
      return `${id}: ${steps.join(', ')}`;
    })
    .join('; ');

export const people = ({ shop }) =>
  shop.workerGroups
    .map(({ id, size, skills, absent }) => `${id}${size > 1 ? `×${size}` : ''}${absent ? ' (away)' : ''}: ${skills}`)
    .join('; ');

export const warned = ({ warnings }) => warnings.map(({ place, message }) => `${place}: ${message}`).join('\n');

/** The error of a reading that must ask. */
export const refusal = (reading) =>
  reading.then(
    () => Promise.reject(new Error('It was read without a question')),
    (error) => error,
  );
