import {
  extensionOf,
  fromBase64,
  streamBase64,
  toUtc,
  truncate,
  UniqueNames,
  type Attachment,
  type Context,
  type Item,
  type Items,
} from '@listport/core/adapter-kit';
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
import { attachmentHeader, JET_TYPES, LONGEST_TEXT } from '@listport/access';
import { accessNative, sources } from '../format/native.js';
import type { ColumnPlan, TablePlan } from './plan.js';
import { storedValues } from './profile.js';
import { dataElement, restorePart } from './tables.js';

const ROOM_FOR_A_NUMBER = ' (99)'.length;

function filesIn(item: Item, column: ColumnPlan, plan: TablePlan): Attachment[] {
  if (column.isFile) return item.file ? [item.file] : [];
  const holders = plan.columns.filter(({ field, isFile }) => field.type === 'attachments' && !isFile);
  return (
    item.attachments?.filter(
      (file) => (holders.find(({ field }) => field.name === file.field) ?? holders[0]) === column,
    ) ?? []
  );
}

/** Returns the names of the files in one cell. Access wants them short, and different in more than letter case. */
function storedFileNames(files: readonly Attachment[]): string[] {
  const names = new UniqueNames();
  return files.map(({ name }) => {
    if (name.length <= LONGEST_TEXT) return names.claimFile(name);
    const extension = extensionOf(name);
    return names.claimFile(truncate(name, LONGEST_TEXT - ROOM_FOR_A_NUMBER - extension.length) + extension);
  });
}

function fileElements(files: readonly Attachment[], column: ColumnPlan, { timeZone }: TablePlan): XmlElement[] {
  return storedFileNames(files).map((name, index) => {
    const { modified } = files[index]!;
    return element(column.element, {}, [
      element('FileData'),
      textElement('FileName', name),
      textElement('FileTimeStamp', modified && JET_TYPES.datetime.encode(toUtc(modified, timeZone), 'UTC')),
      textElement('FileType', extensionOf(name).slice(1)),
    ]);
  });
}

/** Makes the element of a row. The bytes of its files are left out, to be streamed. */
function rowElement(item: Item, plan: TablePlan): XmlElement {
  const cells: XmlElement[] = [];
  for (const column of plan.columns) {
    const { type } = column.field;
    if (type === 'attachments') cells.push(...fileElements(filesIn(item, column, plan), column, plan));
    const value = type === 'attachments' ? undefined : column.read(item);
    if (!value) continue;
    const repeats = value.type !== 'terms' && (type === 'choices' || type === 'lookups' || type === 'people');
    for (const stored of storedValues(value, column)) {
      const text = JET_TYPES[column.jet].encode(stored, column.timeZone ?? plan.timeZone);
      cells.push(element(column.element, {}, [repeats ? element('Value', {}, [text]) : text]));
    }
  }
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

function reportFileNames(item: Item, plan: TablePlan, context: Context): void {
  for (const column of plan.columns.filter(({ field }) => field.type === 'attachments')) {
    const files = filesIn(item, column, plan);
    for (const [index, stored] of storedFileNames(files).entries()) {
      const name = files[index]?.name;
      if (stored !== name)
        context.report('file-renamed', `"${name}" is now "${stored}".`, {
          place: { list: plan.list.title, item: item.id },
        });
    }
  }
}

/** Streams the data part of a table. */
export async function* dataText(plan: TablePlan, items: Items, context: Context): AsyncGenerator<string> {
  const root = restorePart(plan, 'data', dataElement);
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
      const [generated, table] = [rowElement(item, plan), plan.asRead];
      const row = table ? sources.restore(item, generated, (was) => rowElement(was, table)) : generated;
      if (item.file ?? item.attachments) {
        reportFileNames(item, plan, context);
        yield* rowWithFiles(row, item, plan, writeCell);
      } else yield writeRow(row);
      yield '\n';
    }
    yield `\t${close}\n`;
  }
  yield `${end}\n`;
}
