import { numberOf, parseBoolean, type FieldType, type ResultType } from '@listport/core/adapter-kit';
import { JET_TYPES, LONGEST_TEXT, type JetType } from './jet-types.js';

/** Parses a value list: `"a";"b"`, or `a;b`. */
function parseValueList(text: string): string[] {
  const entries = [
    ...text.replace(/;\s*$/, '').matchAll(/(?:^|;)\s*(?:"((?:[^"]|"")*)"\s*|'([^']*)'\s*(?=;|$)|([^;]*))/g),
  ];
  return text.trim() === ''
    ? []
    : entries.map(([, double, single, bare]) => double?.replaceAll('""', '"') ?? single ?? bare?.trim() ?? '');
}

function choiceType(properties: ReadonlyMap<string, string>, repeats: boolean): FieldType {
  const entries =
    properties.get('RowSourceType') === 'Value List' ? parseValueList(properties.get('RowSource') ?? '') : [];
  const count = Math.max(numberOf(properties.get('ColumnCount')) ?? 1, 1);
  const bound = Math.min(Math.max((numberOf(properties.get('BoundColumn')) ?? 1) - 1, 0), count - 1);
  const column = (index: number): string[] => entries.filter((_, at) => at % count === index);
  const labels = count > 1 ? column(bound === 0 ? 1 : 0) : undefined;
  return {
    type: repeats ? 'choices' : 'choice',
    choices: column(bound),
    labels,
    fillIn: !parseBoolean(properties.get('LimitToList')) || undefined,
  };
}

function plainType(jet: JetType, properties: ReadonlyMap<string, string>, maxLength: number | undefined): FieldType {
  const format = properties.get('Format') ?? '';
  const type = JET_TYPES[jet].model;
  if (type === 'text')
    return (maxLength ?? Infinity) > LONGEST_TEXT && maxLength !== undefined
      ? { type: 'longText' }
      : { type, maxLength: maxLength === LONGEST_TEXT ? undefined : maxLength };
  if (type === 'longText') return { type: properties.get('TextFormat') === '1' ? 'richText' : type };
  if (type === 'dateTime') return { type: /^(Short|Medium|Long) Date$/i.test(format) ? 'date' : type };
  const places = numberOf(properties.get('DecimalPlaces'));
  const isNumber = type === 'integer' || type === 'number' || type === 'decimal' || type === 'currency';
  return isNumber
    ? { type, decimals: places === 255 ? undefined : places, percent: format === 'Percent' || undefined }
    : ({ type } as FieldType);
}

function resultOf({ type }: FieldType): ResultType {
  if (type === 'integer' || type === 'decimal') return 'number';
  return type === 'number' || type === 'currency' || type === 'boolean' || type === 'date' || type === 'dateTime'
    ? type
    : 'text';
}

/** What decides the type of a column's field. */
export interface ColumnFacts {
  jet: JetType;
  properties: ReadonlyMap<string, string>;
  maxLength?: number;
  /** It holds several values. */
  repeats: boolean;
  isCalculated: boolean;
}

/** Returns the type of a column's field. A lookup is found later, from relationships and row sources. */
export function fieldTypeOf({ jet, properties, maxLength, repeats, isCalculated }: ColumnFacts): FieldType {
  const plain = plainType(jet, properties, maxLength);
  if (isCalculated) return { type: 'calculated', result: resultOf(plain) };
  const hasValueList = properties.get('RowSourceType') === 'Value List' && properties.has('RowSource');
  return repeats || (hasValueList && jet !== 'yesno' && jet !== 'datetime') ? choiceType(properties, repeats) : plain;
}
