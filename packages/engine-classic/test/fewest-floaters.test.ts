import { psp } from '@shopcrew/feasibility-psp';
import { checkProperty, randomWorkforces, satisfiesHall } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { fewestFloaters } from '../src/allocation/floaters/fewest.ts';

test('the fewest floaters are as few as trying every set of teams finds', () =>
  checkProperty(1500, randomWorkforces({ groups: 8, teams: 7, size: 1 }), (workforce) => {
    const { groupCount, size, skills } = workforce;
    const needs = Array.from({ length: groupCount }, (_, group) =>
      Number(skills.some((row, t) => size[t] > 0 && row.includes(group))),
    );
    const suffices = (teams) =>
      teams.every((t) => size[t] > 0) &&
      satisfiesHall(
        { ...workforce, size: size.map((members, t) => members - Number(teams.includes(t))) },
        needs.map((need, group) => (teams.some((t) => skills[t].includes(group)) ? 0 : need)),
      );
    if (suffices([])) return;
    const sets = Array.from({ length: 2 ** size.length }, (_, mask) => [...size.keys()].filter((t) => (mask >> t) & 1));
    const least = Math.min(...sets.filter(suffices).map((teams) => teams.length));
    const { choices, proved } = fewestFloaters(workforce, needs, psp);
    expect(proved).toBe(true);
    for (const teams of choices) expect([teams.length, suffices(teams)]).toEqual([least, true]);
  }));

test('a cover too large to prove is found greedily, and says so', () => {
  const skills = Array.from({ length: 60 }, (_, t) =>
    [...new Set([2 * t, 2 * t + 1, (7 * t + 3) % 120, (11 * t + 6) % 120])].sort((a, b) => a - b),
  );
  const workforce = { groupCount: 120, size: skills.map(() => 1), skills };
  const { choices, proved } = fewestFloaters(workforce, new Array(120).fill(1), psp);
  const [teams] = choices;
  const needs = Array.from({ length: 120 }, (_, group) => Number(!teams.some((t) => skills[t].includes(group))));
  expect(proved).toBe(false);
  expect(psp({ ...workforce, size: skills.map((_, t) => Number(!teams.includes(t))) }).fill(needs).feasible).toBe(true);
});
