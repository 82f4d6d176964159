import { ListportError, type Context, type Input, type Site } from '@listport/core';
import { OpcPackage, openArchive, readXmlPart } from '@listport/archive';
import { attributeOf, childOf, childrenOf, type XmlElement } from '@listport/xml';
import { Grid } from '../sheet/grid.js';
import type { Cell } from '../sheet/infer.js';
import { siteOf } from '../sheet/read.js';
import { readCell, readLooks, stringOf } from './cells.js';
import { columnIndex, MOST } from './format.js';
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
  const counts1904 = /^(1|true)$/.test(attributeOf(childOf(workbook, 'workbookPr'), 'date1904') ?? '');

  const grids: Grid[] = [];
  for (const sheet of childrenOf(childOf(workbook, 'sheets'))) {
    const link = opc.from(main).find(({ id }) => id === attributeOf(sheet, 'id'));
    const place = { file: input.name, part: sheet.attributes.name };
    const grid = new Grid(sheet.attributes.name ?? 'Sheet', place, context);
    grid.hidden = /hidden/i.test(sheet.attributes.state ?? '') || undefined;
    let line = 0;
    const takeRow = (row: XmlElement): boolean => {
      if (row.name !== 'row') return false;
      const cells: Cell[] = [];
      line = Number(row.attributes.r) || line + 1;
      for (const source of childrenOf(row, 'c').filter(({ children }) => children.length > 0)) {
        const index =
          source.attributes.r === undefined ? childrenOf(row, 'c').indexOf(source) : columnIndex(source.attributes.r);
        if (index < 0 || index >= MOST.columns)
          throw new ListportError('content-invalid', `"${source.attributes.r}" is not a cell.`, { place });
        while (cells.length < index) cells.push(null);
        cells[index] = readCell(source, strings, looks, counts1904);
        if (childOf(source, 'f'))
          context.report('input-skipped', 'Formulas are read as their last results.', {
            place: { ...place, line },
            kind: childOf(source, 'v') ? 'note' : 'loss',
          });
      }
      grid.add(cells, line);
      return true;
    };
    if (link && kindOf(link) === 'worksheet') await read(link.target, takeRow);
    if (link) unread.reportSheet(link.target, place);
    if (grid.finish().headers?.length) grids.push(grid);
  }
  unread.reportRest({ file: input.name });
  return siteOf(grids, context);
}
