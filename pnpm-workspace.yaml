# Never list "." here: turbo would call the root scripts from themselves without end.
packages:
  - packages/*
  - apps/*
  - tooling/layers
  - tooling/promises
  - tooling/testing

# Lets `npm start` and `npm test` work on a fresh clone.
verifyDepsBeforeRun: install
confirmModulesPurge: false
updateNotifier: false

catalog:
  '@inquirer/select': 5.3.2
  '@observablehq/plot': 0.6.19
  '@types/d3-scale': 4.0.9
  '@types/d3-selection': 3.0.14
  '@types/d3-zoom': 3.0.9
  '@types/papaparse': 5.5.3
  axe-core: 4.14.1
  comlink: 4.4.2
  commander: 14.0.3
  crc-32: 1.2.2
  d3-scale: 4.0.3
  d3-selection: 3.0.1
  d3-zoom: 3.0.1
  fast-check: 4.11.1
  fastest-levenshtein: 1.0.16
  fflate: 0.8.4
  highs: 1.15.4
  htmlparser2: 10.0.0
  jsonc-parser: 3.3.1
  linkedom: 0.18.15
  open: 11.0.4
  pako: 3.0.3
  papaparse: 5.7.2
  playwright-core: 1.66.1
  preact: 11.3.0
  puppeteer-core: 24.43.1
  pure-rand: 8.4.2
  read-excel-file: 9.3.17
  simple-statistics: 8.0.0
  string-width: 4.2.3
  zod: 4.6.7
