// What the usual marks in a skills table mean.
import { quote } from '@shopcrew/primitives';
import {
  type Guess,
  letterLevel,
  levelText,
  type Mark,
  readMark,
  type SKILL_DATES,
  words,
} from '@shopcrew/shop-tables';
import { wordOf } from '@shopcrew/spreadsheet';

/** Harvey balls, by how many quarters are filled. */
const BALLS = ['○◯⭕⚪', '◔', '◑◐◒◓', '◕', '●⬤⚫'];
const LEVELS = [
  words('untrained nottrained notqualified unskilled keine aucun ninguno'),
  words('junior basic beginner novice low anfanger grundkenntnisse debutant principiante basico'),
  words('intermediate medium mid average fair standard mittel intermediaire intermedio'),
  words(`senior advanced competent proficient qualified certified skilled experienced independent good high
    fortgeschritten confirme autonome avanzado`),
  words('expert master trainer lead specialist excellent experte ausbilder formateur experto'),
];
const LEARNING = words(`training intraining trainee learning learner apprentice planned supervised einarbeitung azubi
    enformation enformacion expired`);

function levelOf(text: string): number | undefined {
  const symbol = text.replace(/\uFE0F/u, '');
  const ball = symbol.length === 1 ? BALLS.findIndex((forms) => forms.includes(symbol)) : -1;
  const named = LEVELS.findIndex((list) => list.includes(wordOf(text)));
  const stars = /^[★⭐]{1,5}☆*$/u.test(symbol) ? symbol.replace(/☆/g, '').length : -1;
  return letterLevel(text) ?? [ball, named, stars].find((level) => level >= 0);
}

export function knowsMark(text: string): boolean {
  return (
    /^\d+([.,]\d+)?$/.test(levelText(text)) ||
    levelOf(text) !== undefined ||
    readMark(text) !== undefined ||
    LEARNING.includes(wordOf(text))
  );
}

/** What a mark most likely means beside the `others` in its table, and why that is not sure, if it is not. */
function likeliestMark(
  text: string,
  others: ReadonlySet<string>,
): { guess: Mark; level?: 'warn' | 'ask'; why?: string } {
  const word = wordOf(text);
  const hasTick = [...others].some(
    (other) => other !== word && other !== 't' && !BALLS[4].includes(other) && readMark(other) === true,
  );
  const hasScale = ['i', 'l', 'u'].some((letter) => others.has(letter));
  if (word === 'o' && hasTick && !hasScale) {
    return {
      guess: 'untrained',
      level: 'warn',
      why: 'Beside a tick it mostly means no, though O is the top of the ILUO scale.',
    };
  }
  if (word === 't' && hasTick) {
    return { guess: 'untrained', level: 'ask', why: 'Beside a tick it could mean in training, or trainer.' };
  }
  // A full circle is a tick, unless others show that it is the top of a scale.
  const isLoneBall =
    BALLS[4].includes(text) && !Array.from(BALLS.slice(1, 4).join('')).some((ball) => others.has(ball));
  const level = isLoneBall ? undefined : levelOf(text);
  if (level !== undefined) return { guess: level === 0 ? 'untrained' : (String(level) as Mark) };
  const isTick = isLoneBall || readMark(text);
  if (isTick === true && /^[x×]$/i.test(text) && [...others].some((other) => /^[✓✔☑✅√]/u.test(other))) {
    return { guess: 'trained', level: 'warn', why: 'Beside a tick, a cross may mean no.' };
  }
  if (isTick !== undefined) return { guess: isTick ? 'trained' : 'untrained' };
  if (LEARNING.includes(word)) {
    return { guess: 'untrained', level: 'warn', why: 'It may or may not be enough to work alone.' };
  }
  return { guess: 'trained', level: 'ask' };
}

export function guessMark(text: string, others: ReadonlySet<string>): Guess<Mark> {
  const { guess, level, why } = likeliestMark(text, others);
  const message =
    why === undefined
      ? `${quote(text)} is no skill mark that Shopcrew knows.`
      : `The mark ${quote(text)} is unclear. ${why}`;
  return {
    guess,
    doubt: level && { level, message, done: `It was read as ${guess}.`, among: ['trained', 'untrained'] },
  };
}

export function guessSkillDates(toCome: number): Guess<keyof typeof SKILL_DATES> {
  if (toCome === 0) return { guess: 'training' };
  const message = "Some of its dates are after the plan's start.";
  return toCome > 0.5
    ? { guess: 'expiry', doubt: { message, done: 'They were read as the days on which skills expire.' } }
    : { guess: 'training', doubt: { message, done: 'Training on a date that has not come does not count.' } };
}
