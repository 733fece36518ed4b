import { validateShop } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import { compileFloor } from '@shopcrew/shop-floor';

export const RUNS = Number(process.env.RUNS ?? 1);
export const floorOf = (shop) => compileFloor(validateShop(shop));
export const nobodyFloats = (floor) => ({ floats: new Uint8Array(floor.people.length) });

/** Some float, or the staffing is fixed, or both. */
export function randomRules(floor, random) {
  const isFloating = random.below(3) === 0;
  const floats = Uint8Array.from(floor.people, () => Number(isFloating && random.below(2) === 0));
  const groups = floor.people.map(({ skills }, p) => (floats[p] ? undefined : skills[random.below(skills.length + 1)]));
  const staffing = range(floor.groupCount).map((group) => groups.filter((each) => each === group).length);
  return random.below(4) === 0 ? { floats, staffing } : { floats };
}
