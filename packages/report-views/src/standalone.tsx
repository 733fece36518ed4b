import { type PackedReport, unpackReport } from '@shopcrew/report';
import { render } from 'preact';
import { Report } from './index.ts';

const data = unpackReport(JSON.parse(document.getElementById('plan')?.textContent ?? '') as PackedReport);
render(
  <>
    <header class="masthead">
      <span class="brand">Shopcrew</span>
      <button class="quiet" onClick={() => print()}>
        Print
      </button>
    </header>
    <main>
      <Report data={data} />
    </main>
  </>,
  document.getElementById('page') ?? document.body,
);
