import {
  carry,
  fromBase64,
  ListportError,
  parseDate,
  Spool,
  storedContent,
  toBase64,
  type Attachment,
  type Context,
  type Member,
} from '@listport/core/adapter-kit';
import { readXmlPart } from '@listport/archive';
import { childOf, childrenOf, positionOf, textOf, type XmlElement } from '@listport/xml';
import { attachmentHeader, headerLength } from '@listport/access';
import { ACCDT } from '../format/native.js';
import type { Row } from '../format/tables.js';

function takeFile(cell: XmlElement, data: XmlElement, context: Context): Attachment {
  const name = textOf(childOf(cell, 'FileName')) || 'file';
  const bytes = fromBase64(textOf(data));
  if (!bytes)
    throw new ListportError('content-invalid', `The attachment "${name}" is not base64.`, {
      place: positionOf(data),
      remedy: 'Unzip the template, and correct or remove that FileData.',
    });
  data.children = [];
  const length = headerLength(bytes);
  const file = {
    name,
    content: storedContent([context.scratch.put(bytes.subarray(length))], bytes.length - length),
    modified: parseDate(textOf(childOf(cell, 'FileTimeStamp')) ?? '', 'utc'),
  };
  const header = toBase64(bytes.subarray(0, length));
  return carry<Attachment>(file, ACCDT, header === toBase64(attachmentHeader(name)) ? {} : { header });
}

/** Streams the rows of a data part into a spool for each table, by its element name, and returns the rest of the part. */
export async function spoolRows(
  member: Member,
  context: Context,
  positions: boolean = false,
): Promise<{ root: XmlElement; rows: Map<string, Spool<Row>> }> {
  const rows = new Map<string, Spool<Row>>();
  const take = (element: XmlElement, ancestors: readonly XmlElement[]): boolean => {
    const depth = ancestors.length - 1 - ancestors.findIndex(({ name }) => name === 'dataroot');
    // An export of related tables nests their rows.
    const isNestedRow =
      depth > 0 &&
      depth < ancestors.length &&
      childrenOf(element).some(({ name }) => !/^(Value$|File[A-Z])/.test(name));
    if (depth !== 0 && !isNestedRow) return false;
    const files = childrenOf(element).flatMap((cell) => {
      const data =
        cell.children.length > 0 && typeof cell.children[0] !== 'string' ? childOf(cell, 'FileData') : undefined;
      return data ? [{ column: cell.name, file: takeFile(cell, data, context) }] : [];
    });
    if (!rows.has(element.name))
      rows.set(element.name, new Spool<Row>(context.scratch, { holdsContent: (row) => row.files !== undefined }));
    rows
      .get(element.name)!
      .add({ element, line: positionOf(element).line, files: files.length > 0 ? files : undefined });
    return true;
  };
  return { root: await readXmlPart(member, context, { take, positions }), rows };
}

/** Returns the text of each value of a column in a row: one at most, unless the column repeats. */
export function cellTexts({ element }: Row, column: string): string[] {
  return childrenOf(element, column).map((cell) => textOf(childOf(cell, 'Value') ?? cell));
}
