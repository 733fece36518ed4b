import { extendedKeys } from '@shopcrew/core-model';
import { expect, test } from 'vitest';
import { readCsvs, refusal, warned } from './support.ts';

const teamsOf = ({ shop }, key) => shop.workerGroups.map((team) => team[key]);
const withHomes = (heading, ana, ben) => ({
  skills: `Worker,${heading},Turning,Milling\nAna,${ana},x,x\nBen,${ben},x,`,
});

test.each(['Home', 'Home group', 'Primary work centre', 'Home dept', 'Stammarbeitsplatz'])(
  'a column "%s" gives each person a home, by a group or one of its machines',
  async (heading) => {
    const reading = await readCsvs(withHomes(heading, 'milling', 'L2'));
    expect([teamsOf(reading, 'home'), warned(reading)]).toEqual([['Milling', 'Turning'], '']);
  },
);

test('a column "Home" that names no group is about something else', async () => {
  const reading = await readCsvs(withHomes('Home', 'Leeds', 'York'));
  expect([teamsOf(reading, 'home'), warned(reading)]).toEqual([[undefined, undefined], '']);
});

test.each([
  ['Milling', '"Ben" has a home in "Milling", but is not trained for it.'],
  ['Turnign', '"Turnign" is no machine group.'],
])('the home %s is refused under our own heading, and warned of under another', async (home, message) => {
  const { problems } = await refusal(readCsvs(withHomes('Home group', 'Turning', home)));
  expect(problems).toMatchObject([{ place: expect.stringMatching(/skills.csv, row 3.*Home group/), message }]);
  const reading = await readCsvs(withHomes('Home department', 'Turning', home));
  expect(teamsOf(reading, 'home')).toEqual(['Turning', undefined]);
  expect(warned(reading)).toContain(`${message} Such a person has no home group.`);
});

test('in a list of skills, any row may name the home, and two rows must agree', async () => {
  const list = (first) => ({ skills: `Worker,Skill,Home\nAna,Turning,${first}\nAna,Milling,Milling` });
  expect(teamsOf(await readCsvs(list('')), 'home')).toEqual(['Milling']);
  expect((await refusal(readCsvs(list('Turning')))).message).toContain('is not what an earlier row says of "Ana"');
});

test.each([
  ['a matrix', 'Worker,Turning,Milling\nAna,3,1\nBen,2,0'],
  ['a list', 'Worker,Skill,Level\nAna,Turning,3\nAna,Milling,1\nBen,Turning,2'],
  ['letters', 'Worker,Turning,Milling\nAna,U,I\nBen,L,'],
  ['halves, which are ranked', 'Worker,Turning,Milling\nAna,4,1.5\nBen,2.5,'],
  ['machines, of which the lowest counts', 'Worker,L1,L2,M1\nAna,3,4,1\nBen,2,2,'],
])('levels are kept from %s, and add no further rule', async (_, skills) => {
  const reading = await readCsvs({ skills });
  expect(teamsOf(reading, 'levels')).toEqual([{ Turning: 3, Milling: 1 }, { Turning: 2 }]);
  expect(extendedKeys(reading.shop)).toEqual([]);
});

test.each(['Ana,1,1\nBen,1,0', 'Ana,80%,x\nBen,x,'])('%j has no levels', async (rows) => {
  const reading = await readCsvs({ skills: `Worker,Turning,Milling\n${rows}` });
  expect(teamsOf(reading, 'levels')).toEqual([undefined, undefined]);
});

test('a least level takes the level and the home with the skill', async () => {
  const skills = 'Worker,Home,Turning,Milling\nAna,Milling,3,1\nBen,Turning,2,';
  const [ana] = (await readCsvs({ skills }, { minLevel: 2 })).shop.workerGroups;
  expect(ana).toEqual({ id: 'Ana', size: 1, skills: ['Turning'], levels: { Turning: 3 } });
});

test('the setting "roster" is plan or shift', async () => {
  expect((await readCsvs({ settings: 'Setting,Value\nRoster,Shift' })).roster).toBe('shift');
  const { problems } = await refusal(readCsvs({ settings: 'Setting,Value\nroster,weekly' }));
  expect(problems).toMatchObject([{ message: '"weekly" is no roster.', suggestion: 'Write plan or shift.' }]);
});
