import { contentOf, textValue } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { listOf } from './sites.js';

export const at = (value, zone = 'utc') => ({ type: 'date', value: value.length === 16 ? `${value}:00` : value, zone });
export const number = (value) => ({ type: 'number', value });
const flag = (value) => ({ type: 'boolean', value });

export const rule = (repeat, end = '<repeatForever>FALSE</repeatForever>', firstDay = 'su') =>
  textValue(
    `<recurrence><rule><firstDayOfWeek>${firstDay}</firstDayOfWeek><repeat>${repeat}</repeat>${end}</rule></recurrence>`,
  );

export const event = (title, start, end, more = {}) => ({
  Title: textValue(title),
  EventDate: at(start),
  EndDate: at(end),
  ...more,
});
export const allDay = { fAllDayEvent: flag(true) };

export function calendarOf(rows, more = {}) {
  const hidden = {
    EventType: 'integer',
    MasterSeriesItemID: 'integer',
    RecurrenceID: 'dateTime',
    RecurrenceData: 'longText',
    Duration: 'integer',
    TimeZone: 'integer',
  };
  const fields = [
    ...Object.entries({ Title: 'text', Location: 'text', Description: 'richText', Room: 'text' }).map(
      ([name, type]) => ({ name, type }),
    ),
    { name: 'EventDate', title: 'Start Time', type: 'dateTime' },
    { name: 'EndDate', title: 'End Time', type: 'dateTime' },
    { name: 'fAllDayEvent', title: 'All Day Event', type: 'boolean' },
    ...Object.entries(hidden).map(([name, type]) => ({ name, type, hidden: true })),
  ];
  return listOf('Calendar', fields, rows, { template: 106, ...more });
}

/** A weekly meeting in Berlin across the change of the clocks, with one week deleted and one moved. */
export const meetings = () => [
  event('Pilots meet', '2024-03-18T08:00', '2024-04-15T08:00', {
    RecurrenceData: rule('<weekly mo="TRUE" weekFrequency="1"/>', '<repeatInstances>5</repeatInstances>'),
    Duration: number(3600),
    Location: textValue('Tower; top floor'),
  }),
  event('Deleted: Pilots meet', '2024-04-01T07:00', '2024-04-01T08:00', {
    EventType: number(3),
    MasterSeriesItemID: number(1),
    RecurrenceID: at('2024-04-01T07:00'),
  }),
  event('Pilots meet late', '2024-04-09T14:00', '2024-04-09T15:00', {
    EventType: number(4),
    MasterSeriesItemID: number(1),
    RecurrenceID: at('2024-04-08T07:00'),
  }),
  event('Harbour days', '2024-05-09T00:00', '2024-05-12T23:59', allDay),
];

function pages() {
  const page = (id, name, html) => ({
    id,
    values: { WikiField: textValue(html) },
    file: { name, content: contentOf('<%@ Page %>') },
  });
  const home = `<div class="ExternalClass"><h1>Welcome aboard</h1><p style="color:red">Read <a href="Safety%20rules.aspx">the rules</a>,
    <a href="https://sharepoint.example/sites/harbour/Documents/Quay%20tender/Brief.txt">the brief</a>,
    <a href="/sites/harbour/Lists/Projects/DispForm.aspx?ID=1">a project</a> and <a href="https://example.org/tides">the tides</a>.</p>
    <img src="/sites/harbour/Documents/Quay%20tender/Drawings/Secci%C3%B3n%201.png" alt="The quay"><img src="https://example.org/far.png"></div>`;
  const rows = [page(1, 'Home.aspx', home), page(2, 'Safety rules.aspx', '<p>Wear a lifejacket on the pontoon.</p>')];
  return listOf('Site Pages', [{ name: 'WikiField', type: 'richText' }], rows, {
    kind: 'library',
    url: 'SitePages',
    template: 119,
  });
}

function talk() {
  const post = (id, author, text, parent) => ({
    id,
    author,
    created: at(`2024-02-0${id}T10:00`),
    ...(parent ? { folder: 'Parking' } : { isFolder: true, name: 'Parking' }),
    values: {
      Body: textValue(`<p>${text}</p>`),
      ...(parent ? { ParentItemID: number(parent) } : { Title: textValue('Parking') }),
    },
  });
  const fields = [
    { name: 'Title', type: 'text' },
    { name: 'Body', type: 'richText' },
    { name: 'ParentItemID', type: 'integer', hidden: true },
  ];
  const rows = [
    post(1, 1, 'Where do visitors park?'),
    post(2, 2, 'Behind shed 4.', 1),
    post(3, 1, 'Or take the ferry.', 1),
    post(4, 1, 'Which gate is that?', 2),
  ];
  return listOf('Talk', fields, rows, { template: 108 });
}

/** The sample site with a wiki, a discussion and a calendar. */
export function intranet() {
  const site = sampleSite();
  site.web.timeZone = 'Europe/Berlin';
  site.web.lists.push(pages(), talk(), calendarOf(meetings()));
  return site;
}
