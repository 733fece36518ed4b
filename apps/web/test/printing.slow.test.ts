import { describe, expect, test } from 'vitest';
import { APP, EXAMPLE, settled, TWO_SHIFT_EXAMPLE, workspace } from './browser.ts';
import { BROWSERS, openWindow } from './window.ts';

const PRINT_LISTS = 'Print all, one to a page';
const HEADINGS = ['What runs when', 'Why', 'Who works where', 'Loads', 'The jobs'];

async function openReport(browser, example) {
  const { path, run } = workspace();
  const plan = run('plan', example, '--iterations', '3', '--out', 'out');
  return { plan, ...(await openWindow(browser, path('out/report.html'))) };
}

/** Each list's name and the first cell of each row, as the screen shows them when each is chosen and shown in full. */
async function listsOnScreen(page) {
  await page.locator('#lists summary').click();
  return page.$eval('#lists', async (section) => {
    const select = section.querySelector('select');
    const rendered = () => new Promise((resolve) => setTimeout(resolve));
    const lists = [];
    for (const option of select.options) {
      option.selected = true;
      select.dispatchEvent(new Event('change'));
      await rendered();
      while (section.querySelector('.more button')) {
        section.querySelector('.more button').click();
        await rendered();
      }
      const starts = [...section.querySelectorAll('tbody td:first-child')].map((cell) => cell.textContent);
      lists.push({ name: option.text, starts });
    }
    return lists;
  });
}

/** Every sheet is headed by one list's name, and each list has all its rows, in order. */
function expectLists(sheets, lists) {
  expect([...new Set(sheets.map(([heading]) => heading))]).toEqual(lists.map(({ name }) => name));
  for (const { name, starts } of lists) {
    const lines = sheets.filter(([heading]) => heading === name).flatMap((sheet) => sheet.slice(1));
    const missing = [...starts];
    for (const line of lines) if (line.startsWith(missing[0])) missing.shift();
    expect(missing, name).toEqual([]);
  }
}

/** The report's sections with a row for every job, and then the lists. */
function expectWholeReport(sheets, jobs, lists) {
  const firstList = sheets.findIndex(([heading]) => heading === lists[0].name);
  expectLists(sheets.slice(firstList), lists);
  const front = sheets.slice(0, firstList);
  const lines = front.flat();
  expect(lines.filter((line) => HEADINGS.includes(line))).toEqual(HEADINGS);
  const firstWords = lines.slice(lines.indexOf('The jobs')).map((line) => line.split(' ')[0]);
  expect(jobs.filter(({ id }) => !firstWords.includes(id.split(' ')[0]))).toEqual([]);
  // A blank sheet has at most its page number.
  expect(front.filter((sheet) => sheet.length < 2)).toEqual([]);
}

describe.for(BROWSERS)('in a window of %s', (browser) => {
  test('a report prints whole, by Ctrl+P and by its button, and its lists print alone', async () => {
    const { plan, page, printBy, printByKeys } = await openReport(browser, TWO_SHIFT_EXAMPLE);
    const byKeys = await printByKeys();
    const byButton = await printBy('Print');
    const lists = await listsOnScreen(page);
    const listsAlone = await printBy(PRINT_LISTS);
    expect.soft(byKeys.length, 'Ctrl+P').toBeGreaterThan(lists.length);
    expect.soft(byButton.length, 'Print').toBeGreaterThan(lists.length);
    expect.soft(listsAlone.length, PRINT_LISTS).toBeGreaterThanOrEqual(lists.length);
    expectWholeReport(byKeys, plan.jobs, lists);
    expectWholeReport(byButton, plan.jobs, lists);
    expectLists(listsAlone, lists);
  });

  test('each person of a plain shop gets one sheet, and printing leaves the report as it was', async () => {
    const { plan, page, printBy } = await openReport(browser, EXAMPLE);
    const lists = await listsOnScreen(page);
    const screen = () => page.$eval('main', (main) => [main.innerText, main.querySelector('canvas').toDataURL()]);
    const before = await screen();
    const sheets = await printBy(PRINT_LISTS);
    const people = new Set(plan.schedule.map(({ worker }) => worker));
    expect(sheets.map(([heading]) => heading).sort()).toEqual([...people].sort());
    expectWholeReport(await printBy('Print'), plan.jobs, lists);
    await expect.poll(screen, { timeout: 60_000 }).toEqual(before);
  });

  test('the page plans an example, takes a what-if, downloads a sound plan, and prints it whole', async () => {
    const { page, press, downloadJson, printBy, printByKeys } = await openWindow(browser, APP);
    await press('Settings');
    await page.locator('::-p-xpath(//label[contains(., "Iterations")]//input)').fill('3');
    await press('Try a two-shift shop');
    await settled(page);
    await press('Download');
    const plan = await downloadJson('Plan as JSON');
    const { run, write } = workspace();
    write('plan.json', plan);
    expect(run('verify', TWO_SHIFT_EXAMPLE, 'plan.json').valid).toBe(true);

    await press('What if');
    await press('People and skills');
    await page.locator('[aria-label="Ana Ferreira is trained on Milling"]').click();
    await press('Plan again');
    await settled(page);

    const byKeys = await printByKeys();
    const lists = await listsOnScreen(page);
    expect(byKeys[0].join(' ')).toMatch(/Before and after.*Ana Ferreira learns Milling/);
    expectWholeReport(byKeys, plan.jobs, lists);
    expectWholeReport(await printBy('Print'), plan.jobs, lists);
    expectLists(await printBy(PRINT_LISTS), lists);
  });
});
