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
  cli-table3: 0.6.5
  commander: 14.0.3
  fast-check: 4.11.1
  fastest-levenshtein: 1.0.16
  highs: 1.15.4
  linkedom: 0.18.15
  pure-rand: 8.4.2
  simple-statistics: 8.0.0
  zod: 4.6.7
