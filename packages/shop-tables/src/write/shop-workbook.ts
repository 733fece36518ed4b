import { type Shop, speedIn } from '@shopcrew/core-model';
import { InputError, inputError, quote } from '@shopcrew/primitives';
import { writeWorkbook } from '@shopcrew/spreadsheet/write';
import type { PlanSettings } from '../settings.ts';
import { partsOf } from './fingerprint.ts';
import { shopSheets } from './shop-sheets.ts';

function refusal(detail: string, remedy = 'Rename any names that differ only in case or spaces'): InputError {
  return inputError(
    'workbook',
    `Tables cannot hold this shop exactly: ${detail}`,
    `${remedy}, or keep the shop as JSON.`,
  );
}

/** In tables a speed stands in place of the mark for a skill. */
function requireSkillsForSpeeds({ workerGroups }: Shop): void {
  for (const team of workerGroups) {
    const group = Object.keys(team.speeds ?? {}).find((id) => speedIn(team, id) !== 100 && !team.skills.includes(id));
    if (group !== undefined) {
      throw refusal(
        `${quote(team.id)} has a speed for ${quote(group)}, but is not trained for it.`,
        'Remove that speed',
      );
    }
  }
}

type Read = (bytes: Uint8Array) => Shop;

function readBack(bytes: Uint8Array, read: Read): Shop {
  try {
    return read(bytes);
  } catch (error) {
    throw error instanceof InputError ? refusal(`${error.problems[0].place}: ${error.problems[0].message}`) : error;
  }
}

function requireSame(shop: Shop, read: Shop): void {
  const after = partsOf(read);
  partsOf(shop).forEach(({ place, values }, i) => {
    const other = after.at(i)?.values;
    if (JSON.stringify(values) === JSON.stringify(other)) return;
    const key = Object.keys(values).find((each) => JSON.stringify(values[each]) !== JSON.stringify(other?.[each]));
    throw refusal(`the ${quote(key ?? 'id')} of ${place()} would change.`);
  });
}

/** The shop as a workbook. It is `read` back first, so that a shop which tables cannot hold is refused rather than changed. */
export async function checkedWorkbook(shop: Shop, settings: PlanSettings, read: Read): Promise<Uint8Array> {
  requireSkillsForSpeeds(shop);
  const bytes = await writeWorkbook(shopSheets(shop, settings));
  requireSame(shop, readBack(bytes, read));
  return bytes;
}
