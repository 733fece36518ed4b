import { KINDS, readHeading, TABLES } from '@shopcrew/shop-tables';
import { expect, test } from 'vitest';
import { candidatesFor, extraIn } from '../src/headings/match.ts';

const written = KINDS.filter((kind) => TABLES[kind].sheet).flatMap((kind) =>
  Object.entries(TABLES[kind].fields).flatMap(([role, { written = [] }]) =>
    written.map(([, heading]) => [kind, heading, role]),
  ),
);

test.each(written)(
  'the %s column %j, which we write, is still known once the fixed mapping no longer holds',
  (kind, text, role) => {
    const heading = readHeading(text);
    expect([...candidatesFor(kind, heading).map(({ field }) => field), extraIn(kind, heading)]).toContain(role);
  },
);
