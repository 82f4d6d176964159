import {
  counted,
  encodeText,
  ListportError,
  truncate,
  UniqueNames,
  type Context,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { opcMembers, xmlPart, zipChunks, type NewPart, type Relationship } from '@listport/archive';
import { element, inNamespace, type XmlElement } from '@listport/xml';
import { sheetsOf } from '../sheet/write.js';
import { MOST, RELATIONSHIPS, SPREADSHEET } from './format.js';
import { stylesElement } from './styles.js';
import { worksheetText } from './worksheet.js';

const WORKBOOK = 'xl/workbook.xml';
const contentType = (name: string): string => `application/vnd.openxmlformats-officedocument.spreadsheetml.${name}+xml`;

/** Excel refuses some characters anywhere in a name, and an apostrophe at either end, also after the name is cut. */
function sheetName(title: string, suffix: string = ''): string {
  const legal = title.replace(/[[\]:*?/\\\p{Cc}\p{Cs}]/gu, '_').trim() || 'Sheet';
  return (truncate(legal, MOST.sheetName - suffix.length).trimEnd() + suffix).replace(/^'|'$/g, '_');
}

export async function writeXlsx(site: Site, output: Output, context: Context): Promise<void> {
  const parts: NewPart[] = [{ ...xmlPart('xl/styles.xml', stylesElement()), contentType: contentType('styles') }];
  const relationships: Relationship[] = [
    { source: '', type: `${RELATIONSHIPS}/officeDocument`, target: WORKBOOK },
    { source: WORKBOOK, type: `${RELATIONSHIPS}/styles`, target: 'xl/styles.xml', id: 'styles' },
  ];
  const entries: XmlElement[] = [];
  // Excel keeps this name for itself.
  const names = new UniqueNames(['History']);
  for await (const sheet of sheetsOf(site, context)) {
    const { title, items: all } = sheet.list;
    const place = { list: title };
    if (sheet.columns.length > MOST.columns)
      throw new ListportError('unsupported', `The list needs more than Excel's ${counted(MOST.columns, 'column')}.`, {
        place,
        remedy: 'Write it as CSV.',
      });
    const items = sheet.items[Symbol.asyncIterator]();
    for (let written = 0; written === 0 || written < all.count; written += MOST.rows - 1) {
      const [name, sheetId] = [
        names.claim(sheetName(title), (attempt) => sheetName(title, ` (${attempt})`)),
        entries.length + 1,
      ];
      if (written > 0)
        context.report(
          'list-split',
          `The list passes Excel's ${counted(MOST.rows, 'row')}, and continues on the sheet "${name}".`,
          { place },
        );
      else if (name !== title) context.report('list-renamed', `The sheet of "${title}" is named "${name}".`, { place });
      const path = `xl/worksheets/sheet${sheetId}.xml`;
      parts.push({
        path,
        contentType: contentType('worksheet'),
        open: () => encodeText(worksheetText(sheet, items, MOST.rows - 1, context)),
      });
      relationships.push({ source: WORKBOOK, type: `${RELATIONSHIPS}/worksheet`, target: path, id: `rId${sheetId}` });
      entries.push(element('sheet', { name, sheetId, 'r:id': `rId${sheetId}` }));
    }
  }
  if (entries.length === 0)
    throw new ListportError('unsupported', 'A workbook needs a sheet, and the input has no list.');
  const workbook = inNamespace(
    SPREADSHEET,
    element('workbook', { 'xmlns:r': RELATIONSHIPS }, [
      element('bookViews', {}, [element('workbookView')]),
      element('sheets', {}, entries),
    ]),
  );
  await output.writeFile(
    zipChunks(
      opcMembers([{ ...xmlPart(WORKBOOK, workbook), contentType: contentType('sheet.main') }, ...parts], relationships),
    ),
  );
}
