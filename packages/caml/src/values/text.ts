import {
  canonicalDecimal,
  parseScalar,
  textValue,
  toUtc,
  valueTypeOf,
  type Context,
  type Field,
  type Place,
  type ResultType,
  type Value,
} from '@listport/core/adapter-kit';
import { parseLogins } from './logins.js';
import { formatTerm, joinParts, parseReferences, parseTerms, splitParts } from './references.js';

function parseLink(text: string): Value {
  // The comma between the two is the first that is not doubled.
  const [, address = '', label] = /^((?:,,|[^,]|,(?! ))*)(?:, ([^]*))?$/.exec(text) ?? [];
  return { type: 'link', value: address.replaceAll(',,', ','), text: label || undefined };
}

const RESULT_PREFIX = /^(string|float|datetime|boolean|error);#/;
const SHOWN_RESULT = /;#(string|float|datetime|boolean);#/g;

/** Parses a calculated value. Its prefix says what the formula gave, which need not be the field's type. */
function parseResult(text: string, result: ResultType): Value | undefined {
  const [prefix = '', given] = RESULT_PREFIX.exec(text) ?? [];
  const bare = text.slice(prefix.length);
  if (given === 'error') return textValue(`#ERROR ${bare}`.trim());
  if (given === 'float' && result === 'text') return textValue(canonicalDecimal(bare) ?? bare);
  return parseScalar(bare, result, 'utc') ?? (given ? textValue(bare) : undefined);
}

function parseTyped(text: string, field: Field): Value | undefined {
  switch (field.type) {
    case 'lookup':
    case 'lookups':
    case 'person':
    case 'people': {
      const isLookup = field.type.startsWith('lookup');
      // A lookup that shows a calculated column has that column's prefix in its text.
      const value =
        parseReferences(text) ?? (isLookup ? parseReferences(text.replace(SHOWN_RESULT, ';#')) : parseLogins(text));
      return value && { type: isLookup ? 'lookup' : 'person', value };
    }
    case 'choices':
      return { type: 'choices', value: splitParts(text).filter(Boolean) };
    case 'term':
    case 'terms':
      return { type: 'terms', value: parseTerms(text) };
    case 'link':
      return text.length > 20_000 ? undefined : parseLink(text);
    case 'calculated':
      return parseResult(text, field.result);
    default:
      return parseScalar(text, field.type, 'utc');
  }
}

/** Says whether empty text is a value of a field. For other types it means no value. */
export function holdsText(field: Field): boolean {
  return ['text', 'longText', 'richText', 'choice', 'unknown'].includes(valueTypeOf(field));
}

/** Parses a value as SharePoint spells it. One that fits no form is kept as text and reported. */
export function parseFieldValue(
  text: string,
  field: Field,
  report?: Context['report'],
  place?: Place,
): Value | undefined {
  const bare = field.type === 'calculated' ? text.replace(RESULT_PREFIX, '') : text;
  if (bare.trim() === '' && !holdsText(field)) return undefined;
  const value = parseTyped(text, field);
  if (value) return Array.isArray(value.value) && value.value.length === 0 ? undefined : value;
  report?.(
    'value-unparsed',
    `"${field.title}" has values that are not of the type ${field.type}. They are kept as text.`,
    { place: { ...place, field: field.name } },
  );
  return textValue(text);
}

/** Spells a value as templates and document sets do. A date with no zone is taken to be in `timeZone`. */
export function formatFieldValue(value: Value, timeZone: string = 'UTC'): string {
  switch (value.type) {
    case 'boolean':
      return value.value ? '1' : '0';
    case 'date':
      return `${toUtc(value, timeZone).value}Z`;
    case 'choices':
      return `;#${joinParts(value.value)};#`;
    case 'lookup':
    case 'person':
      return joinParts(value.value.flatMap(({ id, text }) => [id, text ?? '']));
    case 'terms':
      return joinParts(value.value.flatMap((term) => [term.id ?? -1, formatTerm(term)]));
    case 'link':
      return `${value.value.replaceAll(',', ',,')}, ${value.text ?? ''}`;
    default:
      return String(value.value);
  }
}
