import { range } from '@shopcrew/primitives';
import { Scroller, useShowMore } from '@shopcrew/report-views';
import type { SheetReview } from '@shopcrew/table-mapping';
import type { JSX } from 'preact';
import { ChoiceList, type OnChoose } from './choice-list.tsx';

/** A table's first rows with a choice above each column, and what each of its words means. */
export function Sheet({ sheet, onChoose }: { sheet: SheetReview; onChoose: OnChoose }): JSX.Element {
  const { place, is, words } = sheet;
  const [columns, moreColumns] = useShowMore(sheet.columns, 40, 'columns');
  const rows = range(columns.at(0)?.values.length ?? 0);
  return (
    <div class="sheet">
      <div class="toolbar">
        <h2>{place}</h2>
        <ChoiceList label={`What ${place} is`} choice={is} onChoose={onChoose} />
      </div>
      {columns.length > 0 && (
        <Scroller label={`The first rows of ${place}`}>
          <table>
            <thead>
              <tr>
                {columns.map(({ heading, role, unit }) => (
                  <td key={heading}>
                    <ChoiceList label={`What ${heading} holds, in ${place}`} choice={role} onChoose={onChoose} />
                    {unit && (
                      <ChoiceList label={`The unit of ${heading}, in ${place}`} choice={unit} onChoose={onChoose} />
                    )}
                  </td>
                ))}
              </tr>
              <tr>
                {columns.map(({ heading }) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr key={row}>
                  {columns.map(({ heading, role, values }) => (
                    <td key={heading} class={role.value === 'ignore' ? 'unused' : undefined}>
                      {values[row]}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      {moreColumns}
      <div class="fields">
        {words.map(({ under, word, meaning }) => (
          <label key={meaning.id}>
            <span>
              {under}: <strong>{word}</strong>
            </span>
            <ChoiceList label={`What ${word} means, under ${under}`} choice={meaning} onChoose={onChoose} />
          </label>
        ))}
      </div>
    </div>
  );
}
