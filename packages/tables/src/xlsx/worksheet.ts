import {
  formatDate,
  formatValue,
  millisecondsOf,
  reportChangeOfClocks,
  toWallClock,
  truncate,
  valueTypeOf,
  yearOf,
  type Context,
  type Item,
  type Place,
  type Value,
} from '@listport/core/adapter-kit';
import {
  element,
  encodeName,
  inNamespace,
  tagsOf,
  XML_DECLARATION,
  xmlWriter,
  type XmlElement,
  type XmlNode,
} from '@listport/xml';
import { cellsOf, type Sheet } from '../sheet/write.js';
import { columnLetters, FIRST_TRUE_DAY, MOST, serialOf, SPREADSHEET } from './format.js';
import { STYLE } from './styles.js';

const ESCAPED = /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const MAY_NEED_ESCAPES = /[^\t\n -\ud7ff]|_x/i;

/** `element` tidies what it is given, which a million cells have no need of. */
const bare = (name: string, child: XmlNode): XmlElement => ({ name, attributes: {}, children: [child] });

function textCell(r: string, text: string, style: number): XmlElement {
  const held = bare('t', MAY_NEED_ESCAPES.test(text) ? encodeName(text, ESCAPED) : text);
  if (text.includes('\n') || text.trim().length < text.length) held.attributes['xml:space'] = 'preserve';
  return { name: 'c', attributes: { r, s: String(style), t: 'inlineStr' }, children: [bare('is', held)] };
}

function typedCell(r: string, held: number | string, style?: number, type?: string): XmlElement {
  const attributes: Record<string, string> = { r };
  if (style !== undefined) attributes.s = String(style);
  if (type !== undefined) attributes.t = type;
  return { name: 'c', attributes, children: [bare('v', String(held))] };
}

function cell(r: string, value: Value, place: Place, context: Context): XmlElement {
  const asText = (text: string, cause: string): XmlElement => {
    context.report('field-type-changed', `${cause} are written as text.`, { place, kind: 'warning' });
    return textCell(r, text, STYLE.text);
  };
  switch (value.type) {
    case 'number':
      return typedCell(r, value.value);
    case 'boolean':
      return typedCell(r, Number(value.value), undefined, 'b');
    case 'decimal':
      return value.value.replace(/\D/g, '').replace(/^0+/, '').length > MOST.digits
        ? asText(value.value, `Numbers with more than Excel's ${MOST.digits} digits`)
        : typedCell(r, value.value);
    case 'date': {
      if (value.zone === 'utc') reportChangeOfClocks(value, place, context);
      const wall = toWallClock(value, context.timeZone);
      const serial = serialOf(millisecondsOf(wall));
      if (serial < FIRST_TRUE_DAY || yearOf(wall) > 9999)
        return asText(formatDate(value), "Dates outside Excel's years 1900 to 9999");
      return typedCell(r, serial, value.zone === 'day' ? STYLE.day : STYLE.moment);
    }
    default: {
      const text = formatValue(value);
      if (text.length > MOST.cell)
        context.report('values-changed', `Text is cut at the ${MOST.cell} characters of an Excel cell.`, {
          place,
          remedy: 'CSV and SQLite keep all of it.',
        });
      return textCell(r, truncate(text, MOST.cell), STYLE.text);
    }
  }
}

/** Streams a worksheet with the next `count` items. */
export async function* worksheetText(
  sheet: Sheet,
  items: AsyncIterator<Item>,
  count: number,
  context: Context,
): AsyncGenerator<string> {
  const { columns, list } = sheet;
  const root = inNamespace(SPREADSHEET, element('worksheet'));
  const [start, end] = tagsOf(root);
  const write = xmlWriter({ within: [root] });
  const letters = columns.map((_, index) => columnLetters(index));
  const widths = columns.map(({ header, field }, index) => {
    const least = { dateTime: 20, text: 24, longText: 40, richText: 40 }[valueTypeOf(field) as string] ?? 12;
    return element('col', {
      min: index + 1,
      max: index + 1,
      width: Math.min(Math.max(header.length + 4, least), 60),
      customWidth: 1,
    });
  });
  const frozen = element('pane', { ySplit: 1, topLeftCell: 'A2', activePane: 'bottomLeft', state: 'frozen' });
  const [openData, closeData] = tagsOf(element('sheetData'), { within: [root] });
  yield (
    XML_DECLARATION +
    start +
    write(element('sheetViews', {}, [element('sheetView', { workbookViewId: 0 }, [frozen])])) +
    write(element('cols', {}, widths)) +
    openData
  );
  yield write(
    element(
      'row',
      { r: 1 },
      columns.map(({ header }, index) => textCell(`${letters[index]}1`, header, STYLE.header)),
    ),
  );
  for (let r = 2; r < count + 2; r++) {
    const next = await items.next();
    if (next.done) break;
    const cells = cellsOf(next.value, sheet, context).map(
      (value, index) =>
        value &&
        cell(
          letters[index]! + r,
          value,
          { list: list.title, field: columns[index]?.field.name, item: next.value.id },
          context,
        ),
    );
    yield write(element('row', { r }, cells));
  }
  yield closeData + end;
}
