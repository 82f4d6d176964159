import {
  allLists,
  baseName,
  batchesOf,
  encodeText,
  ListportError,
  outputExtension,
  PathMapper,
  type Context,
  type List,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import { isHistory, withHistories } from '../sheet/history.js';
import { cellsOf, sheetsOf, type Sheet } from '../sheet/write.js';
import { csvLine } from './cells.js';

async function* lines(sheet: Sheet, context: Context): AsyncGenerator<string> {
  // Without the byte-order mark, Excel reads UTF-8 as the machine's code page.
  yield `\ufeff${csvLine(sheet.columns.map(({ header }) => header))}`;
  for await (const batch of batchesOf(sheet.items))
    yield batch.map((item) => csvLine(cellsOf(item, sheet, context), context.timeZone)).join('');
}

async function* filesOf(site: Site, context: Context): AsyncGenerator<[list: List, lines: AsyncIterable<string>]> {
  if (!context.options.listSchema) {
    for await (const sheet of sheetsOf(site, context)) yield [sheet.list, lines(sheet, context)];
    return;
  }
  const { linesWithSchema } = await import('./list-schema.js');
  const calculated = await calculateColumns()(await withHistories(site, context), context);
  for (const list of allLists(calculated)) yield [list, linesWithSchema(list, calculated, context)];
}

export async function writeCsv(site: Site, output: Output, context: Context): Promise<void> {
  const isFile = outputExtension(output) === '.csv';
  const { length } = allLists(site);
  if (isFile && length !== 1) {
    throw new ListportError('list-ambiguous', `A CSV file holds one list, and there are ${length}.`, {
      remedy: 'Choose one with --list, or write a folder with --to csv.',
    });
  }
  if (!isFile) await output.makeFolder('');
  const paths = new PathMapper();
  const own = baseName(output.name);
  for await (const [list, text] of filesOf(site, context)) {
    const { title } = list;
    const sibling = isFile && isHistory(list) ? own.replace(/(?=\.csv$)/i, ' Versions') : undefined;
    const name = isFile ? (sibling ?? own) : paths.file('', `${title}.csv`);
    if (name !== `${title}.csv`)
      context.report('list-renamed', `"${title}" is written as ${name}.`, {
        place: { list: title },
        kind: isFile ? 'note' : undefined,
      });
    const chunks = encodeText(text);
    await (isFile ? output.writeFile(chunks, sibling) : output.writeMember(name, chunks));
  }
}
