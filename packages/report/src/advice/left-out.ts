import { joinWords, quote } from '@shopcrew/primitives';

/** By the key of the shop file. */
const RULES: Partial<Record<string, string>> = {
  shift: 'shifts',
  away: 'time off',
  extra: 'overtime',
  lightsOut: 'the hours when nobody is there',
  speeds: 'differences in speed',
  except: 'who may not run a machine',
  changeovers: 'changeovers',
  options: 'options',
  unattended: 'unattended time',
  outside: 'outside steps',
  wait: 'waits',
  after: 'assemblies',
  weight: 'weights',
};

/** What still holds of group bounds that leave out these keys. */
export function describeRelaxation(leftOut: string[]): string {
  const rules = joinWords(leftOut.map((key) => RULES[key] ?? quote(key)));
  return `These figures leave out ${rules}, so a plan is at least this late, and a group may need more people than they show.`;
}
