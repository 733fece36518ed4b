// Words a doubt as a warning or a question, with the flag that settles it.
import { joinWords, optionName, type Problem, type Question } from '@shopcrew/primitives';
import type { Decision, Doubt } from '@shopcrew/shop-tables';

export type Doubted = Decision & { doubt: Doubt };

const MOST_CHOICES_NAMED = 7;

/** The choice that was taken, and then the others that are worth naming. */
function shortList({ value, choices, doubt }: Doubted): string[] {
  return [...new Set([value, ...(doubt.among ?? Object.keys(choices))])];
}

function meaningOf({ choices }: Doubted, name: string): string {
  return choices[name] ? ` (${choices[name]})` : '';
}

function describe(decision: Doubted, names: string[]): string {
  const shown = names.slice(0, MOST_CHOICES_NAMED).map((name) => name + meaningOf(decision, name));
  return joinWords(names.length > shown.length ? [...shown, 'another'] : shown, 'or');
}

/** `columns` names a heading in every sheet, so it is offered only for one that stands in no other. */
function flagFor({ id, path }: Doubted, choice: string, sharedHeadings: Set<string>): string {
  const [section, heading] = path;
  const isUnique = section === 'columns' && !sharedHeadings.has(heading) && !/[=,]/.test(heading);
  return isUnique ? optionName('columns', { [heading]: choice }) : optionName('answers', { [id]: choice });
}

export function asWarning(decision: Doubted, sharedHeadings: Set<string>): Problem {
  const { place, message, done, remedy } = decision.doubt;
  const [taken, ...others] = shortList(decision);
  const flag = (choice: string): string => flagFor(decision, choice, sharedHeadings);
  const rest = others.length > 1 ? ` Other choices: ${describe(decision, others.slice(1))}.` : '';
  const ways =
    others.length === 0
      ? `To accept it, give ${flag(taken)}.`
      : `Give ${flag(others[0])}${meaningOf(decision, others[0])}, or ${flag(taken)} to keep it so.${rest}`;
  return {
    place,
    message: [message, done].filter(Boolean).join(' '),
    suggestion: [remedy, ways].filter(Boolean).join(' '),
  };
}

export function asProblem(decision: Doubted, sharedHeadings: Set<string>): Problem {
  const { place, message, remedy, howToSay } = decision.doubt;
  const names = shortList(decision);
  const flag = flagFor(decision, decision.value, sharedHeadings);
  const ways =
    names.length === 1 ? `To accept it, give ${flag}.` : `Choose ${describe(decision, names)}, as in ${flag}.`;
  return { place, message, suggestion: [remedy, howToSay ?? ways].filter(Boolean).join(' ') };
}

export function asQuestion(decision: Doubted): Question {
  const { id, value, choices, doubt } = decision;
  return {
    id,
    place: doubt.place,
    message: [doubt.message, doubt.level === 'ask' && doubt.remedy].filter(Boolean).join(' '),
    choices: [...new Set([...shortList(decision), ...Object.keys(choices)])],
    likeliest: value,
    meanings: { ...choices },
  };
}
