import type { Carried } from './carried.js';
import type { Column, Relationship } from './databases.js';

/** A property of an item that a field shows in place of a stored value. */
export type ItemProperty =
  | 'id'
  | 'guid'
  | 'created'
  | 'modified'
  | 'author'
  | 'editor'
  | 'name'
  | 'folder'
  | 'path'
  | 'isFolder'
  | 'version'
  | 'contentType'
  | 'size';

/** A rule that values must keep, as a spreadsheet formula. */
export interface Validation {
  formula: string;
  message?: string;
}

/** The types that a calculated field can give. */
export type ResultType = 'text' | 'number' | 'currency' | 'boolean' | 'date' | 'dateTime';

/** What every field has. */
export interface FieldBase extends Carried {
  /** The internal name, unique in its list. */
  name: string;
  /** The name that users see. */
  title: string;
  id?: string;
  description?: string;
  group?: string;
  required?: boolean;
  hidden?: boolean;
  readOnly?: boolean;
  unique?: boolean;
  indexed?: boolean;
  /** True for a field that the source gives to every list. */
  builtIn?: boolean;
  shows?: ItemProperty;
  default?: string;
  defaultFormula?: string;
  validation?: Validation;
  column?: Column;
}

/** The settings of a field that points at items of a list. */
export interface LookupType {
  type: 'lookup' | 'lookups';
  /** The ID of the target list, which can be absent from the site. */
  list: string;
  /** Where the target list lives, when that is known and the list is absent. */
  listUrl?: string;
  showField?: string;
  onDelete?: 'restrict' | 'cascade';
  /** The ID of another lookup of the list. This one shows one more field of the item that the other points at. */
  through?: string;
  relationship?: Relationship;
}

/** The type of a field, with the settings of that type. */
export type FieldType =
  | { type: 'text'; maxLength?: number }
  | {
      type: 'longText' | 'richText' | 'boolean' | 'date' | 'dateTime' | 'link' | 'guid' | 'binary';
      /** On long and rich text: each version of an item holds one comment, and users see them all. */
      appendOnly?: boolean;
    }
  | {
      type: 'person' | 'people' | 'attachments';
      /** What users see of a person in place of the name: a field of the site's list of users, such as `EMail`. */
      showField?: string;
    }
  | {
      type: 'integer' | 'counter' | 'number' | 'decimal' | 'currency';
      decimals?: number;
      min?: number;
      max?: number;
      percent?: boolean;
      /** On money: the Windows locale ID of the country whose currency it is. */
      currencyLocale?: number;
    }
  | {
      type: 'choice' | 'choices';
      choices: string[];
      fillIn?: boolean;
      /** What users see for each choice, where that is not the choice itself. */
      labels?: string[];
    }
  | LookupType
  | {
      type: 'term' | 'terms';
      /** The hidden field that holds the labels. */
      labelField?: string;
      /** The ID of the site's hidden list of terms. */
      list?: string;
      listUrl?: string;
    }
  | { type: 'calculated'; result: ResultType; formula?: string }
  | { type: 'computed'; sameAs?: string }
  | { type: 'unknown'; typeName: string };

/** A column of a list, or a site column. */
export type Field = FieldBase & FieldType;

/** A field that points at items of a list. */
export type LookupField = FieldBase & LookupType;

/** Says whether a field points at items of a list. */
export function isLookup(field: Field): field is LookupField {
  return field.type === 'lookup' || field.type === 'lookups';
}

/** Says whether a field is a lookup that has no column, and only follows a key in other fields. */
export function followsKey(field: Field): boolean {
  return isLookup(field) && field.relationship?.fields !== undefined;
}

/** Says whether a field can hold several values in one item. */
export function isMultiple(field: Field): boolean {
  return field.type === 'lookups' || field.type === 'people' || field.type === 'choices' || field.type === 'terms';
}

/** Says whether a field's text is a comment in each version of an item. */
export function isAppendOnly(field: Field): boolean {
  return 'appendOnly' in field && field.appendOnly === true;
}

/** Returns the type of a field's values, which for a calculated field is its result. */
export function valueTypeOf(field: Field): Field['type'] {
  return field.type === 'calculated' ? field.result : field.type;
}

/** A field that a content type uses. */
export interface FieldLink {
  name: string;
  id?: string;
  required?: boolean;
  hidden?: boolean;
}

/** A named set of fields. Its ID starts with the ID of its parent. */
export interface ContentType extends Carried {
  id: string;
  name: string;
  description?: string;
  group?: string;
  hidden?: boolean;
  fields: FieldLink[];
}
