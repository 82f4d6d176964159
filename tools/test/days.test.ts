import { describe, expect, test } from 'vitest';
import { createSite, createWeb, formatValue, SiteValues, zoneOffset } from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/caml';
import { timeZoneFromId, timeZoneId } from '@listport/caml/embedding';
import { corpus, corpusTest, listport, succeed, temporary, testWith } from '#test/outside';
import { casePath } from '#test/packages';
import { all, convertFile, convertInMemory, listOf, open, save, siteOf, textInput } from '#test/sites';
import { columnOf, tableOf } from '#test/tables';

const STOCKHOLM = casePath('sharepoint/stockholm-date-only.cmp');
const ALL_DAY = casePath('sharepoint/all-day-event.cmp');
const utc = (value) => ({ type: 'date', value, zone: 'utc' });

async function daysOf(moments, { webZone, timeZone } = {}) {
  const list = listOf(
    'L',
    [{ name: 'Day', type: 'date' }],
    moments.map((moment) => ({ Day: utc(moment) })),
  );
  const { input } = await save(createSite(createWeb({ lists: [list], timeZone: webZone })), 'a.json');
  const { rows, diagnostics } = await tableOf(input, { timeZone });
  return { days: rows.map(({ Day }) => Day), told: diagnostics.filter(({ code }) => code.startsWith('day-')) };
}

describe('a date-only value', () => {
  test("is a day in its web's zone, and other times stay as they are", async () => {
    const { rows, diagnostics } = await tableOf(STOCKHOLM);
    expect(rows).toMatchObject([{ Day: '2024-07-07', When: '2024-07-06T22:30:00Z' }, { Day: '2024-01-07' }]);
    expect(diagnostics.filter(({ code }) => code.startsWith('day-'))).toEqual([]);
  });

  test("is a day in the given zone before the web's, with a warning if it is no midnight there", async () => {
    const { days, told } = await daysOf(['2024-07-06T22:00:00'], { webZone: 'Europe/Berlin', timeZone: 'UTC' });
    expect([days, told]).toMatchObject([['2024-07-06'], [{ code: 'day-ambiguous' }]]);
  });

  test("stays in its own web's zone when inputs merge", async () => {
    expect(await columnOf([ALL_DAY, STOCKHOLM], 'Day', { list: 'Log' })).toEqual(['2024-07-07', '2024-01-07']);
  });

  test('is the nearest midnight where no zone is known, and the offsets are told once', async () => {
    expect(await daysOf(['2024-07-06T22:00:00', '2024-01-06T23:00:00', '2024-01-06T05:00:00'])).toMatchObject({
      days: ['2024-07-07', '2024-01-07', '2024-01-06'],
      told: [{ kind: 'note', message: expect.stringContaining('UTC-05:00, UTC+01:00, UTC+02:00') }],
    });
  });

  test.each([
    ['2024-01-06T10:00:00', '2024-01-06'],
    ['2024-01-06T11:00:00', '2024-01-06'],
    ['2024-07-06T12:00:00', '2024-07-07'],
    ['2024-07-06T15:31:07', '2024-07-06T15:31:07Z'],
  ])('%s could be either day', async (moment, day) => {
    const { days, told } = await daysOf([moment]);
    expect([days, told[0]]).toMatchObject([[day], { kind: 'warning', remedy: expect.stringContaining('--timezone') }]);
  });

  test("follows a zone's present rules in a year that had others", async () => {
    expect(await daysOf(['1975-06-30T22:00:00'], { webZone: 'Europe/Berlin' })).toEqual({
      days: ['1975-07-01'],
      told: [],
    });
  });

  test.each(['a.xlsx', 'a.accdt', 'a.stp', 'a.wsp', 'a.cmp', 'a.json'])('is the same day after %s', async (name) => {
    expect(await columnOf((await convertInMemory(STOCKHOLM, name)).input, 'Day')).toEqual(['2024-07-07', '2024-01-07']);
  });

  test('that is written in a zone is the same day in the web that is written with it', async () => {
    const list = listOf(
      'L',
      [{ name: 'Day', type: 'date' }],
      [{ Day: { type: 'date', value: '2024-07-07', zone: 'day' } }],
    );
    const site = createSite(createWeb({ lists: [list], webs: [createWeb({ url: '/sub' })] }));
    const { input } = await save(site, 'a.cmp', { timeZone: 'Europe/Madrid' });
    expect([(await open(input)).site.web.timeZone, await columnOf(input, 'Day')]).toEqual([
      'Europe/Paris',
      ['2024-07-07'],
    ]);
  });

  testWith('sqlite3')('is a day in SQLite', async () => {
    const path = temporary()('a.sqlite');
    await convertFile(STOCKHOLM, path);
    expect(succeed('sqlite3', [path, 'select Day from Log'])).toBe('2024-07-07\n2024-01-07\n');
  });

  corpusTest('of a real template is the day that was typed', async () => {
    expect((await columnOf(corpus('caml/Vouchers2016.stp'), 'Date')).sort()).toEqual([
      '2017-10-18',
      '2018-06-20',
      '2018-09-11',
    ]);
  });
});

test.each([
  ['Day', '2024-07-07', []],
  ['When', '2024-07-07', []],
  ['Day', '<Today/>', ['--now', '2024-07-07T23:30:00']],
])('a query for %s on %s sees the day of the web', (field, day, flags) => {
  const caml = `<Where><Eq><FieldRef Name="${field}"/><Value Type="DateTime">${day}</Value></Eq></Where>`;
  const { stdout } = listport('query', STOCKHOLM, '--list', 'Log', '--caml', caml, '--format', 'json', ...flags);
  expect(JSON.parse(stdout)).toMatchObject([{ ID: 1, Day: '2024-07-07' }]);
});

test.each([undefined, 'Europe/Berlin'])('a formula sees the same day, in the web zone %s', async (timeZone) => {
  const fields = [
    { name: 'Day', type: 'date' },
    { name: 'Number', type: 'calculated', result: 'number', formula: '=DAY([Day])' },
  ];
  const site = createSite(createWeb({ timeZone, lists: [listOf('L', fields, [{ Day: utc('2024-07-06T22:00:00') }])] }));
  const calculated = await calculateColumns()(site, (await open(STOCKHOLM)).context);
  expect((await all(calculated.web.lists[0].items))[0].values.Number.value).toBe(7);
});

describe.each(['America/Los_Angeles', 'Pacific/Auckland'])('in %s, an all-day event', (timeZone) => {
  const times = async (input) =>
    (await tableOf(input, { timeZone })).rows.map((row) => [row['Start Time'], row['End Time']]);

  test('stays on its day', async () => {
    expect(await times(ALL_DAY)).toEqual([['2024-07-04T00:00:00', '2024-07-04T23:59:00']]);
  });

  test('stays on its day through Access, beside an event with times', async () => {
    const { site, lists } = await open(ALL_DAY);
    const timed = { id: 2, values: { EventDate: utc('2024-07-04T20:00:00'), EndDate: utc('2024-07-04T21:00:00') } };
    site.web.lists = [listOf('Calendar', lists[0].fields, [...(await all(lists[0].items)), timed])];
    const access = await save(site, 'a.accdt', { timeZone });
    const back = await open((await convertInMemory(access.input, 'a.cmp', { timeZone })).input);
    const read = new SiteValues(back.site).stored(
      back.lists[0],
      back.lists[0].fields.find(({ name }) => name === 'EventDate'),
    );
    expect((await all(back.lists[0].items)).map((item) => formatValue(read(item)))).toEqual([
      '2024-07-04T00:00:00',
      '2024-07-04T20:00:00Z',
    ]);
  });
});

describe('the hour at the end of summer time is reported', () => {
  const timeZone = 'Europe/Berlin';
  const warnings = ({ diagnostics }) => diagnostics.filter(({ message }) => message.includes('summer time'));

  test.each(['a.xlsx', 'a.accdt'])('where %s has only the time on the clock', async (name) => {
    const moments = ['2024-10-27T01:30:00', '2024-10-27T02:30:00'].map((moment) => ({ When: utc(moment) }));
    const site = siteOf(listOf('L', [{ name: 'When', type: 'dateTime' }], moments));
    expect(warnings(await save(site, name, { timeZone }))).toMatchObject([{ kind: 'warning', place: { item: 1 } }]);
    expect(warnings(await save(site, 'a.csv', { timeZone }))).toEqual([]);
  });

  test('where a time on the clock becomes a moment, and so is the hour that is skipped', async () => {
    const input = textInput('a.csv', 'When\n2024-10-27 02:30\n2024-03-31 02:30\n2024-10-27 03:30\n');
    expect(warnings(await convertInMemory(input, 'a.cmp', { timeZone })).map(({ place }) => place.item)).toEqual([
      1, 2,
    ]);
  });
});

test("each of SharePoint's zone numbers names a zone that leads back to it", () => {
  const ids = Array.from({ length: 120 }, (_, id) => id).filter((id) => timeZoneFromId(String(id)));
  expect(ids.map((id) => timeZoneId(timeZoneFromId(String(id))))).toEqual(ids);
  expect(ids.filter((id) => Number.isFinite(zoneOffset(timeZoneFromId(String(id)), 0))).length).toBeGreaterThan(85);
});

corpusTest('a site template states its zone', async () => {
  expect((await open(corpus('caml/Contoso.wsp'))).site.web.timeZone).toBe('America/Los_Angeles');
});
