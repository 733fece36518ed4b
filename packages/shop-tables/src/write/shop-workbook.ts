import { presentIn, type Shop } from '@shopcrew/core-model';
import { InputError, inputError, shorten } from '@shopcrew/primitives';
import { writeWorkbook } from '@shopcrew/spreadsheet/write';
import { readWorkbook } from '@shopcrew/spreadsheet/xlsx';
import { readTables } from '../read-tables.ts';
import { shopSheets } from './shop-sheets.ts';

/** A line for each part of a shop, the same for two shops that mean the same. */
export function fingerprint({ machineGroups, workerGroups, jobs }: Shop): string[] {
  return [
    ...machineGroups.map(({ id, machines }) => [id, machines]),
    ...workerGroups.map((team) => [team.id, team.size, presentIn(team), team.pinnedTo, team.skills.toSorted()]),
    ...jobs.map(({ id, release = 0, due, operations }) => [
      id,
      release,
      due,
      operations.map(({ machine, group, duration, step, name, status, worker }, i) => [
        machine ?? [group],
        duration,
        step ?? String(i + 1),
        name,
        status,
        worker,
      ]),
    ]),
  ].map((parts) => JSON.stringify(parts));
}

/** The shop as a workbook. It is read back first, so that a shop which tables cannot hold is refused rather than changed. */
export async function shopWorkbook(shop: Shop, everyColumn = false): Promise<Uint8Array> {
  const bytes = await writeWorkbook(shopSheets(shop, everyColumn));
  const refusal = (detail: string): InputError =>
    inputError(
      'workbook',
      `Tables cannot hold this shop exactly: ${detail}`,
      'Names in tables must differ by more than case or spaces. Rename them, or keep the shop as JSON.',
    );
  let after: string[];
  try {
    after = fingerprint(readTables(readWorkbook({ name: 'workbook', bytes }), 'workbook', {}).shop);
  } catch (error) {
    throw error instanceof InputError ? refusal(error.problems[0].message) : error;
  }
  const changed = fingerprint(shop).find((line, i) => line !== after[i]);
  if (changed !== undefined) throw refusal(`${shorten(changed, 60)} would change.`);
  return bytes;
}
