import { expect, test } from 'vitest';
import { mappingJsonSchema } from '../src/mapping/schema.ts';

test('the published schema is up to date (vitest -u rewrites it)', async () => {
  await expect(`${JSON.stringify(mappingJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../../../schema/mapping.schema.json',
  );
});
