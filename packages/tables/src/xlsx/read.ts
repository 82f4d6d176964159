import { ListportError, parseBoolean, type Context, type Input, type Site } from '@listport/core/adapter-kit';
import { OpcPackage, openArchive, readXmlPart } from '@listport/archive';
import { attributeOf, childOf, childrenOf, type XmlElement } from '@listport/xml';
import { ColumnTypes } from '../sheet/column-types.js';
import { Grid } from '../sheet/grid.js';
import { siteOf } from '../sheet/read.js';
import { readCell, readLooks, stringOf } from './cells.js';
import { SheetReader } from './sheet.js';
import { kindOf, UnreadParts } from './unread.js';

export async function readXlsx(input: Input, context: Context): Promise<Site> {
  const opc = await OpcPackage.open(await openArchive(input, context), context);
  const unread = new UnreadParts(opc, context);
  const read = (part: string, take?: (source: XmlElement) => boolean): Promise<XmlElement> => {
    unread.markRead(part);
    return readXmlPart(opc.archive.require(part), context, { take });
  };
  const related = (source: string, kind: string): string | undefined =>
    opc.from(source).find((link) => kindOf(link) === kind)?.target;
  const main = related('', 'officeDocument');
  if (main === undefined) throw new ListportError('content-invalid', 'The package has no workbook.');
  const workbook = await read(main);
  const [stringsPart, stylesPart] = [related(main, 'sharedStrings'), related(main, 'styles')];
  const strings: string[] = [];
  if (stringsPart) await read(stringsPart, (source) => source.name === 'si' && strings.push(stringOf(source)) > 0);
  const looks = readLooks(stylesPart ? await read(stylesPart) : undefined);
  const isSet = (owner: string, name: string): boolean =>
    parseBoolean(attributeOf(childOf(workbook, owner), name)) === true;
  const counts1904 = isSet('workbookPr', 'date1904');

  const types = new ColumnTypes(context);
  const grids: Grid[] = [];
  for (const sheet of childrenOf(childOf(workbook, 'sheets'))) {
    const link = opc.from(main).find(({ id }) => id === attributeOf(sheet, 'id'));
    const place = { file: input.name, part: sheet.attributes.name };
    const grid = new Grid(sheet.attributes.name ?? 'Sheet', place, types, context);
    grid.hidden = /hidden/i.test(sheet.attributes.state ?? '') || undefined;
    const reader = new SheetReader(grid, (source) => readCell(source, strings, looks, counts1904), context);
    if (link && kindOf(link) === 'worksheet') await read(link.target, (source) => reader.take(source));
    await reader.finish(isSet('calcPr', 'fullCalcOnLoad'));
    if (link) unread.reportSheet(link.target, grid.place);
    if (!grid.isEmpty) grids.push(grid);
  }
  types.checkTitles(input.name);
  unread.reportRest({ file: input.name });
  return siteOf(grids, context);
}
