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
  xmlTemplate,
  xmlWriter,
  type AttributeValues,
  type XmlElement,
} from '@listport/xml';
import { cellsOf, type Sheet } from '../sheet/write.js';
import { columnLetters, FIRST_TRUE_DAY, MOST, serialOf, SPREADSHEET } from './format.js';
import { STYLE } from './styles.js';

const CHARACTERS_AT_ONCE = 1 << 15;
const ESCAPED = /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const MAY_NEED_ESCAPES = /[^\t\n -\ud7ff]|_x/i;

/** Writes a cell, given its address and what it holds. */
type CellWriter = (r: string, held: string) => string;

const cellTemplate = (attributes: AttributeValues, content: (held: string) => XmlElement): CellWriter =>
  xmlTemplate((r, held) => element('c', { r, ...attributes }, [content(held)]));
const typedCell = (attributes: AttributeValues): CellWriter =>
  cellTemplate(attributes, (held) => element('v', {}, [held]));
const [numberCell, yesNoCell] = [typedCell({}), typedCell({ t: 'b' })];
const [dayCell, momentCell] = [typedCell({ s: STYLE.day }), typedCell({ s: STYLE.moment })];
const [textCell, headerCell] = [styledText(STYLE.text), styledText(STYLE.header)];

function styledText(s: number): CellWriter {
  const [plain, spaced] = [{}, { 'xml:space': 'preserve' }].map((space) =>
    cellTemplate({ s, t: 'inlineStr' }, (held) => element('is', {}, [element('t', space, [held])])),
  ) as [CellWriter, CellWriter];
  return (r, text) =>
    (text.includes('\n') || text.trim().length < text.length ? spaced : plain)(
      r,
      MAY_NEED_ESCAPES.test(text) ? encodeName(text, ESCAPED) : text,
    );
}

function cell(r: string, value: Value, place: Place, context: Context): string {
  const asText = (text: string, cause: string): string => {
    context.report('field-type-changed', `${cause} are written as text.`, { place, kind: 'warning' });
    return textCell(r, text);
  };
  switch (value.type) {
    case 'number':
      return numberCell(r, String(value.value));
    case 'boolean':
      return yesNoCell(r, value.value ? '1' : '0');
    case 'decimal':
      return value.value.replace(/\D/g, '').replace(/^0+/, '').length > MOST.digits
        ? asText(value.value, `Numbers with more than Excel's ${MOST.digits} digits`)
        : numberCell(r, value.value);
    case 'date': {
      if (value.zone === 'utc') reportChangeOfClocks(value, place, context);
      const wall = toWallClock(value, context.timeZone);
      const serial = serialOf(millisecondsOf(wall));
      if (serial < FIRST_TRUE_DAY || yearOf(wall) > 9999)
        return asText(formatDate(value), "Dates outside Excel's years 1900 to 9999");
      return (value.zone === 'day' ? dayCell : momentCell)(r, String(serial));
    }
    default: {
      const text = formatValue(value);
      if (text.length > MOST.cell)
        context.report('values-changed', `Text is cut at the ${MOST.cell} characters of an Excel cell.`, {
          place,
          remedy: 'CSV and SQLite keep all of it.',
        });
      return textCell(r, truncate(text, MOST.cell));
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
  const row = (r: number, cells: string): string => {
    const [open, close] = tagsOf(element('row', { r }));
    return open + cells + close;
  };
  let text = row(1, columns.map(({ header }, index) => headerCell(`${letters[index]}1`, header)).join(''));
  for (let r = 2; r < count + 2; r++) {
    const next = await items.next();
    if (next.done) break;
    const [values, number] = [cellsOf(next.value, sheet, context), String(r)];
    let cells = '';
    for (const [index, value] of values.entries()) {
      const place = { list: list.title, field: columns[index]?.field.name, item: next.value.id };
      if (value) cells += cell(letters[index]! + number, value, place, context);
    }
    text += row(r, cells);
    if (text.length < CHARACTERS_AT_ONCE) continue;
    yield text;
    text = '';
  }
  yield text + closeData + end;
}
