// A template holds its rows inside the XML of their list. The first rows of each list stay in that tree, where each
// keeps its place among comments and other elements. The rest are taken out as they are read, and streamed in as it is
// written, so that a list of any length fits in memory.
import { readXmlPart, type NewMember } from '@listport/archive';
import { encodeText, Spool, type Context, type Member, type Place } from '@listport/core/adapter-kit';
import {
  childOf,
  childrenOf,
  element,
  positionOf,
  setPosition,
  writeDocument,
  xmlWriter,
  type ReadOptions,
  type XmlElement,
} from '@listport/xml';

export const ROWS_IN_THE_TREE = 200;

interface TakenRow {
  row: XmlElement;
  place: Place;
}

/** The rows that were taken out, by their `Rows` element. */
const taken = new WeakMap<XmlElement, Spool<TakenRow>>();

/** Reads a part that can hold rows. */
export function readPartWithRows(member: Member, context: Context, options: ReadOptions = {}): Promise<XmlElement> {
  const take = (row: XmlElement, ancestors: readonly XmlElement[]): boolean => {
    const [holder, data, rows] = row.name === 'Row' ? ancestors.slice(-3) : [];
    const isInList = ['List', 'ListInstance'].includes(holder?.name ?? '') && data?.name === 'Data';
    if (!isInList || rows?.name !== 'Rows' || rows.children.length < ROWS_IN_THE_TREE) return false;
    // Only a list's first `Rows` holds items. Any other is kept as it is.
    if (childOf(holder, 'Data') ?? childOf(data, 'Rows')) return false;
    if (!taken.has(rows)) taken.set(rows, new Spool(context.scratch, { holdsContent: () => false }));
    taken.get(rows)!.add({ row, place: positionOf(row) });
    return true;
  };
  return readXmlPart(member, context, { ...options, take });
}

/** Returns the rows of a list or an instance that are in its tree. */
export const rowsIn = (holder: XmlElement | undefined): XmlElement[] =>
  childrenOf(childOf(holder, 'Data', 'Rows'), 'Row');

/** Gives all rows of a list or an instance, a few at a time. Those in its tree come first, and at once. */
export async function* allRowsIn(holder: XmlElement | undefined): AsyncGenerator<XmlElement[]> {
  yield rowsIn(holder);
  const rows = childOf(holder, 'Data', 'Rows');
  for await (const batch of (rows && taken.get(rows)?.batches()) ?? []) {
    for (const { row, place } of batch)
      if (place.line) for (const each of [row, ...childrenOf(row)]) setPosition(each, place);
    yield batch.map(({ row }) => row);
  }
}

/** Keeps the further rows of the lists that are being written. A row of one word stands for each list's in the tree. */
export class FurtherRows {
  readonly #lists: (() => AsyncIterable<XmlElement>)[] = [];

  /** Returns the row that stands for some others. */
  add(rows: () => AsyncIterable<XmlElement>): XmlElement {
    return element('Row', {}, [`further-rows-${this.#lists.push(rows) - 1}`]);
  }

  /** Makes a member from a document. `finish` gives it, and each further row, its last touches. */
  part(path: string, root: XmlElement, finish: (given: XmlElement) => XmlElement): NewMember {
    const finished = finish(root);
    return { path, open: () => encodeText(this.#text(finished, finish)) };
  }

  async *#text(root: XmlElement, finish: (given: XmlElement) => XmlElement): AsyncGenerator<string> {
    // No user's text can look so, as its brackets are escaped.
    const pieces = writeDocument(root).split(/(?:\n( *))?<Row>further-rows-(\d+)<\/Row>/);
    for (let at = 0; at < pieces.length; at += 3) {
      yield pieces[at]!;
      const rows = this.#lists[Number(pieces[at + 2])];
      if (!rows) continue;
      const write = xmlWriter({
        indent: '  ',
        within: Array.from({ length: (pieces[at + 1]?.length ?? 0) / 2 }, () => element('Rows')),
      });
      for await (const row of rows()) yield `\n${write(finish(row))}`;
    }
  }
}
