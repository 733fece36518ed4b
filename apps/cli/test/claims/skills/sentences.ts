// The wording of `skills`.
import { SET_ASIDE_SENTENCES } from '../set-aside.ts';

export const SENTENCES = {
  ...SET_ASIDE_SENTENCES,
  flexibility: 'Flexibility <NUMBER> (1 is everyone trained for everything).',
  balance: 'Station balance <NUMBER> and station-worker balance <NUMBER> (0 is even).',
  nobodyTrained: 'Nobody can work in <NAMES>[, which matters only for attended work|].',
  oneDependent: 'This group depends on one person or team: <TEXT>.',
  manyDependent: 'These depend on one person or team: <TEXT>.',
  noneDependent: '[No|By training, no] group depends on one person or team.',
  tooFewPeople: 'There are fewer people than groups with work, so training alone cannot give each its own.',
  unstaffed: 'Today the groups cannot each have a person of their own.',
  todayBound: 'Today the latest job is at best <LATENESS>.',
  sameIdeal: 'If everyone could work everywhere, the latest job would still be at best <LATENESS>.',
  ideal: 'If everyone could work everywhere, the latest job would be at best <LATENESS>[.|,]',
  saving: 'which is <NUMBER> better.',
  leftOut:
    'This counts people by their training alone, with all shifts together. It leaves out <TEXT>, which `plan` honours.',
  noCost: 'What the limits of the matrix cost is not worked out for such a shop.',
};
