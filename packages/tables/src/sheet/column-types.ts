import { ListportError, suggest, valueTypeOf, type Context, type Field } from '@listport/core/adapter-kit';
import type { Spelling } from '../spellings/spelling.js';

/** The types that a user can give a column, each with the kind of its cells. */
export const COLUMN_TYPES = {
  text: undefined,
  number: 'number',
  currency: 'number',
  percent: 'number',
  date: 'date',
  datetime: 'date',
  yesno: 'boolean',
} as const satisfies Record<string, Spelling['kind'] | undefined>;

export type ColumnType = keyof typeof COLUMN_TYPES;

// The model's names for the same.
const ALIASES = new Map([
  ['integer', 'number'],
  ['decimal', 'number'],
  ['boolean', 'yesno'],
]);
const EVERY_COLUMN = '*';

const keyOf = (title: string): string => title.replace(/\s+/g, ' ').trim().toLowerCase();

/** Returns the type of the cells of a field that a file defines. */
export function columnTypeOf(field: Field | undefined): ColumnType | undefined {
  // An ID is recognised as in any other sheet.
  if (!field || field.shows === 'id') return undefined;
  const type = valueTypeOf(field);
  if (type === 'date' || type === 'dateTime') return 'datetime';
  if (type === 'currency') return 'currency';
  if (type === 'boolean' || type === 'attachments') return 'yesno';
  return ['integer', 'counter', 'number', 'decimal'].includes(type) ? 'number' : 'text';
}

/** Writes the option that gives a column a type, for a remedy. */
export const columnTypeFlag = (title: string, type: ColumnType): string => `--column-type "${title}=${type}"`;

/** The types that the option `columnType` gives to columns, by their titles. */
export class ColumnTypes {
  readonly #types = new Map<string, { title: string; type: ColumnType }>();
  readonly #seen = new Map<string, string>();

  constructor(readonly context: Context) {
    const { columnType } = context.options;
    for (const entry of typeof columnType === 'object' ? columnType : []) {
      const [, title = '', name = ''] = /^(.+)=([^=]*)$/s.exec(entry) ?? [];
      const type = ALIASES.get(keyOf(name)) ?? keyOf(name);
      if (!Object.hasOwn(COLUMN_TYPES, type))
        throw new ListportError('usage', `"${entry}" does not give a column a type.`, {
          remedy: `Write TITLE=TYPE, with one of: ${Object.keys(COLUMN_TYPES).join(', ')}.`,
        });
      this.#types.set(keyOf(title), { title, type: type as ColumnType });
    }
  }

  of(title: string): ColumnType | undefined {
    this.#seen.set(keyOf(title), title);
    // A column of items' IDs loses nothing by being read as one.
    const general = keyOf(title) === 'id' ? undefined : this.#types.get(EVERY_COLUMN);
    return (this.#types.get(keyOf(title)) ?? general)?.type;
  }

  /** Says whether all columns are to be text, unless they are named. */
  get isTextByDefault(): boolean {
    return this.#types.get(EVERY_COLUMN)?.type === 'text';
  }

  /** Refuses a title that no column has. With several inputs it can be another's, and gets a warning. */
  checkTitles(file: string): void {
    for (const [key, { title }] of this.#types) {
      if (key === EVERY_COLUMN || this.#seen.has(key)) continue;
      const near = suggest(title, this.#seen.values());
      const message = `There is no column "${title}" to give a type.`;
      const remedy = near ? `Did you mean "${near}"?` : `The columns are: ${[...this.#seen.values()].join(', ')}.`;
      if (!this.context.isMerging) throw new ListportError('usage', message, { remedy });
      this.context.report('option-unused', message, { place: { file }, remedy });
    }
  }
}
