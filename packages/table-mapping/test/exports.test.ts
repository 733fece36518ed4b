import { expect, test } from 'vitest';
import { people, readCsvs, refusal, routes, warned } from './support.ts';

const START = { start: '2027-03-01T00:00' };
const read = (tables, options) =>
  readCsvs(typeof tables === 'string' ? { operations: tables } : tables, { ...START, ...options });

test.each([
  [
    'Epicor',
    'JobNum,AssemblySeq,OprSeq,ResourceGrpID,EstSetHours,ProdStandard,StdFormat,RunQty,OpComplete\n7,0,10,Turning,1,3,MP,10,True\n7,0,20,Turning,0.5,20,PH,10,False\n7,1,10,Milling,0,2,HR,10,False',
    '7 0: Turning 60; 7 1: Milling 120',
  ],
  [
    'Infor Visual',
    'WORKORDER_BASE_ID,SEQUENCE_NO,RESOURCE_ID,SETUP_HRS,RUN,RUN_TYPE,RUN_HRS,CALC_START_QTY,STATUS\nW,10,Turning,0.5,6,MIN/PC,1,10,R\nX,10,Turning,0.5,6,MIN/PC,1,10,X',
    'W: Turning 90',
  ],
  [
    'Katana',
    'manufacturing_order_id,rank,operation_name,resource_name,type,planned_time_parameter,planned_quantity,status\n5,1,Set up,Turning,setup,600,10,NOT_STARTED\n5,2,Turn,Turning,process,120,10,PAUSED',
    '5: Turning 10, Turning 20',
  ],
  [
    'a job card of ERPNext',
    'Work Order,Operation,Workstation,Status,Qty To Manufacture,Total Completed Qty,Expected Time Required (In Mins),Total Time in Mins\nW,Turn,L1,Work In Progress,10,5,90,40',
    'W: L1 45*',
  ],
  [
    'Odoo in Spanish',
    'Orden de trabajo,Centro de trabajo,Orden de fabricación,Duración esperada,Estado\nCortar,Turning,MO/1,30,Terminado\nFresar,Milling,MO/1,90:30,Bloqueado',
    'MO/1: Milling 91',
  ],
  ['a row of units', 'Job,Group,Setup,Run,Qty\n,,h,min/pc,pcs\nA,Turning,0.5,2,10', 'A: Turning 50'],
  ['a row of units that has none of time', 'Job,Group,Duration,Qty\n-,,-,pcs\nA,Turning,50,1', 'A: Turning 50'],
  ['a column of units', 'Job,Group,Time,Unit\nA,Turning,0.5,h\nA,Milling,30,min', 'A: Turning 30, Milling 30'],
  ['a time for a lot', 'Job,Group,Qty,Lot size,Setup,Time per lot\nA,Turning,200,100,10,30', 'A: Turning 70'],
  ['pieces an hour', 'Job,Group,Quantity,Setup (min),Rate (pcs/h)\nA,Turning,200,10,100', 'A: Turning 130'],
  [
    'hours to two decimals that are all fives of minutes',
    'Job,Group,Hours\nA,Turning,0.17\nA,Milling,0.67',
    'A: Turning 10, Milling 40',
  ],
  [
    'hours to two decimals that are not',
    'Job,Group,Hours\nA,Turning,0.17\nA,Milling,0.21',
    'A: Turning 11, Milling 13',
  ],
  ['a standard time, which is not in Stunden', 'Job,Group,Std Time\nA,Turning,30', 'A: Turning 30'],
  ['a flag for done', 'Job,Group,Duration,Complete\nA,Turning,30,Y\nA,Milling,90,N', 'A: Milling 90'],
  ['a percentage done', 'Job,Group,Duration,% complete\nA,Turning,30,100%\nA,Milling,90,50%', 'A: Milling 45'],
  [
    'a step on hold',
    'Job,Step,Group,Duration,Status\nA,1,Turning,1,Open\nA,2,Milling,2,On hold\nA,3,Turning,3,Open',
    'A: Turning 1',
  ],
  [
    'confirmed steps before open ones',
    'Job,Group,Duration,Status\nA,Turning,1,Confirmed\nA,Milling,2,Released',
    'A: Milling 2',
  ],
  [
    'a first step that is done',
    'Job,Group,Duration,Status\nA,Turning,1,Done\nA,Milling,2,\nB,Milling,3,Open',
    'A: Milling 2; B: Milling 3',
  ],
  [
    "headings that an ERP's other lists have too",
    'Job,Operation,Resource,Quantity,Duration\nA,Turn,L1,5,30',
    'A: L1 30',
  ],
  [
    'orders above their steps',
    'Order,Due,Operation,Group,Hours\nA,2027-03-05,,,2\n,,Turn,Turning,0.5\n,,Slot,Milling,1.5',
    'A: Turning 30, Milling 90',
  ],
  [
    'a column of times for each group',
    'Job,Turning,Milling\nA,30,90\nB,,60',
    'A: Turning 30, Milling 90; B: Milling 60',
  ],
  [
    'an order of two parts',
    'Order,Part,Step,Group,Duration\nA,Hub,10,Turning,5\nA,Cap,10,Milling,6',
    'A Hub: Turning 5; A Cap: Milling 6',
  ],
  [
    'columns that cannot matter',
    'Job,Group,Quantity,Duration,Customer,Price,Drawing,Material,Weight (kg),Order date\nA,Turning,20,30,Acme,12.5,D-1,S355,3.4,2027-01-03',
    'A: Turning 30',
  ],
])('%s is read, with no warning', async (_, operations, right) => {
  const reading = await read(operations);
  expect([routes(reading), warned(reading)]).toEqual([right, '']);
});

test("frePPLe's steps find their routing, their machines and their orders", async () => {
  const reading = await read({
    operations: null,
    operation:
      'name,type,item,location,owner,priority,duration,duration per unit\nMake,routing,Hub,F,,1,,\nSlot,time_per,,F,Make,2,600,60\nTurn,fixed_time,,F,Make,1,1800,',
    'operation resource': 'operation,resource,quantity\nTurn,L1,1\nTurn,L2,1\nSlot,M1,1',
    demand: 'name,item,customer,due,quantity,status\nD1,Hub,C,2027-03-05,5,open\nD2,Hub,C,2027-03-05,5,quote',
  });
  expect([routes(reading), warned(reading)]).toEqual(['D1: Turning 30, M1 15', '']);
});

test.each([
  [
    'a due date for each step',
    'Job,Group,Duration,Op due date\nA,Turning,5,2027-03-02\nA,Milling,5,2027-03-04',
    5760,
    '',
  ],
  ["a spreadsheet's dates as numbers", 'Job,Group,Duration,Due\nA,Turning,5,46448', 2880, 'read as dates'],
  [
    'minutes, of which a few have five digits',
    'Job,Group,Duration,Deadline\nA,Turning,5,46448\nB,Turning,5,900',
    46448,
    '',
  ],
  ['00:00 on every row', 'Job,Group,Duration,Due\nA,Turning,5,2027-03-02 00:00', 1440, 'date without a time'],
])('%s gives the due date', async (_, operations, due, warning) => {
  const reading = await read(operations);
  expect(reading.shop.jobs[0].due).toBe(due);
  expect(warned(reading)).toEqual(warning && expect.stringContaining(warning));
});

test('an export alone has one machine for each work centre and a person for each machine, under two warnings', async () => {
  const reading = await read({
    operations: 'Job,Work centre,Machine,Duration\nA,Saw,,5\nA,Lathe,L1,5\nB,Lathe,L2,5',
    machines: null,
    skills: null,
  });
  expect(reading.shop.machineGroups).toEqual([
    { id: 'Lathe', machines: ['L1', 'L2'] },
    { id: 'Saw', machines: ['Saw'] },
  ]);
  expect(people(reading)).toBe('Lathe operator×2: Lathe; Saw operator: Saw');
  expect(warned(reading)).toMatch(/machines table is missing.*\n.*skills table is missing/);
});

test.each([
  ['Job,Group,Duration,Crew size\nA,Turning,30,2', 'Crew size'],
  ['Job,Group,Duration,Fixture\nA,Turning,30,F7', 'Fixture'],
  ['Job,Group,Duration,Queue time\nA,Turning,30,240', 'Queue time'],
  ['Job,Group,Duration,Overlap %\nA,Turning,30,20', 'Overlap'],
  ['Job,Group,Qty,Run time,Teardown\nA,Turning,5,3,15\nA,Milling,5,4,5', 'Teardown'],
  ['Job,Group,Cycle time\nA,Turning,3', 'no table has a quantity'],
  ['Job,Step,Group,Setup,Run time,Quantity\nA,10,Turning,10,5,20\nA,20,Milling,5,20', 'row 3: The row is short'],
  [{ leave: 'Worker,Week\nAna,12' }, 'leave.csv'],
  [{ changeovers: 'From,To,Time\nred,blue,20' }, 'changeovers.csv'],
  [{ 'last week': 'Job,Group,Duration\nZ,Turning,5' }, 'looks like the operations table too'],
  [{ skills: 'Worker,Turning,Milling\nAna,100,80' }, 'speed'],
])('what is left out or guessed, and may change the plan, is warned of (%#)', async (tables, warning) => {
  expect(warned(await read(tables))).toContain(warning);
});

test.each([
  ['Job,Group,Duration,Name\nA,Turning,9,"\nB,Turning,5,"\nC,Milling,5,Mill', 'swallow a whole row'],
  [{ jobs: 'Job,Due,Status\nA,100,Zorp' }, '"Zorp" is no status'],
  [{ machines: 'Machine,Group,Status\nL1,Turning,Zorp\nM1,Milling,' }, '"Zorp" is no status'],
  [{ machines: 'Machine,Group,Status\nL1,Turning,Down\nM1,Milling,' }, '"Turning" is not available'],
  [
    { operations: null, one: 'Job,Group,Duration\nA,Turning,5', two: 'Job,Group,Duration\nB,Turning,5' },
    'all look like the operations',
  ],
])('what cannot be guessed is refused or asked (%#)', async (tables, message) => {
  expect((await refusal(read(tables))).message).toContain(message);
});

test.each([
  [
    'Employee No,Surname,First name,Turning,Milling\n1,Ruiz,Ana,x,\n2,Lind,Bo,,x\n\nLegend:\nx,Trained',
    'Ana Ruiz: Turning; Bo Lind: Milling',
  ],
  ['ID,Name,Turning,Milling\n7,Kim,x,\n8,Kim,,x', 'Kim (7): Turning; Kim (8): Milling'],
  [',Ana,Bo,Total\nTurning,x,,1\nMilling,x,x,2\nTotal,2,1,', 'Ana: Turning,Milling; Bo: Milling'],
  ['Worker,Skill 1,Skill 2\nAna,Turning,Milling\nBo,Milling,', 'Ana: Turning,Milling; Bo: Milling'],
  ['Name,Turning,Milling,Status\nAna,x,x,Active\nBo,,x,Left', 'Ana: Turning,Milling; Bo (away): Milling'],
])('a skills table has its people, and no others (%#)', async (skills, right) => {
  const reading = await read({ skills });
  expect([people(reading), warned(reading)]).toEqual([right, '']);
});

test('training that is still to come does not count, and is warned of', async () => {
  const reading = await read({ skills: 'Name,Turning,Milling\nAna,2025-01-15,2027-06-01\nBo,2026-02-20,2024-03-13' });
  expect([people(reading), warned(reading)]).toEqual([
    'Ana: Turning; Bo: Turning,Milling',
    expect.stringContaining('after the plan'),
  ]);
});

test.each([
  ['Days,Start,End,Break start,Break end\nSun,22:00,06:00,02:00,02:30', 'Sun 22:00 02:00,Mon 02:30 06:00'],
  [
    'Day,From,To,Type\nMon,08:00,16:00,Shift\n2027-03-08,10:00,11:00,Meeting',
    'Mon 08:00 16:00,2027-03-08 08:00 10:00,2027-03-08 11:00 16:00',
  ],
  ['Shift,Start,End,Mon,Tue,Wed,Thu,Fri\nEarly,6:00,14:00,x,,,,x', 'Mon 06:00 14:00,Fri 06:00 14:00'],
  ['Start,End\n2027-03-01 22:00,2027-03-02 06:00', '2027-03-01 22:00 06:00'],
  ['Worker,Day,From,To\nAna,Mon,08:00,16:00\nBen,Mon,08:00,16:00', 'Mon 08:00 16:00,Mon 08:00 16:00'],
])('a calendar has its open hours (%#)', async (calendar, right) => {
  const reading = await read({ calendar });
  expect([reading.shop.calendar.shifts.map((shift) => Object.values(shift).join(' ')).join(), warned(reading)]).toEqual(
    [right, ''],
  );
});

test('while the skills have stand-ins, the running step of someone who is not among them goes to anyone', async () => {
  const operations = 'job,group,duration,status,worker\nA,Turning,30,running,Zoe\nB,Milling,30,running,Ana';
  const reading = await read({ operations, skills: 'worker,Turning,Milling\nPerson 1,x,\nAna,,x' });
  expect(reading.shop.jobs.map(({ operations: [{ worker }] }) => worker)).toEqual([undefined, 'Ana']);
  expect(warned(reading)).toContain('"Zoe" is on a running step, but is not in the skills');
  expect((await refusal(read({ operations }))).message).toContain('"Zoe"');
});

test('a vendor is named once in a label, with plain spaces', async () => {
  const { shop } = await read(
    'Job,Operation name,Group,Duration,Vendor\nA,Turn,Turning,5,\nA,Plate,,60,Acme\u00a0Ltd\nA,To Acme Ltd,,60,Acme\u00a0Ltd',
  );
  expect(shop.jobs[0].operations.map(({ name }) => name)).toEqual(['Turn', 'Plate (Acme Ltd)', 'To Acme Ltd']);
});
