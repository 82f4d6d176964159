import {
  counted,
  formatValue,
  isMultiple,
  parseNumber,
  toDayIfMidnight,
  valueTypeOf,
  type Field,
  type Item,
  type Value,
} from '@listport/core/adapter-kit';
import { type Column } from '@listport/query';
import { csvResults, csvRows, formatCell, formatSqlCell, type SqlResult } from '@listport/tables';
import { tableLines } from './table.js';
import { jsonText, output, printable, printLines, tell } from './terminal.js';

type Results = AsyncIterable<Item> | Iterable<Item>;

// Columns are fitted to this many rows at a time, so that a long result streams.
const TABLE_ROWS = 5000;

function shown(value: Value | undefined, field: Field, timeZone: string): Value | undefined {
  return value?.type === 'date' && valueTypeOf(field) === 'date' ? toDayIfMidnight(value, timeZone) : value;
}

function cellOf(item: Item, { field, read, show = read }: Column, timeZone: string): string {
  return (isMultiple(field) ? formatCell : formatValue)(shown(show(item), field, timeZone));
}

function jsonValue(value: Value | undefined, field: Field): unknown {
  if (!value) return null;
  switch (value.type) {
    case 'date':
      return formatValue(value);
    // It stays text if a JSON number would lose digits.
    case 'decimal':
      return parseNumber(value.value)?.value;
    case 'link':
      return { url: value.value, text: value.text };
    case 'lookup':
    case 'person':
    case 'terms':
      return isMultiple(field) || value.value.length > 1 ? value.value : value.value[0];
    default:
      return value.value;
  }
}

async function printObjects(objects: AsyncIterable<object> | Iterable<object>): Promise<void> {
  let separator = '';
  await output('[');
  for await (const object of objects) {
    await output(`${separator}\n${jsonText(object)}`);
    separator = ',';
  }
  await output('\n]\n');
}

async function printTable(headers: string[], all: AsyncIterable<string[]>, noun: string): Promise<void> {
  let rows = [headers];
  let count = 0;
  for await (const row of all) {
    count++;
    if (rows.push(row) < TABLE_ROWS) continue;
    await printLines(await tableLines(rows));
    rows = [];
  }
  await printLines(await tableLines(rows));
  tell(`${counted(count, noun)}.`);
}

async function printCsv(lines: AsyncIterable<string> | Iterable<string>): Promise<void> {
  for await (const line of lines) await output(process.stdout.isTTY ? `${printable(line).trimEnd()}\n` : line);
}

async function* mapped<From, To>(
  all: AsyncIterable<From> | Iterable<From>,
  change: (each: From) => To,
): AsyncGenerator<To> {
  for await (const each of all) yield change(each);
}

export function printResults(
  columns: readonly Column[],
  items: Results,
  format: string | undefined,
  timeZone: string,
): Promise<void> {
  if (format === 'csv') return printCsv(csvResults(columns, items, timeZone));
  const entriesOf = (item: Item): [string, unknown][] =>
    columns.map(({ field, read }, index) => [
      index === 0 ? 'ID' : field.name,
      jsonValue(shown(read(item), field, timeZone), field),
    ]);
  if (format === 'json') return printObjects(mapped(items, (item) => Object.fromEntries(entriesOf(item))));
  const headers = columns.map(({ field }) => field.title);
  return printTable(
    headers,
    mapped(items, (item) => columns.map((column) => cellOf(item, column, timeZone))),
    'item',
  );
}

/** Prints the result of SQL. */
export function printRows(result: SqlResult, format: string | undefined): Promise<void> {
  const { columns, rows } = result;
  if (format === 'csv') return printCsv(csvRows(result));
  if (format === 'json')
    return printObjects(
      mapped(rows, (row) => Object.fromEntries(columns.map((name, index) => [name, row[index]?.value ?? null]))),
    );
  return printTable(
    columns,
    mapped(rows, (row) => row.map(formatSqlCell)),
    'row',
  );
}
