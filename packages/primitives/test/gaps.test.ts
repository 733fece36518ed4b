import { expect, test } from 'vitest';
import { Gaps, Lanes, Random, range } from '../src/index.ts';

test('a task that leaves its lane joins the gaps on either side', () => {
  const gaps = new Gaps();
  const lanes = new Lanes(2, [0], [[gaps]]);
  lanes.append(0, 0, 3, 5);
  lanes.append(1, 0, 9, 10);
  lanes.open();
  const wanted = { ready: 0, before: Infinity, length: 6, work: 6 };
  expect(gaps.find(wanted)).toMatchObject({ from: 10, to: Infinity });
  lanes.remove(0);
  expect(gaps.find(wanted)).toMatchObject({ from: 0, to: 9, next: 1 });
});

test('the first gap that fits is the one that a scan of them all finds', () => {
  const random = new Random(1);
  const gaps = new Gaps();
  const all = new Map();
  for (const step of range(1500)) {
    const next = step < 60 ? step : random.below(80);
    if (all.has(next)) gaps.remove(all.get(next).from, next);
    const from = random.below(200);
    all.set(next, { from, to: from + random.between(1, 20), next });
    gaps.add(from, all.get(next).to, next);
    if (step < 60) continue;
    const [ready, length] = [random.below(200), random.between(1, 20)];
    const before = ready + random.between(1, 60);
    const [first] = [...all.values()]
      .filter((gap) => gap.from < before && Math.max(gap.from, ready) + length <= gap.to)
      .sort((a, b) => a.from - b.from || a.next - b.next);
    expect(gaps.find({ ready, before, length, work: length })?.next).toBe(first?.next);
  }
});
