// Tiny real shops with every rule, and with due dates as people write them.
import { validateShop } from '@shopcrew/core-model';
import { InputError, Random } from '@shopcrew/primitives';
import { randomRealShop, runCount, withRareRules } from '@shopcrew/testing';
import { hasExactCurve } from '@shopcrew/workforce-advice';
import { momentOf, wallClock, writtenWall } from './wall-clock.ts';

/** One of five jobs keeps its bare `due`. The others are due near it: at an opening, a closing, in the night, or on a day. */
function writeDue(job, clock, random) {
  const near = random.below(8) === 0 ? job.due - random.between(50, 150) : job.due;
  const wall = clock.opening(near);
  const date = momentOf(wall - 1440 * random.below(2)).slice(0, 10);
  const dueAt = [
    undefined,
    momentOf(wall),
    momentOf(clock.closing(near)),
    date + ['T00:00', 'T06:30', 'T17:00'][random.below(3)],
    date,
  ][random.below(5)];
  return dueAt ? { ...job, dueAt, due: clock.timeAt(writtenWall(dueAt)) } : { ...job, due: near };
}

/** Some start in the night, and some are closed on their second day. */
function withDates(shop, random) {
  const isClosed = !shop.calendar.lightsOut && random.below(3) === 0;
  const calendar = {
    ...shop.calendar,
    shifts: shop.calendar.shifts.filter(({ day }) => !isClosed || day !== 'Tue'),
    ...(random.below(4) === 0 && { start: '2027-03-01T05:58' }),
  };
  const clock = wallClock({ ...shop, calendar });
  return { ...shop, calendar, jobs: shop.jobs.map((job) => (job.weight === 0 ? job : writeDue(job, clock, random))) };
}

/** One-step jobs that are due together, so that groups are overloaded and not only routes too long. */
function crowded(random, rules) {
  const shop = randomRealShop(random, { jobs: 5, steps: 1, teams: 2, ...rules });
  const due = random.between(4, 8);
  return { ...shop, jobs: shop.jobs.map((job) => ({ ...job, due })) };
}

function draw(random, hasMore) {
  const rules = hasMore ? { locks: random.below(3) === 0, tools: random.below(3) === 0 } : {};
  const shop = withRareRules(random.below(2) === 0 ? crowded(random, rules) : randomRealShop(random, rules), random);
  try {
    return validateShop(shop.calendar ? withDates(shop, random) : shop);
  } catch (error) {
    // Chance may add more running steps than the shop can have at once.
    if (error instanceof InputError && /running|is to run/.test(error.message)) return undefined;
    throw error;
  }
}

/** Calls `check` with each shop and a `Random`. A failure shows the shop. With `hasMore`, some shops have locks and tools. */
export async function forRealShops(runs, check, hasMore = false) {
  for (let seed = 1_000_000 * Number(process.env.SEED ?? 1), left = runCount(runs); left > 0; seed++) {
    const random = new Random(seed);
    const shop = draw(random, hasMore);
    if (!shop || hasExactCurve(shop)) continue;
    left--;
    try {
      await check(shop, random);
    } catch (cause) {
      throw new Error(`${cause.message}\nSeed ${seed}: ${JSON.stringify(shop)}`, { cause });
    }
  }
}
