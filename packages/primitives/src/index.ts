export { Budget } from './budget.ts';
export { type Gap, Gaps, type Wanted } from './gaps.ts';
export { IndexedHeap } from './heap.ts';
export { InputError, inputError, type Problem, ProblemList, type Question } from './input-error.ts';
export { inFile, type InputFile, MOST_BYTES, startsWith, tooLarge } from './input-file.ts';
export {
  intersection,
  type Interval,
  IntervalPile,
  lengthOf,
  type Meter,
  meterOf,
  union,
  unionOfAll,
  within,
  without,
} from './intervals.ts';
export { Lanes } from './lanes.ts';
export { bucketBy, type Buckets, exactSum, firstAtLeast, largest, orderBy, range, smallest, sum } from './numbers.ts';
export { optionName, optionsIn, reword, rewordProblem, type Wording } from './option-names.ts';
export { checkOptions, oneOf, type Rule, textList, wholeNumber } from './options.ts';
export { Random } from './random.ts';
export { sweepUntilStill } from './sweep.ts';
export {
  closestName,
  count,
  flagName,
  formatNumber,
  joinWords,
  listNames,
  people,
  printable,
  quote,
  shorten,
  suggestName,
} from './text.ts';
