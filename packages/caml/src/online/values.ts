// The values that SharePoint Online takes, and the one column that cannot give way to those that it does not.
import {
  entryOf,
  formatValue,
  mapItems,
  textValue,
  truncate,
  UniqueNames,
  yearOf,
  type Context,
  type DateValue,
  type Field,
  type ItemVersion,
  type List,
} from '@listport/core/adapter-kit';
import { LONGEST_TEXT } from '../complete/fields.js';

const YEARS = { first: 1900, last: 8900 };
const READ_AS_TEXT = ['text', 'longText', 'integer', 'number', 'decimal'];

/** Says whether a column of dates takes a date. */
export function isOnlineDate(date: DateValue): boolean {
  return yearOf(date) >= YEARS.first && yearOf(date) <= YEARS.last;
}

/** Says whether a column of links takes an address. */
export function isOnlineAddress(address: string): boolean {
  return /^(\/|\\\\|(https?|ftp|file|mailto|news|nntp|tel|onenote):)/i.test(address) && address.length <= LONGEST_TEXT;
}

const titleIn = ({ values }: ItemVersion): string => formatValue(entryOf(values, 'Title'));
const asLine = (text: string): string => truncate(text.replace(/\s*[\r\n]\s*/g, ' '), LONGEST_TEXT);

/** Every list has Title, as one line of text that views and lookups show. What does not fit gets a column beside it. */
export async function withFittingTitles(list: List, context: Context): Promise<List> {
  const title = list.fields.find(({ name, type, shows }) => name === 'Title' && !shows && READ_AS_TEXT.includes(type));
  if (!title) return list;
  let count = 0;
  for await (const item of list.items)
    if ([item, ...(item.versions ?? [])].map(titleIn).some((text) => asLine(text) !== text)) count++;
  if (count === 0 && title.type === 'text') return list;

  const place = { list: list.title, field: title.name };
  const whole: Field = {
    name: new UniqueNames(list.fields.map(({ name }) => name)).claim(
      'Title_Whole',
      (attempt) => `Title_Whole${attempt}`,
    ),
    title: `${title.title} (whole)`,
    type: 'longText',
  };
  const message =
    count > 0
      ? `"${title.title}" is cut to one line of ${LONGEST_TEXT} characters. The column "${whole.title}" has the values that were cut.`
      : `"${title.title}" is text, as on every list.`;
  context.report('values-changed', message, { place, count: count || 1, kind: count > 0 ? 'warning' : 'note' });
  if (title.type !== 'text') context.report('field-type-changed', `"${title.title}" is one line of text.`, { place });
  const fit = <T extends ItemVersion>(state: T): T => {
    const text = titleIn(state);
    if (text === '') return state;
    const beside = asLine(text) === text ? {} : { [whole.name]: textValue(text) };
    return { ...state, values: { ...state.values, Title: textValue(asLine(text)), ...beside } };
  };
  const line = { ...title, type: 'text', maxLength: undefined } as const;
  return {
    ...list,
    fields: [...list.fields.map((field) => (field === title ? line : field)), ...(count > 0 ? [whole] : [])],
    items: mapItems(list.items, (item) => ({ ...fit(item), versions: item.versions?.map(fit) })),
  };
}
