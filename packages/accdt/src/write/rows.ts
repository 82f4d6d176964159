import {
  extensionOf,
  fromBase64,
  streamBase64,
  toUtc,
  truncate,
  type Attachment,
  type Item,
  type Items,
} from '@listport/core';
import {
  childOf,
  childrenOf,
  element,
  tagsOf,
  textElement,
  XML_DECLARATION,
  xmlWriter,
  type XmlElement,
} from '@listport/xml';
import { attachmentHeader } from '../format/file-data.js';
import { JET_TYPES, LONGEST_TEXT } from '../format/jet-types.js';
import { accessNative, residues } from '../format/native.js';
import type { ColumnPlan, TablePlan } from './plan.js';
import { storedValues } from './profile.js';
import { dataElement } from './tables.js';

function filesIn(item: Item, column: ColumnPlan, plan: TablePlan): Attachment[] {
  if (column.isFile) return item.file ? [item.file] : [];
  const holders = plan.columns.filter(({ field, isFile }) => field.type === 'attachments' && !isFile);
  return (
    item.attachments?.filter(
      (file) => (holders.find(({ field }) => field.name === file.field) ?? holders[0]) === column,
    ) ?? []
  );
}

function fileElement({ name, modified }: Attachment, column: ColumnPlan, { timeZone }: TablePlan): XmlElement {
  const stamp = modified && JET_TYPES.datetime.encode(toUtc(modified, timeZone), 'UTC');
  return element(column.element, {}, [
    element('FileData'),
    textElement('FileName', truncate(name, LONGEST_TEXT)),
    textElement('FileTimeStamp', stamp),
    textElement('FileType', extensionOf(name).slice(1)),
  ]);
}

/** Makes the element of a row. The bytes of its files are left out, to be streamed. */
export function rowElement(item: Item, plan: TablePlan): XmlElement {
  const cells = plan.columns.flatMap((column) => {
    if (column.field.type === 'attachments')
      return filesIn(item, column, plan).map((file) => fileElement(file, column, plan));
    const value = column.read(item);
    const repeats = value?.type !== 'terms' && ['choices', 'lookups', 'people'].includes(column.field.type);
    return (value ? storedValues(value, column) : []).map((stored) => {
      const text = JET_TYPES[column.jet].encode(stored, column.timeZone ?? plan.timeZone);
      return element(column.element, {}, [repeats ? element('Value', {}, [text]) : text]);
    });
  });
  return element(plan.element, {}, cells);
}

async function* fileData(file: Attachment): AsyncGenerator<Uint8Array> {
  const header = accessNative(file)?.header;
  yield (header === undefined ? undefined : fromBase64(header)) ?? attachmentHeader(file.name);
  yield* file.content.open();
}

async function* rowWithFiles(
  row: XmlElement,
  item: Item,
  plan: TablePlan,
  write: (given: XmlElement) => string,
): AsyncGenerator<string> {
  const waiting = new Map(
    plan.columns.map((column) => [
      column.element,
      column.field.type === 'attachments' ? filesIn(item, column, plan) : [],
    ]),
  );
  async function* stream(given: XmlElement, file: Attachment | undefined): AsyncGenerator<string> {
    const [start, end] = tagsOf(given);
    yield start;
    if (given.name === 'FileData' && file) yield* streamBase64(fileData(file));
    for (const child of childrenOf(given)) {
      const own = file ?? (childOf(child, 'FileData') && waiting.get(child.name)?.shift());
      yield* own && (!file || child.name === 'FileData') ? stream(child, own) : [write(child)];
    }
    yield end;
  }
  yield* stream(row, undefined);
}

/** Streams the data part of a table. */
export async function* dataText(plan: TablePlan, items: Items): AsyncGenerator<string> {
  const root = residues.restore(plan.list, dataElement(plan), 'data');
  const isBare = root.name === 'dataroot';
  const holder = isBare ? root : (childOf(root, 'dataroot') ?? (items.count > 0 ? element('dataroot') : undefined));
  const [start, end] = isBare ? ['', ''] : tagsOf(root);
  yield `${XML_DECLARATION}${start}\n`;
  for (const child of childrenOf(root))
    if (child !== holder && !isBare) yield `${xmlWriter({ indent: '\t', within: [root] })(child)}\n`;
  if (holder) {
    const [open, close] = tagsOf(holder, { within: isBare ? [] : [root] });
    const [writeRow, writeCell] = [xmlWriter({ indent: '\t', within: [root, holder] }), xmlWriter()];
    yield `\t${open}\n`;
    for await (const item of items) {
      const row = residues.restore(accessNative(plan.list) && item, rowElement(item, plan));
      if (item.file ?? item.attachments) yield* rowWithFiles(row, item, plan, writeCell);
      else yield writeRow(row);
      yield '\n';
    }
    yield `\t${close}\n`;
  }
  yield `${end}\n`;
}
