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
