const shifts = ['Mon', 'Tue'].flatMap((day) => [
  { name: 'Early', day, from: '06:00', to: '07:40' },
  { name: 'Late', day, from: '07:40', to: '09:20' },
]);

/** It uses every key but `lightsOut`. Each shift lasts 100: Early has 0 to 100 and 200 to 300, and Late 100 to 200 and 300 to 400. */
export const realShop = () => ({
  calendar: { start: '2027-03-01T06:00', shifts: structuredClone(shifts) },
  machineGroups: [
    { id: 'Cut', machines: ['C1', 'C2'] },
    {
      id: 'Paint',
      machines: ['P1'],
      changeovers: [{ from: 'black', to: 'white', machine: 'P1', duration: 20 }, { duration: 5 }],
    },
    { id: 'Oven', machines: ['O1'] },
  ],
  machines: [
    { id: 'P1', family: 'black' },
    { id: 'O1', away: [{ from: 150, to: 160 }] },
    { id: 'C2', shift: 'Early' },
  ],
  workerGroups: [
    { id: 'Ana', size: 1, skills: ['Cut', 'Paint'], shift: 'Early', speeds: { Cut: 80 } },
    { id: 'Bo', size: 1, skills: ['Cut'], shift: 'Late', except: ['C2'], away: [{ from: 180, to: 200 }] },
    { id: 'Cy', size: 1, skills: ['Paint', 'Cut'] },
  ],
  jobs: [
    {
      id: 'Part',
      due: 0,
      weight: 0,
      operations: [
        { machine: 'C1', duration: 70, unattended: 10 },
        { group: 'Oven', duration: 30, unattended: 30, wait: 60 },
      ],
    },
    {
      id: 'Whole',
      due: 250,
      weight: 3,
      after: ['Part'],
      operations: [
        { group: 'Paint', duration: 30, family: 'white', wait: 10 },
        { outside: true, duration: 40, wait: 5 },
      ],
    },
    {
      id: 'Quick',
      due: 40,
      operations: [
        { machine: 'C2', duration: 7, status: 'running', worker: 'Ana' },
        {
          duration: 50,
          options: [{ machine: 'C1' }, { machine: 'C2', duration: 20, workerGroup: 'Ana' }],
        },
      ],
    },
  ],
});

export function piece(kind, worker, start, end) {
  return { kind, worker, workerGroup: worker, start, end };
}

export function row(job, operation, machine, worker, [start, end], work) {
  return { job, operation, machine, worker, workerGroup: worker, start, end, ...(work && { work }) };
}

/** A sound plan of `realShop`, made by hand. */
export const realPlan = () => ({
  version: 1,
  lowerBound: 0,
  preemptiveBound: null,
  bottleneck: null,
  optimal: false,
  allocationOptimal: false,
  staffingFixed: false,
  stopped: 'iterations',
  floaters: [],
  floating: null,
  unassigned: [],
  workers: [
    { id: 'Ana', workerGroup: 'Ana', machineGroup: 'Cut' },
    { id: 'Bo', workerGroup: 'Bo', machineGroup: 'Cut' },
    { id: 'Cy', workerGroup: 'Cy', machineGroup: 'Paint' },
  ],
  lmax: 35,
  lateJobs: 1,
  totalLateness: 35,
  weightedLateness: 105,
  weightedLateJobs: 3,
  staffing: { Cut: 2, Paint: 1, Oven: 0 },
  assignments: [
    { workerGroup: 'Ana', machineGroup: 'Cut', workers: 1 },
    { workerGroup: 'Bo', machineGroup: 'Cut', workers: 1 },
    { workerGroup: 'Cy', machineGroup: 'Paint', workers: 1 },
  ],
  jobs: [
    // The shop closes 30 into the part's wait of 60, which is over by the morning.
    { id: 'Part', completion: 200, lateness: 0 },
    { id: 'Whole', completion: 285, lateness: 35 },
    { id: 'Quick', completion: 29, lateness: -11 },
  ],
  schedule: [
    // Ana does 40 of the 60 in 50, and hands over to Bo.
    row('Part', 1, 'C1', 'Ana', [50, 130], [piece('run', 'Ana', 50, 100), piece('run', 'Bo', 100, 120)]),
    row('Part', 2, 'O1', null, [130, 170], []),
    row('Whole', 1, 'P1', 'Cy', [200, 230], [piece('changeover', 'Cy', 10, 30), piece('run', 'Cy', 200, 230)]),
    row('Whole', 2, '', null, [240, 280], []),
    // 7 at 80% is done at 8.75. Her own option then takes 20, whatever her speed.
    row('Quick', 1, 'C2', 'Ana', [0, 9]),
    row('Quick', 2, 'C2', 'Ana', [9, 29]),
  ],
});
