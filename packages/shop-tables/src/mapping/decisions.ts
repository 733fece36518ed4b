// Every choice that reading makes goes through `decide`, which is where a mapping is both used and written. A flag or an
// answer comes first, then the user's mapping, then an ERP's profile. Only where none of them speaks is the guess taken,
// and a guess that is not sure carries a doubt, which becomes a warning or a question.
import { inputError, optionName, quote, suggestName } from '@shopcrew/primitives';
import { keyOf, wordOf } from '@shopcrew/spreadsheet';
import { Choices, OPEN, type Path } from './choices.ts';

/** The section of the points that are about this week's rows. They can be answered, but no mapping settles them. */
const CHECKS = 'checks';

export interface Doubt {
  /** Default: it is warned of. */
  level?: 'warn' | 'ask';
  place: string;
  /** What is unclear. */
  message: string;
  /** What was done about it, for a warning. */
  done?: string;
  /** The choices worth naming, where there are many. */
  among?: readonly string[];
  /** How to settle it in the tables themselves. */
  remedy?: string;
  /** How to settle it with an option of its own, in place of `answers`. */
  howToSay?: string;
}

export interface Point<T extends string = string> {
  /** Where the choice stands in the mapping. */
  path: Path;
  /** Each with its meaning. */
  choices: Readonly<Record<T, string>>;
  guess: NoInfer<T>;
  doubt?: Doubt | undefined;
  /** What a flag says. */
  flag?: NoInfer<T> | undefined;
}

export interface Decision extends Pick<Point, 'path' | 'choices' | 'doubt'> {
  /** The name under which it can be answered. */
  id: string;
  value: string;
}

/** The answers to questions, and which of them were called for. */
export class Answers {
  readonly #given: Map<string, { id: string; value: string; isUsed: boolean }>;

  constructor(answers: Record<string, string> = {}) {
    this.#given = new Map(
      Object.entries(answers).map(([id, value]) => [keyOf(id.trim()), { id, value, isUsed: false }]),
    );
  }

  get unused(): string[] {
    return [...this.#given.values()].filter(({ isUsed }) => !isUsed).map(({ id }) => id);
  }

  hasAny(start: string): boolean {
    return [...this.#given.keys()].some((id) => id.startsWith(keyOf(start)));
  }

  get(id: string): string | undefined {
    const answer = this.#given.size === 0 ? undefined : this.#given.get(keyOf(id));
    if (answer) answer.isUsed = true;
    return answer?.value;
  }
}

/** The decisions about one sheet, or about the tables as a whole. */
export class Decisions {
  readonly made = new Map<string, Decision>();
  readonly #label: string;
  readonly #answers: Answers;
  #mapping = new Choices();
  readonly #profile = new Choices();

  constructor(label: string, answers: Answers) {
    this.#label = label;
    this.#answers = answers;
  }

  follow(mapping: object): void {
    this.#mapping = new Choices(mapping);
  }

  /** A later one counts before an earlier. */
  followProfile(profile: object): void {
    this.#profile.add([], profile);
  }

  /** `export`, `export/Status`, `export/Status/Void`, `export/unit:Hours`, `export/rule:repeats`. */
  idOf([section, ...keys]: Path): string {
    const isBare = ['is', 'columns', 'words'].includes(section);
    const rest = isBare ? keys : [[section.replace(/s$/, ''), ...keys].join(':')];
    return [this.#label, ...rest].filter(Boolean).join('/');
  }

  /** What the user has said, in an answer or a mapping. */
  said(path: Path): string | undefined {
    return this.#answers.get(this.idOf(path)) ?? this.#mapping.get(path);
  }

  /** Whether the user may have said anything under that key of the mapping. */
  mentions(section: string): boolean {
    return section in this.#mapping.nested() || this.#answers.hasAny(this.idOf([section, '']));
  }

  given(path: Path): string | undefined {
    return this.said(path) ?? this.#profile.get(path);
  }

  /** What has been decided there, if anything has. */
  madeAt(path: Path): Decision | undefined {
    return this.made.get(this.idOf(path));
  }

  /** Whether the mapping or the profile says that this must be asked. */
  isOpen(path: Path): boolean {
    return this.#mapping.isOpen(path) || this.#profile.isOpen(path);
  }

  decide<T extends string>({ path, choices, guess, doubt, flag }: Point<T>): T {
    const id = this.idOf(path);
    const known = this.made.get(id);
    if (known) return known.value as T;
    const given = flag ?? this.given(path);
    const value = given === undefined ? guess : this.check(path, given, choices);
    this.made.set(id, { id, path, value, choices, doubt: given === undefined ? doubt : undefined });
    return value;
  }

  /** Takes the only reading that there is. A mapping that has the rule accepts it, and is not warned again. */
  assume(name: string, choices: Record<string, string>, doubt: Doubt | undefined): void {
    this.decide({ path: ['rules', name], choices, guess: Object.keys(choices)[0], doubt });
  }

  /** Warns of something that looks wrong in this week's rows, and has no other reading. */
  alert(name: string, doubt: Omit<Doubt, 'level'>): void {
    const choices = { accept: 'it is right as it is' };
    this.decide({ path: [CHECKS, name], choices, guess: 'accept', doubt });
  }

  /** The choice that the user means, however they spell it. */
  check<T extends string>(path: Path, given: string, choices: Readonly<Record<T, string>>): T {
    if (Object.hasOwn(choices, given)) return given as T;
    const names = Object.keys(choices) as T[];
    const meant = names.find((name) => wordOf(name) === wordOf(given));
    if (meant !== undefined) return meant;
    const id = this.idOf(path);
    const place = this.#answers.get(id) === undefined ? `mapping, ${id}` : optionName('answers', id);
    throw inputError(place, `${quote(given)} is none of the choices.`, suggestName(given, names));
  }

  /** The user's mapping with all that has been decided since. What it said of words that are not here today is kept. */
  toMapping(isOpen: (doubt: Doubt) => boolean): Record<string, unknown> {
    const mapping = new Choices(this.#mapping.nested());
    for (const { path, value, doubt } of this.made.values()) {
      if (path[0] !== CHECKS) mapping.set(path, doubt && isOpen(doubt) ? OPEN : value);
    }
    return mapping.nested();
  }
}
