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
import { csvResults, formatCell } from '@listport/tables';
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

async function printJson(columns: readonly Column[], items: Results, timeZone: string): Promise<void> {
  let separator = '';
  await output('[');
  for await (const item of items) {
    const entries = columns.map(({ field, read }, index) => [
      index === 0 ? 'ID' : field.name,
      jsonValue(shown(read(item), field, timeZone), field),
    ]);
    await output(`${separator}\n${jsonText(Object.fromEntries(entries))}`);
    separator = ',';
  }
  await output('\n]\n');
}

async function printTable(columns: readonly Column[], items: Results, timeZone: string): Promise<void> {
  let rows = [columns.map(({ field }) => field.title)];
  let count = 0;
  for await (const item of items) {
    count++;
    if (rows.push(columns.map((column) => cellOf(item, column, timeZone))) < TABLE_ROWS) continue;
    await printLines(tableLines(rows));
    rows = [];
  }
  await printLines(tableLines(rows));
  tell(`${counted(count, 'item')}.`);
}

export async function printResults(
  columns: readonly Column[],
  items: Results,
  format: string | undefined,
  timeZone: string,
): Promise<void> {
  if (format !== 'csv') return (format === 'json' ? printJson : printTable)(columns, items, timeZone);
  for await (const line of csvResults(columns, items, timeZone))
    await output(process.stdout.isTTY ? `${printable(line).trimEnd()}\n` : line);
}
