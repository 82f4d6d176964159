import {
  canonicalDecimal,
  formatValue,
  fromBase64,
  parseGuid,
  toWallClock,
  yearOf,
  type Field,
  type Value,
} from '@listport/core/adapter-kit';
import { formatHyperlink } from './hyperlinks.js';

/** A type of column: its names in a schema, the model's type for it, and how a value is written if it fits. */
interface JetDefinition {
  sql: string;
  xsd: string;
  model: Field['type'];
  maxLength?: number;
  /** The name of the type of a multi-value column of it. */
  complex?: string;
  encode(value: Value, timeZone: string): string | undefined;
}

export const LONGEST_TEXT = 255;
const LONGEST_MEMO = 536_870_910;
export const DECIMAL_DIGITS = 24;

const decimalOf = (value: Value): string | undefined =>
  value.type === 'number' || value.type === 'decimal' || value.type === 'text'
    ? canonicalDecimal(String(value.value))
    : undefined;

function whole(least: number, most: number): JetDefinition['encode'] {
  return (value) => {
    const text = value.type === 'number' ? String(value.value) : decimalOf(value);
    return text !== undefined && /^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most
      ? text
      : undefined;
  };
}

function real(value: Value): string | undefined {
  if (value.type === 'number') return String(value.value);
  const text = decimalOf(value);
  return text !== undefined && canonicalDecimal(String(Number(text))) === text ? text : undefined;
}

function currency(value: Value): string | undefined {
  const text = decimalOf(value);
  const [units = '', fraction = ''] = text?.split('.') ?? [];
  if (text === undefined || fraction.length > 4) return undefined;
  const scaled = BigInt(units + fraction.padEnd(4, '0'));
  return BigInt.asIntN(64, scaled) === scaled ? text : undefined;
}

function moment(value: Value, timeZone: string): string | undefined {
  const wall = value.type === 'date' ? toWallClock(value, timeZone) : undefined;
  return wall && yearOf(wall) >= 100 && yearOf(wall) <= 9999 ? wall.value : undefined;
}

function anyText(value: Value): string {
  return value.type === 'link' && value.text ? `${value.value}, ${value.text}` : formatValue(value);
}

const types = {
  text: {
    sql: 'nvarchar',
    xsd: 'string',
    model: 'text',
    maxLength: LONGEST_TEXT,
    complex: 'Text',
    encode: (value) => (anyText(value).length <= LONGEST_TEXT ? anyText(value) : undefined),
  },
  memo: { sql: 'ntext', xsd: 'string', model: 'longText', maxLength: LONGEST_MEMO, encode: anyText },
  hyperlink: {
    sql: 'ntext',
    xsd: 'string',
    model: 'link',
    maxLength: LONGEST_MEMO,
    encode: (value) => (value.type === 'link' ? formatHyperlink(value) : anyText(value)),
  },
  byte: { sql: 'tinyint', xsd: 'unsignedByte', model: 'integer', complex: 'UnsignedByte', encode: whole(0, 255) },
  integer: { sql: 'smallint', xsd: 'short', model: 'integer', complex: 'Short', encode: whole(-32_768, 32_767) },
  longinteger: { sql: 'int', xsd: 'int', model: 'integer', complex: 'Long', encode: whole(-(2 ** 31), 2 ** 31 - 1) },
  autonumber: { sql: 'int', xsd: 'int', model: 'counter', encode: whole(-(2 ** 31), 2 ** 31 - 1) },
  bigint: { sql: 'bigint', xsd: 'long', model: 'decimal', encode: whole(-(2 ** 63), 2 ** 63) },
  single: { sql: 'real', xsd: 'float', model: 'number', complex: 'IEEESingle', encode: real },
  double: { sql: 'float', xsd: 'double', model: 'number', complex: 'IEEEDouble', encode: real },
  currency: { sql: 'money', xsd: 'double', model: 'currency', encode: currency },
  decimal: {
    sql: 'decimal',
    xsd: 'decimal',
    model: 'decimal',
    complex: 'Decimal',
    encode: (value) =>
      (decimalOf(value)?.replace(/\D/g, '').length ?? Infinity) <= DECIMAL_DIGITS ? decimalOf(value) : undefined,
  },
  datetime: { sql: 'datetime', xsd: 'dateTime', model: 'dateTime', encode: moment },
  yesno: {
    sql: 'bit',
    xsd: 'boolean',
    model: 'boolean',
    encode: (value) => (value.type === 'boolean' ? String(Number(value.value)) : undefined),
  },
  replicationid: {
    sql: 'uniqueidentifier',
    xsd: 'string',
    model: 'guid',
    maxLength: 38,
    complex: 'GUID',
    encode: (value) =>
      parseGuid(formatValue(value)) && formatValue(value).length <= 38 ? formatValue(value) : undefined,
  },
  oleobject: {
    sql: 'image',
    xsd: 'base64Binary',
    model: 'binary',
    maxLength: 1_476_395_008,
    encode: (value) => (value.type === 'binary' && fromBase64(value.value) ? value.value : undefined),
  },
  binary: {
    sql: 'varbinary',
    xsd: 'base64Binary',
    model: 'binary',
    maxLength: 510,
    encode: (value) => (value.type === 'binary' && value.value.length <= 680 ? value.value : undefined),
  },
} satisfies Record<string, JetDefinition>;

export type JetType = keyof typeof types;

/** The one table of Access's types, for reading and for writing. */
export const JET_TYPES: Readonly<Record<JetType, JetDefinition>> = types;

/** Finds a column's type by its Jet name, or else by its type in the schema. */
export function jetTypeOf(jetName: string | undefined, xsdName: string | undefined): JetType {
  const names = Object.keys(types) as JetType[];
  const xsd = xsdName?.replace(/^.*:/, '').replace(/^integer$/, 'int');
  return (
    names.find((name) => name === jetName?.toLowerCase()) ??
    names.find((name) => types[name].xsd === xsd && xsd !== 'string') ??
    'text'
  );
}

const CANDIDATES: Partial<Record<Field['type'], JetType[]>> = {
  longText: ['memo'],
  richText: ['memo'],
  link: ['hyperlink'],
  integer: ['longinteger', 'double', 'decimal'],
  counter: ['longinteger', 'double'],
  number: ['double', 'decimal'],
  decimal: ['decimal'],
  currency: ['currency', 'decimal'],
  boolean: ['yesno'],
  date: ['datetime'],
  dateTime: ['datetime'],
  guid: ['replicationid'],
  binary: ['oleobject'],
  lookup: ['longinteger'],
  lookups: ['longinteger'],
  person: ['longinteger'],
  people: ['longinteger'],
};

/** The types that can hold a field of the model, the nearest first. The last holds anything. */
export function jetCandidates(type: Field['type']): JetType[] {
  return [...(CANDIDATES[type] ?? []), 'text', 'memo'];
}
