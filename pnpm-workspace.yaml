# Never list "." here: turbo would call the root scripts from themselves without end.
packages:
  - packages/*
  - apps/*
  - tooling/layers
  - tooling/testing

# Lets `npm start` and `npm test` work on a fresh clone.
verifyDepsBeforeRun: install
confirmModulesPurge: false
updateNotifier: false

catalog:
  '@humanwhocodes/momoa': 3.3.13
  '@observablehq/plot': 0.6.19
  '@types/papaparse': 5.5.3
  cli-table3: 0.6.5
  commander: 14.0.3
  fast-check: 4.11.1
  fastest-levenshtein: 1.0.16
  fflate: 0.8.4
  highs: 1.15.4
  htmlparser2: 10.0.0
  linkedom: 0.18.15
  papaparse: 5.7.2
  pure-rand: 8.4.2
  read-excel-file: 9.3.17
  simple-statistics: 8.0.0
  write-excel-file: 4.1.1
  zod: 4.6.7
