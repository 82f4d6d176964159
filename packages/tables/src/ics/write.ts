import {
  allLists,
  encodeText,
  listed,
  ListportError,
  outputExtension,
  PathMapper,
  type Context,
  type List,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { calculateColumns, calendarFields } from '@listport/query';
import { calendarText } from './calendar.js';

function chooseCalendars(site: Site, isFile: boolean): List[] {
  const all = allLists(site).filter(calendarFields);
  if (all.length === 0)
    throw new ListportError('unsupported', 'The input has no calendar, and no list with a calendar view.', {
      remedy: 'Write its lists as Excel or CSV.',
    });
  const filled = all.filter(({ items }) => items.count > 0);
  const calendars = isFile && filled.length > 0 ? filled : all;
  if (isFile && calendars.length > 1) {
    const names = listed(calendars.map(({ title }) => title));
    throw new ListportError(
      'list-ambiguous',
      `An .ics file holds one calendar, and there are ${calendars.length}: ${names}.`,
      {
        remedy: 'Choose one with --list, or write a folder with --to ics.',
      },
    );
  }
  return calendars;
}

export async function writeIcs(given: Site, output: Output, context: Context): Promise<void> {
  const isFile = outputExtension(output) === '.ics';
  const site = await calculateColumns()(given, context);
  const calendars = chooseCalendars(site, isFile);
  const paths = new PathMapper();
  for (const list of allLists(site)) {
    const { title } = list;
    if (calendars.includes(list)) {
      const chunks = encodeText(calendarText(site, list, context));
      await (isFile ? output.writeFile(chunks) : output.writeMember(paths.file('', `${title}.ics`), chunks));
    } else {
      const subject = `the list "${title}", which has no events`;
      context.report('lists-dropped', `Not written: ${subject}.`, { place: { list: title }, noun: 'list', subject });
    }
  }
}
