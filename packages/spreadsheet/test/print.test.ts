import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { writeWorkbook } from '../src/write/write-workbook.ts';

async function partsOf(sheets) {
  const parts = unzipSync(await writeWorkbook(sheets));
  return (name) => strFromU8(parts[`xl/${name}.xml`]);
}

const list = { name: 'By person', head: ['Person', 'Job'], rows: ['Ana', 'Ana', 'Bo', 'Cy'].map((who) => [who, 'J']) };

test('every printed page has its headings, the name of its sheet and a number, and is one page wide', async () => {
  const part = await partsOf([{ name: 'Summary', rows: [['Result', 'Fine.']] }, list]);
  expect(part('workbook')).toContain(
    `<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="1">'By person'!$1:$1</definedName></definedNames>`,
  );
  for (const sheet of ['worksheets/sheet1', 'worksheets/sheet2'].map(part)) {
    expect(sheet).toMatch(/fitToPage="1".*fitToHeight="0".*<oddHeader>.*&amp;A.*Page &amp;P of &amp;N<\/oddFooter>/);
  }
});

test('a workbook without a table has no empty list of names', async () => {
  expect((await partsOf([{ name: 'Summary', rows: [['Result', 'Fine.']] }]))('workbook')).not.toContain(
    '<definedNames>',
  );
});

test('each section begins a page, and the elements are in the order that Excel asks for', async () => {
  const sheet = (await partsOf([{ ...list, sections: 'pages' }]))('worksheets/sheet1');
  expect([...sheet.matchAll(/<brk id="(\d+)"/g)].map(([, row]) => row)).toEqual(['3', '4']);
  expect(sheet).toMatch(
    /<sheetPr>.*<sheetViews>.*<\/sheetData><printOptions.*<pageMargins.*<pageSetup.*<headerFooter>.*<rowBreaks/,
  );
});

test('a caption stays text in the header', async () => {
  const sheet = (await partsOf([{ ...list, caption: '12 <b> R&D $& &P' }]))('worksheets/sheet1');
  expect(sheet).toContain('Regular"12 &lt;b&gt; R&amp;&amp;D $&amp;&amp; &amp;&amp;P</oddHeader>');
});

test('a long text gets a taller row, and an end at midnight is shown on the day before', async () => {
  const sheet = {
    name: 'S',
    head: ['a', 'b'],
    rows: [[{ moment: 2880, isEnd: true }, 'word '.repeat(20)]],
    isCompact: true,
  };
  const part = await partsOf([sheet]);
  expect(part('worksheets/sheet1')).toContain('<row r="2" ht="45"');
  expect(part('styles')).toContain('formatCode="ddd dd mmm &quot;24:00&quot;"');
  const [{ data }] = await readXlsxFile(Buffer.from(await writeWorkbook([sheet])));
  expect(data[1][0].toISOString()).toMatch(/^1970-01-02T23:59:5/);
});
