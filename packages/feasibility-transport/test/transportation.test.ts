import { range } from '@shopcrew/primitives';
import { checkProperty, feasibilitySuite } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transportation } from '../src/index.ts';

feasibilitySuite(transportation);

test('assignment problems, the most degenerate kind, end without cycling', () =>
  checkProperty(100, fc.array(fc.subarray(range(30)), { minLength: 30, maxLength: 30 }), (rows) => {
    const ones = rows.map(() => 1);
    const skills = rows.map((row, team) => range(30).filter((group) => group === 29 - team || row.includes(group)));
    const allocator = transportation({ groupCount: 30, size: ones, skills });
    expect(allocator.fill(ones).feasible).toBe(true);
    expect(allocator.iterations).toBeLessThan(30 * 30);
  }));
