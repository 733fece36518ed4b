// Reads what was typed into a form. A control is known by its label, which is also the place of its problem.
import { type Job, LIMITS, type Shop, type When } from '@shopcrew/core-model';
import { DAY, formatEnd, parseDate, parseMoment } from '@shopcrew/core-model/time';
import { formatNumber, inputError, quote, suggestName } from '@shopcrew/primitives';

/** The label of the time that goes with a date. */
export function timeLabel(label: string): string {
  return `${label}, time`;
}

export class Entries {
  readonly #form: HTMLFormElement;
  readonly #shop: Shop;

  constructor(form: HTMLFormElement, shop: Shop) {
    this.#form = form;
    this.#shop = shop;
  }

  /** Empty if nothing is typed, or if the form has no such control. */
  text(label: string): string {
    const control = this.#form.elements.namedItem(label) as HTMLInputElement | null;
    if (control?.validity.badInput) throw inputError(label, 'It cannot be read.', 'Complete it, or clear it.');
    return control?.value ?? '';
  }

  required(label: string): string {
    const text = this.text(label);
    if (text.trim() === '') throw inputError(label, 'It is empty.', 'Fill it in.');
    return text;
  }

  has(label: string): boolean {
    return this.text(label) !== '';
  }

  whole(label: string, least: number, most: number = LIMITS.time): number {
    const text = this.required(label);
    const value = Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range =
      value > most ? `up to ${formatNumber(most)}` : least < 0 ? 'that is nearer to 0' : `of ${least} or more`;
    const remedy = least < 0 && !Number.isInteger(value) ? 'Use a whole number.' : `Use a whole number ${range}.`;
    throw inputError(label, `It cannot be ${text}.`, remedy);
  }

  job(label: string): Job {
    const id = this.required(label);
    const { jobs } = this.#shop;
    const job = jobs.find((each) => each.id === id) ?? jobs.find((each) => each.id === id.trim());
    if (job) return job;
    const ids = jobs.map((each) => each.id);
    throw inputError(label, `The shop has no job ${quote(id)}.`, suggestName(id, ids));
  }

  date(label: string): string {
    const date = this.required(label);
    if (parseDate(date) === undefined) throw inputError(label, `${quote(date)} is no date.`, 'Check the year.');
    return date;
  }

  /** A date without a time is that side of its day. A shop without a calendar takes a number. */
  when(label: string, side: 'start' | 'end', least = 0): When {
    if (!this.#shop.calendar) return this.whole(label, least);
    const date = this.date(label);
    const clock = this.text(timeLabel(label));
    if (clock !== '') return `${date}T${clock}`;
    return formatEnd(((parseDate(date) ?? 0) + (side === 'end' ? 1 : 0)) * DAY);
  }

  /** As `when`, but a date without a time stays as it was typed. */
  due(label: string, least = 0): When {
    return this.#shop.calendar && !this.has(timeLabel(label)) ? this.date(label) : this.when(label, 'end', least);
  }

  /** Whether a date or its time is typed. */
  hasWhen(label: string): boolean {
    return this.has(label) || this.has(timeLabel(label));
  }

  /** With a calendar, an end that is left empty is on the day of the start. */
  period(fromLabel: string, toLabel: string): { from: When; to: When } {
    const { calendar } = this.#shop;
    const from = this.when(fromLabel, 'start');
    const to = calendar && !this.has(toLabel) ? this.#sameDay(fromLabel, toLabel) : this.when(toLabel, 'end');
    if (to <= from) throw inputError(toLabel, 'It is not after the start.', 'Choose a later one.');
    if (calendar && to <= calendar.start) {
      const start = calendar.start.replace('T', ' ');
      throw inputError(toLabel, `It is over before the plan starts, at ${start}.`, 'Choose a later date.');
    }
    return { from, to };
  }

  #sameDay(fromLabel: string, toLabel: string): string {
    return formatEnd(parseMoment(`${this.date(fromLabel)}T${this.text(timeLabel(toLabel)) || '24:00'}`) ?? 0);
  }
}
