// The columns of a file that defines its fields, as SharePoint's "Export to CSV with schema" does.
import { parseFieldValue, readField } from '@listport/caml';
import {
  formatValue,
  ListportError,
  toDayIfMidnight,
  valueTypeOf,
  type Context,
  type Field,
  type Value,
} from '@listport/core/adapter-kit';
import { parseXml } from '@listport/xml';
import { columnTypeOf } from './column-types.js';
import type { ColumnGuess } from './infer.js';
import type { SheetPeople } from './people.js';

export function statedFields(sources: readonly string[], context: Context): Field[] {
  return sources.map((source, index) => {
    try {
      return readField(parseXml(source, { context }), { keepNative: context.keepNative });
    } catch (error) {
      if (!(error instanceof ListportError)) throw error;
      throw new ListportError(error.code, `Field ${index + 1} of the ListSchema cannot be read. ${error.message}`, {
        place: { line: 1 },
        cause: error,
      });
    }
  });
}

/** Returns a field for the cells that its column turned out to have. */
export function fittedField(field: Field, guess: ColumnGuess): Field {
  const { name, title, id } = field;
  // These have the text that a view drew, or cells that could be read in two ways.
  const isDrawn = field.type === 'computed' || field.type === 'attachments' || field.shows !== undefined;
  if (isDrawn || (columnTypeOf(field) !== 'text' && !guess.chosen)) return { name, title, id, ...guess.fieldType };
  return field;
}

/** Several values are a JSON array, or are joined. */
function partsOf(text: string, separator: RegExp): string[] {
  try {
    const parsed: unknown = text.startsWith('[') ? JSON.parse(text) : undefined;
    if (Array.isArray(parsed) && parsed.every((part) => typeof part === 'string')) return parsed;
  } catch {
    // A value can start with a bracket.
  }
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** Gives a cell's value the type of its field. */
export function statedValue(value: Value, field: Field, people: SheetPeople): Value | undefined {
  if (value.type === 'date')
    return valueTypeOf(field) === 'date' && value.zone === 'local' ? toDayIfMidnight(value, 'UTC') : value;
  if (value.type !== 'text') return value;
  const text = formatValue(value);
  const several = (separator: RegExp): string[] =>
    ['person', 'lookup', 'term'].includes(field.type) ? [text] : partsOf(text, separator);
  const unlessEmpty = (made: Value & { value: unknown[] }): Value | undefined =>
    made.value.length > 0 ? made : undefined;
  switch (field.type) {
    case 'choices':
      return unlessEmpty({ type: 'choices', value: several(/;#/) });
    case 'person':
    case 'people':
      return unlessEmpty({ type: 'person', value: several(/;#?/).map((name) => people.reference(name)) });
    case 'lookup':
    case 'lookups':
      return unlessEmpty({ type: 'lookup', value: several(/;#?/).map((own) => ({ id: 0, text: own })) });
    case 'term':
    case 'terms':
      return unlessEmpty({ type: 'terms', value: several(/;#?/).map((label) => ({ label })) });
    case 'link':
      return parseFieldValue(text, field);
    default:
      return value;
  }
}
