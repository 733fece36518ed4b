import { formatNumber, range, sum } from '@shopcrew/primitives';
import { hasExtraColumns, type List, type ListCell, ownLists, shopLists } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Owner, OwnerSwitch, printOnly, Scroller, usePrinting, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';

/** Paper gets this many rows in all, the first of each list. */
const MOST_ON_PAPER = 12_000;
/** A longer text may take several lines. */
const LONGEST_UNBROKEN = 14;

function Cell({ view: { at, time }, cell }: { view: View; cell: ListCell }): JSX.Element {
  if (typeof cell === 'number') return <td class="number">{time.work(cell)}</td>;
  if (cell === null || typeof cell === 'string') {
    return <td class={cell && cell.length > LONGEST_UNBROKEN ? 'name' : undefined}>{cell}</td>;
  }
  return <td>{at(cell.time, cell.side, cell.date)}</td>;
}

/** With a `title`, each printed page begins with that. */
function Table({
  view,
  list,
  most,
  title,
}: {
  view: View;
  list: List;
  most: number;
  title?: JSX.Element;
}): JSX.Element {
  return (
    <table>
      <thead>
        {title && (
          <tr>
            <td colSpan={list.head.length}>{title}</td>
          </tr>
        )}
        <tr>
          {list.head.map((heading) => (
            <th key={heading.title} scope="col" class={heading.holds === 'length' ? 'number' : undefined}>
              {heading.title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {list.rows(most).map((row, i) => (
          <tr key={i}>
            {row.map((cell, column) => (
              <Cell key={column} view={view} cell={cell} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function OnScreen({ view, list }: { view: View; list: List }): JSX.Element {
  const places = useMemo(() => range(list.size), [list]);
  const [shown, more] = useShowMore(places, 25, 'rows');
  return (
    <>
      <p class="note">{list.about}</p>
      <Scroller label="Dispatch list">
        <Table view={view} list={list} most={shown.length} />
      </Scroller>
      {more}
    </>
  );
}

function OnPaper({ view, list, most, isWide }: { view: View; list: List; most: number; isWide: boolean }): JSX.Element {
  const title = (
    <>
      <h3>{list.name}</h3>
      <p>{list.about}</p>
    </>
  );
  return (
    <article class={isWide ? 'sheet wide' : 'sheet'}>
      <Table view={view} list={list} most={most} title={title} />
      {list.size > most && (
        <p class="note">
          The first {formatNumber(most)} of {formatNumber(list.size)} rows.
        </p>
      )}
    </article>
  );
}

/** A person may have the name of one of the shop's lists, so lists are chosen by place. */
function Options({ lists, from = 0 }: { lists: List[]; from?: number }): JSX.Element {
  return (
    <>
      {lists.map(({ name }, i) => (
        <option key={name} value={from + i}>
          {name}
        </option>
      ))}
    </>
  );
}

export function DispatchLists({ view }: { view: View }): JSX.Element {
  const { shop, plan, rows, time } = view;
  const [by, setBy] = useState<Owner>('worker');
  const [chosen, setChosen] = useState<{ name: string; isOwn: boolean }>();
  const own = useMemo(() => ownLists(shop, plan, rows, time, by).lists, [view, by]);
  const others = useMemo(() => shopLists(shop, plan, rows, time), [view]);
  const lists = [...own, ...others];
  const list = (chosen?.isOwn ? own : others).find(({ name }) => name === chosen?.name) ?? lists.at(0);
  const most = sum(lists.map(({ size }) => size)) > MOST_ON_PAPER ? Math.ceil(MOST_ON_PAPER / lists.length) : Infinity;
  const printing = usePrinting();
  const isWide = printing && hasExtraColumns(shop);
  function switchTo(owner: Owner): void {
    setBy(owner);
    setChosen(undefined);
  }
  return (
    <>
      <div class="screen-only">
        <div class="toolbar">
          <OwnerSwitch label="Lists" value={by} onChange={switchTo} />
          <select
            aria-label="Whose list"
            value={list && lists.indexOf(list)}
            onChange={({ currentTarget: { selectedIndex } }) =>
              setChosen({ name: lists[selectedIndex].name, isOwn: selectedIndex < own.length })
            }
          >
            <Options lists={own} />
            {others.length > 0 && (
              <optgroup label="For the whole shop">
                <Options lists={others} from={own.length} />
              </optgroup>
            )}
          </select>
          <button class="quiet" onClick={() => printOnly('lists')}>
            Print all, one to a page
          </button>
        </div>
        {list && <OnScreen view={view} list={list} />}
      </div>
      {printing && lists.map((each, i) => <OnPaper key={i} view={view} list={each} most={most} isWide={isWide} />)}
    </>
  );
}
