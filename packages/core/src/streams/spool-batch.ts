// How a spool stores a few records in one piece. A line of JSON comes first, with the length of the records' part and
// the lengths of each record's texts. The records follow, one to a line, and then the texts.
import { loadText, storeText } from '#stored-text';

/** A record as it is stored: its JSON, and the long texts that were put aside from it. */
export interface StoredRecord {
  json: string;
  texts?: string[];
}

/** The records of a batch as one text, and the texts of each, if any has some. */
export interface OpenBatch {
  json: string;
  texts?: string[][];
}

// JSON has no line breaks of its own.
const BETWEEN_RECORDS = ',\n';

export function lengthOf({ json, texts }: StoredRecord): number {
  return texts ? texts.reduce((sum, text) => sum + text.length, json.length) : json.length;
}

export function joinRecords(records: readonly StoredRecord[]): OpenBatch {
  return {
    json: records.map(({ json }) => json).join(BETWEEN_RECORDS),
    texts: records.some(({ texts }) => texts) ? records.map(({ texts = [] }) => texts) : undefined,
  };
}

export function splitRecords({ json, texts }: OpenBatch): StoredRecord[] {
  return json.split(BETWEEN_RECORDS).map((own, index) => ({ json: own, texts: texts?.[index] }));
}

export function encodeBatch({ json, texts }: OpenBatch): Uint8Array {
  const head = JSON.stringify([json.length, texts?.map((own) => own.map(({ length }) => length))]);
  return storeText(`${head}\n${json}${texts?.flat().join('') ?? ''}`);
}

export function decodeBatch(bytes: Uint8Array): OpenBatch {
  const stored = loadText(bytes);
  let at = stored.indexOf('\n') + 1;
  const [jsonLength, lengths] = JSON.parse(stored.slice(0, at)) as [number, number[][] | null];
  const take = (length: number): string => stored.slice(at, (at += length));
  return { json: take(jsonLength), texts: lengths?.map((own) => own.map(take)) };
}
