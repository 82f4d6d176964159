// ical.js reads what is written. The days that it must find are worked out by hand, from a calendar.
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { textValue } from '@listport/core/adapter-kit';
import { allDay, calendarOf, event, intranet, meetings, number, rule } from '#test/intranet';
import { save, siteOf } from '#test/sites';

async function written(rows, timeZone = 'Europe/Berlin') {
  const { output, diagnostics } = await save(siteOf(calendarOf(rows, { timeZone })), 'a.ics');
  const text = new TextDecoder().decode(output.files.get('a.ics'));
  const parts = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
  const events = parts
    .filter((part) => !part.hasProperty('recurrence-id'))
    .map(
      (part) =>
        new ICAL.Event(part, {
          strictExceptions: true,
          exceptions: parts.filter(
            (other) =>
              other.hasProperty('recurrence-id') &&
              other.getFirstPropertyValue('uid') === part.getFirstPropertyValue('uid'),
          ),
        }),
    );
  return { text, events, diagnostics };
}

function occurrences(series, most = 99) {
  const [found, iterator] = [[], series.iterator()];
  for (let next = iterator.next(); next && found.length < most; next = iterator.next())
    found.push(series.getOccurrenceDetails(next));
  return found;
}
const moment = (time) => new Date(time.toUnixTime() * 1000).toISOString().slice(0, 16);

test('a series keeps its hour as the clocks change, without its deleted week and with its moved one', async () => {
  const [series, days] = (await written(meetings())).events;
  expect(
    occurrences(series).map(({ startDate, endDate, item }) => [
      moment(startDate),
      moment(endDate).slice(-5),
      item.summary,
    ]),
  ).toEqual([
    ['2024-03-18T08:00', '09:00', 'Pilots meet'],
    ['2024-03-25T08:00', '09:00', 'Pilots meet'],
    ['2024-04-09T14:00', '15:00', 'Pilots meet late'],
    ['2024-04-15T07:00', '08:00', 'Pilots meet'],
  ]);
  expect([series.location, String(days.startDate), String(days.endDate)]).toEqual([
    'Tower; top floor',
    '2024-05-09',
    '2024-05-13',
  ]);
});

// Each series starts on Wednesday, 3 January 2024.
test.each([
  ['<daily dayFrequency="3"/>', '01-03 01-06 01-09'],
  ['<daily weekday="TRUE"/>', '01-03 01-04 01-05 01-08'],
  ['<weekly mo="TRUE" fr="TRUE" weekFrequency="2"/>', '01-05 01-15 01-19'],
  ['<monthly monthFrequency="1" day="31"/>', '01-31 02-29 03-31 04-30'],
  ['<monthlyByDay tu="TRUE" weekdayOfMonth="first" monthFrequency="2"/>', '03-05 05-07'],
  ['<monthlyByDay weekday="TRUE" weekdayOfMonth="last" monthFrequency="1"/>', '01-31 02-29 03-29'],
  ['<monthlyByDay day="TRUE" weekdayOfMonth="second" monthFrequency="1"/>', '02-02 03-02'],
  ['<yearly yearFrequency="1" month="2" day="29"/>', '02-29 02-28'],
  ['<yearlyByDay yearFrequency="1" th="TRUE" weekdayOfMonth="fourth" month="11"/>', '11-28 11-27'],
])('%s', async (repeat, days) => {
  const { length } = days.split(' ');
  const more = { RecurrenceData: rule(repeat, `<repeatInstances>${length}</repeatInstances>`), Duration: number(60) };
  const [series] = (await written([event('A', '2024-01-03T11:00', '2030-01-01T00:00', more)])).events;
  expect(
    occurrences(series)
      .map(({ startDate }) => String(startDate).slice(5, 10))
      .join(' '),
  ).toBe(days);
});

// ical.js does not apply BYSETPOS to days of the month.
test('the 30th of each month is the last of its days from the 28th to the 30th', async () => {
  const more = { RecurrenceData: rule('<monthly monthFrequency="1" day="30"/>') };
  const { text } = await written([event('A', '2024-01-03T11:00', '2024-01-03T12:00', more)]);
  expect(text).toContain('RRULE:FREQ=MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1\r\n');
});

test('a series ends on its last day, for whole days too', async () => {
  const more = { RecurrenceData: rule('<daily dayFrequency="1"/>', '<windowEnd>2024-01-05T00:00:00Z</windowEnd>') };
  const { events } = await written([
    event('A', '2024-01-03T11:00', '2024-01-05T12:00', more),
    event('B', '2024-01-03T00:00', '2024-01-05T23:59', { ...more, ...allDay }),
  ]);
  expect(
    events.map((series) =>
      occurrences(series)
        .map(({ endDate }) => String(endDate))
        .at(-1),
    ),
  ).toEqual(['2024-01-05T13:00:00', '2024-01-06']);
});

test.each(['America/New_York', 'Australia/Sydney', 'Asia/Kolkata', 'Europe/Moscow'])(
  'the rules of %s give the offsets that it had',
  async (timeZone) => {
    const more = { RecurrenceData: rule('<monthly monthFrequency="1" day="20"/>'), Duration: number(60) };
    const [series] = (await written([event('A', '2005-01-20T12:00', '2005-01-20T12:01', more)], timeZone)).events;
    const clock = new Intl.DateTimeFormat('en', { timeZone, timeStyle: 'short' });
    expect(
      new Set(occurrences(series, 700).map(({ startDate }) => clock.format(startDate.toUnixTime() * 1000))).size,
    ).toBe(1);
  },
);

test("a series' own zone counts where the site states none, and having neither is reported", async () => {
  const [series] = meetings();
  expect((await written([{ ...series, TimeZone: number(13) }], null)).text).toContain(
    'DTSTART;TZID=America/Los_Angeles:20240318T010000',
  );
  expect((await written([series], null)).diagnostics.map(({ code }) => code)).toContain('day-ambiguous');
});

test('text stays text, in lines of 75 bytes', async () => {
  const title = `a;b,c\\d\r\nEND:VEVENT ${'é😀'.repeat(40)}`;
  const more = { Description: textValue('<p>One &amp; two</p><p>three</p>'), Room: textValue('Blue') };
  const { text, events } = await written([event(title, '2024-01-03T11:00', '2024-01-03T12:00', more)]);
  expect([events[0].summary, events[0].description]).toEqual([
    title.replace('\r', ''),
    'One & two\nthree\n\nRoom: Blue',
  ]);
  expect(Math.max(...text.split('\r\n').map((line) => new TextEncoder().encode(line).length))).toBeLessThanOrEqual(75);
});

test('what is no event is reported, and an input with no calendar is refused', async () => {
  const { diagnostics } = await written([{ Title: textValue('Some day') }]);
  expect(diagnostics.find(({ code }) => code === 'items-dropped').message).toContain('1 item with no time');
  expect((await save(intranet(), 'a.ics')).carried).toMatchObject({ lists: 1, items: 4 });
  await expect(save(siteOf(), 'a.ics')).rejects.toThrow('has no calendar');
});
