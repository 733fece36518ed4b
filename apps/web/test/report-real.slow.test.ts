import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accessibilityFaults, button, MARKUP, useBrowser, workspace } from './browser.ts';

const open = useBrowser();
const [EARLY, FAMILY, VENDOR] = ['shift', 'family', 'vendor'].map((what) => `${what} ${MARKUP}`);

/** Only one plan makes sense: Ana hands the part over to Bo, and the booth is set up before the part is there. */
const shop = {
  calendar: {
    start: '2027-03-05T06:00',
    shifts: ['Fri', 'Mon'].flatMap((day) => [
      { name: EARLY, day, from: '06:00', to: '08:00' },
      { name: 'Late', day, from: '08:00', to: '10:00' },
    ]),
  },
  machineGroups: [
    { id: 'Mill', machines: ['M1'] },
    { id: 'Paint', machines: ['P1'], changeovers: [{ duration: 30 }] },
  ],
  machines: [{ id: 'P1', family: 'black', away: [{ from: 0, to: 60 }] }],
  workerGroups: [
    { id: 'Ana', size: 1, skills: ['Mill'], shift: EARLY },
    { id: 'Bo', size: 1, skills: ['Mill'], shift: 'Late' },
    { id: 'Cy', size: 1, skills: ['Paint'], away: [{ from: 0, to: 40 }] },
  ],
  jobs: [
    { id: 'Part', due: 0, weight: 0, operations: [{ group: 'Mill', duration: 200, unattended: 40, wait: 30 }] },
    {
      id: 'Whole',
      due: 300,
      after: ['Part'],
      operations: [
        { group: 'Paint', duration: 60, family: FAMILY },
        { outside: true, duration: 80, name: VENDOR },
      ],
    },
  ],
};

async function openReport(given, options, warnings = []) {
  const { path, run, write } = workspace();
  write('shop.json', given);
  run('plan', 'shop.json', '--iterations', '1', '--threads', '1', '--out', 'out');
  const file = path('out/report.html');
  const text = readFileSync(file, 'utf8');
  writeFileSync(file, text.replace('"plan":{', `"plan":{"warnings":${JSON.stringify(warnings)},`));
  return open(file, options);
}

const legend = (page) => page.getByRole('list', { name: 'Legend' }).getByRole('listitem').allTextContents();

/** Every tooltip that shows as the pointer sweeps the chart. */
const tooltips = (page) =>
  page.locator('canvas').evaluate(async (canvas) => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const seen = new Set();
    for (let y = 45; y < height; y += 26) {
      for (let x = 0; x < width; x += 20) {
        canvas.dispatchEvent(new MouseEvent('mousemove', { clientX: left + x, clientY: top + y }));
        await Promise.resolve();
        seen.add(document.querySelector('[role=tooltip]')?.textContent);
      }
    }
    return [...seen].join('\n');
  });

test("a real shop's chart tells each kind of time apart, and its names stay text", async () => {
  const page = await openReport(shop);
  expect(await legend(page)).toEqual(
    expect.arrayContaining(['Changeover', 'Attended', 'Unattended', 'Handover', 'Outside', 'Wait', 'Down']),
  );
  const onMachines = await tooltips(page);
  for (const words of [
    'Ana at M1 Fri 5 Mar 06:00 to Fri 5 Mar 08:00, 2 hHands over to Bo',
    'Takes over from Ana',
    'Unattended at M1 Fri 5 Mar 08:40 to Fri 5 Mar 09:20',
    'Waits after this step Fri 5 Mar 09:20 to Fri 5 Mar 09:50',
    `Changeover to ${FAMILY}: Cy at P1`,
    `${VENDOR}Done outside`,
    'P1: downFri 5 Mar 06:00 to Fri 5 Mar 07:00',
  ]) {
    expect(onMachines).toContain(words);
  }

  await button(page, 'By person').click();
  expect(await legend(page)).toEqual(expect.arrayContaining(['Off shift', 'On leave']));
  expect(await tooltips(page)).toMatch(/Ana: off shift.*Cy: on leave/s);

  await page.getByRole('searchbox').fill(FAMILY);
  expect(await page.locator('#schedule').getByRole('status').textContent()).toBe('1 job:Whole');
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
});

test('a late assembly shows its part and what it waited for, and people and loads are by shift and week', async () => {
  const warnings = [1, 2, 3].map((row) => ({ place: `row ${row}`, message: 'It was guessed.' }));
  const page = await openReport(shop, { viewport: { width: 375, height: 700 } }, warnings);
  expect(await page.locator('.warnings p:visible').count()).toBe(1);
  await page.getByText('2 more warnings').click();
  expect(await page.locator('.warnings p:visible').count()).toBe(3);

  const cells = (selector) => page.locator(selector).first().locator('th, td').allTextContents();
  await button(page.locator('#late'), 'Whole').click();
  expect(await page.getByRole('list', { name: 'Its parts' }).textContent()).toBe(
    'Needs Part, complete Fri 5 Mar 09:50',
  );
  expect(await page.locator('#route tbody').textContent()).toContain(`changeover to ${FAMILY}, 30 min`);
  expect((await cells('#route tbody tr')).slice(-2)).toEqual(['3 h 50 min', 'Its part Part']);
  expect(await legend(page)).toContain('Part of an assembly');

  for (const id of ['who', 'loads', 'jobs', 'lists']) await page.locator(`#${id} summary`).first().click();
  expect(await cells('#who tr.shift')).toEqual([`${EARLY} Mon, Fri 06:00–08:00`, '1', '0']);
  // On Friday the mill's two people have 4 h, and on Monday the plan ends after 2 h 10 min.
  expect(await cells('#loads tbody tr')).toEqual(['Mill', '43%2.7 of 6.2 h', '67%2.7 of 4 h', '0%0 of 2.2 h']);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  expect(await page.locator('img').count()).toBe(0);

  await button(page.locator('#route'), 'Part').click();
  expect(await page.getByRole('list', { name: 'Its assemblies' }).textContent()).toBe('Goes into Whole');
  await button(page, 'Show all jobs').click();
  expect(await page.locator('#route').count()).toBe(0);
});

test('an overload is pictured against the hours, and a chosen job keeps only its rows', async () => {
  const machines = Array.from({ length: 30 }, (_, i) => `M${i + 1}`);
  const page = await openReport({
    calendar: shop.calendar,
    machineGroups: [{ id: 'Mill', machines }],
    workerGroups: shop.workerGroups.slice(0, 1),
    jobs: [1, 2, 3].map((j) => ({ id: `J${j}`, due: 240, operations: [{ group: 'Mill', duration: 60 }] })),
  });
  expect(await page.locator('#why svg').getAttribute('aria-label')).toBe(
    'By Fri 5 Mar 10:00, 3 h of work is due and there is room for 2 h.',
  );

  const height = async () => (await page.locator('canvas').boundingBox()).height;
  const whole = await height();
  await page.locator('#late button').click();
  expect(await height()).toBeLessThan(whole / 4);
  await page.locator('#late button').click();
  expect(await height()).toBe(whole);
});
