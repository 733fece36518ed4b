import type { FullReview, SheetReview } from '@shopcrew/table-mapping';
import type { JSX } from 'preact';
import type { Session } from '../../session/session.ts';
import { typedTablesOf } from '../../typed-tables.ts';
import { ChoiceList, type OnChoose } from './choice-list.tsx';
import { OwnShop } from './own-shop.tsx';
import { Sheet } from './sheet.tsx';
import { WorkedSteps } from './worked.tsx';

function isOperations({ is }: SheetReview): boolean {
  return is.value === 'operations';
}

function Doubts({ doubts, onChoose }: { doubts: FullReview['doubts']; onChoose: OnChoose }): JSX.Element {
  return (
    <ul class="doubts">
      {doubts.map(({ id, place, message, done, isOpen, likeliest, choices, meanings }) => {
        const ordered = Object.fromEntries(choices.map((name) => [name, meanings[name]]));
        const choice = { id, value: likeliest, meanings: ordered, level: isOpen ? 'ask' : 'warn' } as const;
        return (
          <li key={id} class={choice.level}>
            <p>
              <strong>{isOpen ? 'Question' : 'Warning'}:</strong> {message} {!isOpen && done} <small>{place}</small>
            </p>
            {choices.length > 1 && <ChoiceList label={`Answer for ${place}`} choice={choice} onChoose={onChoose} />}
            <button class="quiet" aria-label={`That is right, for ${place}`} onClick={() => onChoose(id, likeliest)}>
              That is right
            </button>
          </li>
        );
      })}
    </ul>
  );
}

/** How the tables are read, with a way to change each choice. */
export function Review({ session }: { session: Session }): JSX.Element | null {
  const { state, intake } = session;
  const { review, remembered, isKept, isAhead, activity } = state;
  if (!review?.mapping) return null;

  const { sheets, steps, doubts, shop, assumed } = review;
  const typed = state.typed ?? (shop && assumed.length > 0 ? typedTablesOf(shop, assumed) : undefined);
  const choose: OnChoose = (id, value) => intake.choose(id, value);
  const shown = sheets.filter(({ place }) => !state.typed || !/^(machines|skills)\.json$/.test(place));
  const sheetView = (sheet: SheetReview): JSX.Element => <Sheet key={sheet.is.id} sheet={sheet} onChoose={choose} />;
  return (
    <div class="review">
      <div class="toolbar">
        <h2 class="title">How your tables are read</h2>
        {remembered && <span class="note">The page remembers these choices from before.</span>}
      </div>
      <Doubts doubts={doubts} onChoose={choose} />
      {typed && <OwnShop typed={typed} onChange={(changed) => intake.type(changed)} />}
      {shown.filter(isOperations).map(sheetView)}
      <WorkedSteps steps={steps} />
      {shown.filter((sheet) => !isOperations(sheet)).map(sheetView)}
      <div class="toolbar confirm">
        <button disabled={activity !== undefined} onClick={() => intake.confirm()}>
          Plan with these choices
        </button>
        <button class="quiet" onClick={() => void session.saveMapping()}>
          Download the mapping
        </button>
        {(remembered ?? isKept) && (
          <button class="quiet" onClick={() => intake.forget()}>
            Forget these choices
          </button>
        )}
        {isAhead && state.versions.length > 0 && <span class="note">The plan below is from before these choices.</span>}
      </div>
    </div>
  );
}
