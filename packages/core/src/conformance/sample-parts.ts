import type { Field, FieldType } from '../model/fields.js';
import type { Stamps } from '../model/items.js';
import type { DateValue, Value } from '../model/values.js';

export const utc = (value: string): DateValue => ({ type: 'date', value, zone: 'utc' });
export const day = (value: string): DateValue => ({ type: 'date', value, zone: 'day' });
export const number = (value: number): Value => ({ type: 'number', value });
export const decimal = (value: string): Value => ({ type: 'decimal', value });
export const yes = (value: boolean): Value => ({ type: 'boolean', value });
export const lookup = (...ids: number[]): Value => ({ type: 'lookup', value: ids.map((id) => ({ id })) });
export const people = (...ids: number[]): Value => ({ type: 'person', value: ids.map((id) => ({ id })) });

export function field(title: string, type: FieldType & Partial<Field>): Field {
  return { name: title.replaceAll(' ', '_x0020_'), title, ...type };
}

export function stamps(index: number): Stamps {
  const date = `2019-03-${String(10 + (index % 18))}`;
  return { created: utc(`${date}T09:15:00`), modified: utc(`${date}T16:40:30`), author: 1 + (index % 2), editor: 2 };
}

export function stampFields(): Field[] {
  const builtIn = { builtIn: true, readOnly: true };
  return [
    field('Created', { type: 'dateTime', shows: 'created', ...builtIn }),
    field('Created By', { name: 'Author', type: 'person', shows: 'author', ...builtIn }),
    field('Modified', { type: 'dateTime', shows: 'modified', ...builtIn }),
    field('Modified By', { name: 'Editor', type: 'person', shows: 'editor', ...builtIn }),
  ];
}
