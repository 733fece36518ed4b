import { realPlan, realShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { whoWorksWhere } from '../src/display/who-works-where.ts';

const cells = (text) => text.split('\n').map((line) => line.split(/ {2,}/));

test('a shop with shifts has a column for each', () => {
  expect(cells(whoWorksWhere(realShop(), realPlan()))).toEqual([
    ['Machine group', 'People busy', 'Early', 'Late', 'All shifts'],
    ['Cut', '37%', 'Ana', 'Bo', '-'],
    ['Paint', '18%', '-', '-', 'Cy'],
    ['Oven', '-', '-', '-', '-'],
  ]);
});

function withShifts(shifts, name) {
  const workerGroups = [...shifts, ...shifts].map((shift, i) => ({
    id: `${name}${i}`,
    size: 1,
    skills: ['Cut'],
    shift,
  }));
  const assignments = workerGroups.map(({ id }) => ({ workerGroup: id, machineGroup: 'Cut', workers: 1 }));
  return whoWorksWhere({ ...realShop(), workerGroups }, { assignments, unassigned: [] });
}

test('with more shifts than fit, each name has its shift', () => {
  expect(cells(withShifts(['A', 'B', 'C', 'D'], 'P'))[1][2]).toMatch(/^P0 \(A\), P1 \(B\), .* \+2$/);
});

test('long names fit the screen, and those left out are counted', () => {
  const long = 'x'.repeat(90);
  const lines = withShifts([`A${long}`, `B${long}`, `C${long}`], long).split('\n');
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
  expect(lines[1].match(/\+1/g)).toHaveLength(3);
});
