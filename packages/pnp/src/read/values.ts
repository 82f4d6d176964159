// The engine's spellings of values.
import { parseFieldValue } from '@listport/caml';
import { holdsText } from '@listport/caml/embedding';
import {
  parseDate,
  parseGuid,
  type Context,
  type Field,
  type Place,
  type Term,
  type Value,
} from '@listport/core/adapter-kit';

/** Returns the IDs in a lookup's value, or `undefined` if it holds anything else. */
export function lookupIds(text: string): number[] | undefined {
  const parts = text.split(/[,;]/);
  return parts.every((part) => /^\s*\d{1,10}\s*$/.test(part)) ? parts.map(Number) : undefined;
}

/** A term is its GUID, `Label|GUID`, or the path `Group|Set|Term`. */
function termOf(text: string): Term {
  const parts = text.trim().split('|');
  const guid = parseGuid(parts.at(-1));
  return { label: parts.at(guid && parts.length > 1 ? -2 : -1)!, guid };
}

function ownSpelling(text: string, field: Field): Value | undefined {
  const pieces = (separator: RegExp | string): string[] => text.split(separator).filter((piece) => piece.trim() !== '');
  switch (field.type) {
    case 'lookup':
    case 'lookups': {
      const ids = lookupIds(text);
      return ids && { type: 'lookup', value: ids.map((id) => ({ id })) };
    }
    case 'person':
    case 'people':
      return text.includes(';#')
        ? undefined
        : { type: 'person', value: pieces(',').map((login) => ({ id: 0, text: login.trim() })) };
    case 'choices':
      return { type: 'choices', value: pieces(';#') };
    case 'term':
    case 'terms':
      return text.includes(';#') ? undefined : { type: 'terms', value: pieces(/[,;]/).map(termOf) };
    case 'link': {
      const [, address = '', label] = /^([^,;]*)(?:[,;]\s*([^]*))?$/.exec(text)!;
      return { type: 'link', value: address, text: label || undefined };
    }
    case 'date':
    case 'dateTime':
      // A time with no zone is the site's own.
      return parseDate(text, 'local');
    default:
      return undefined;
  }
}

export function parseValue(text: string, field: Field, place: Place, { report }: Context): Value | undefined {
  // An empty value is how a row keeps a column's default out.
  if (text === '' && (field.default ?? field.defaultFormula) !== undefined) return undefined;
  if (text.trim() === '' && !holdsText(field)) return undefined;
  return ownSpelling(text, field) ?? parseFieldValue(text, field, report, place);
}
