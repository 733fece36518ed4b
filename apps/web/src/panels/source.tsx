import { describeShop } from '@shopcrew/core-model';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { droppedFiles, exampleFiles } from '../files.ts';
import type { Session } from '../session/session.ts';
import { inPageWords } from './status.tsx';

/** Takes files that are dropped anywhere on the page. Returns whether some are being dragged over it. */
function useDrop(onDrop: (files: Promise<File[]>) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const done = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', then?: (files: DataTransfer) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          setOver(type === 'dragover');
          then?.(event.dataTransfer);
        },
        { signal: done.signal },
      );
    on('dragover');
    on('dragleave');
    on('drop', (transfer) => onDrop(droppedFiles(transfer)));
    return () => done.abort();
  }, []);
  return isOver;
}

/** Where a shop comes in, and what was understood of it. */
export function Source({ session }: { session: Session }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const isOver = useDrop((files) => session.intake.open(files));
  const { source, versions, unplanned } = session.state;
  const shop = (versions.at(0) ?? unplanned)?.shop;
  const isFirst = versions.length === 0;
  function pick({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (currentTarget.files?.length) session.intake.open([...currentTarget.files]);
    // So that the same file, once mended, can be chosen again.
    currentTarget.value = '';
  }
  return (
    <>
      <div class={`drop ${isFirst ? 'large' : ''} ${isOver ? 'over' : ''}`}>
        {isFirst ? (
          <>
            <h1>Who works where, and what runs when</h1>
            <p class="lead">Drop your workbook, your CSV files or a shop file here.</p>
            <p class="note">
              Your ERP's list of open operations is enough for a first plan. Machines, skills and shifts make it yours.
            </p>
          </>
        ) : (
          <p>Drop other files here, or</p>
        )}
        <div class="toolbar">
          <button class={isFirst ? undefined : 'quiet'} onClick={() => picker.current?.click()}>
            Choose files
          </button>
          <button class="quiet" onClick={() => session.intake.open(exampleFiles('pump-works'))}>
            Try the example
          </button>
          <button class="quiet" onClick={() => session.intake.open(exampleFiles('cnc-shop'))}>
            Try a two-shift shop
          </button>
          <button class="quiet" onClick={() => void session.save('template')}>
            Download the template
          </button>
        </div>
        <input ref={picker} type="file" multiple hidden onChange={pick} />
      </div>
      {source && shop && (
        <p class="note" id="understood">
          <strong>From {source.names}.</strong>{' '}
          {source.notes.map(inPageWords).join(' ') || `Read ${describeShop(shop)}.`}
        </p>
      )}
    </>
  );
}
