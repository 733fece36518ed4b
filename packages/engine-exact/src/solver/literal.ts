// Every variable is a whole number, seen from two sides: view 2v is the variable v, and view 2v + 1 is minus v. All that is
// ever known or said is that a view is at least some value. A flag is a variable from 0 to 1.

/** The view is at least the value. */
export interface Literal {
  view: number;
  value: number;
}

/** The flag that is always on. Its opposite is never on. */
export const ALWAYS = 0;
export const NEVER = 1;

/** The same variable from the other side. For a flag, that is its negation. */
export function opposite(view: number): number {
  return view ^ 1;
}

/** The value from which the view of a flag counts as on. */
export function onValue(flag: number): number {
  return 1 - (flag & 1);
}

export function isOn(flag: number): Literal {
  return { view: flag, value: onValue(flag) };
}

export function isOff(flag: number): Literal {
  return isOn(opposite(flag));
}

export function atLeast(view: number, value: number): Literal {
  return { view, value };
}

/** Literals in two arrays that grow as needed. */
export class Literals {
  views = new Int32Array(256);
  values = new Float64Array(256);
  size = 0;

  push(view: number, value: number): void {
    if (this.size === this.views.length) {
      this.views = doubled(this.views);
      this.values = doubled(this.values);
    }
    this.views[this.size] = view;
    this.values[this.size++] = value;
  }
}

export function doubled<Numbers extends Int32Array | Float64Array>(numbers: Numbers): Numbers {
  const length = 2 * numbers.length;
  const larger = numbers instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
  larger.set(numbers);
  return larger as Numbers;
}
