import { formatValue, type Attachment, type Content } from '@listport/core/adapter-kit';
import { attachedContent } from '../format/attachments.js';
import { inTable } from '../format/damage.js';
import type { LongValue } from '../format/long-values.js';
import { oleFile } from '../format/ole.js';
import type { Row } from '../format/row.js';
import type { StoredTable } from '../format/table.js';
import { codePageReader } from '../format/text.js';

const WESTERN = codePageReader(1252);

/** Bytes are read only when a writer asks, so damage to them shows late. Salvage and `validate` must know it now. */
async function checked(content: Content, { name, pages, context }: StoredTable): Promise<Content> {
  async function* open(): AsyncGenerator<Uint8Array> {
    try {
      yield* content.open();
    } catch (error) {
      throw inTable(error, name, pages.input.name);
    }
  }
  if (context.salvage || context.isValidating) for await (const piece of content.open()) void piece;
  return { size: content.size, open };
}

/** Returns an OLE object as a file, which is named for its column unless it has a name. */
export async function fileOfObject(stored: LongValue, column: string, table: StoredTable): Promise<Attachment> {
  const { name, extension, content } = await oleFile(stored, table.pages.layout.isJet3 ? table.pages.text : WESTERN);
  return { name: name ?? column.replace(/[/\\]/g, '_') + extension, content: await checked(content, table) };
}

/** Returns the file in a row of an attachment column's hidden table. */
export async function fileOfRow(row: Row, table: StoredTable): Promise<Attachment | undefined> {
  const cell = (name: string): ReturnType<Row['cell']> => {
    const column = table.column(name);
    return column && row.cell(column);
  };
  const [data, stated, time] = [cell('FileData'), cell('FileName'), cell('FileTimeStamp')];
  const name = (stated?.type === 'text' && formatValue(stated)) || 'Attachment';
  if (data?.type === 'long')
    return {
      name,
      modified: time?.type === 'date' ? time : undefined,
      content: await checked(await attachedContent(data), table),
    };
  table.context.report(
    'input-skipped',
    `The database names the attachment "${name}" of ${table.name}, and does not hold it.`,
  );
  return undefined;
}
