// Gives fields what a server would have written of them beside the model: their database columns, and what they use.
import { asRead, isLookup, namesInFormula, type Context, type Field, type List } from '@listport/core/adapter-kit';
import { childOf, element, groupElement, type AttributeValues, type XmlElement } from '@listport/xml';
import { changeAttributes } from '@listport/xml/kept';
import { flags } from '../built-in/facts.js';
import { builtInFields, SHAREPOINT_SOURCE } from '../built-in/fields.js';
import { CAML_FORMS } from '../schema/attribute-forms.js';
import { camlType } from '../schema/field-types.js';
import type { ListNaming } from '../schema/host.js';
import { braced, schemaSources } from '../schema/spelling.js';
import { writeField } from '../schema/write-field.js';

/** The kinds of column in the server's table of items: the types that each holds, and how many one row has. */
const COLUMN_KINDS: readonly { prefix: string; perRow: number; types: readonly string[] }[] = [
  { prefix: 'nvarchar', perRow: 64, types: ['Text', 'Choice', 'URL'] },
  { prefix: 'ntext', perRow: 32, types: ['Note', 'MultiChoice'] },
  {
    prefix: 'int',
    perRow: 16,
    types: ['Integer', 'Lookup', 'LookupMulti', 'User', 'UserMulti', 'TaxonomyFieldType', 'TaxonomyFieldTypeMulti'],
  },
  { prefix: 'float', perRow: 12, types: ['Number', 'Currency'] },
  { prefix: 'bit', perRow: 16, types: ['Boolean'] },
  { prefix: 'datetime', perRow: 8, types: ['DateTime'] },
  { prefix: 'uniqueidentifier', perRow: 1, types: ['Guid'] },
  { prefix: 'sql_variant', perRow: 8, types: ['Calculated'] },
];
/** An item wraps onto further rows of that table, up to this many unless an administrator allows more. */
const MOST_ROWS = 6;

const placesOf = ({ ColName, RowOrdinal = '0', ColName2, RowOrdinal2 = '0' }: XmlElement['attributes']): string[] => [
  ...(ColName ? [`${ColName} ${RowOrdinal}`] : []),
  ...(ColName2 ? [`${ColName2} ${RowOrdinal2}`] : []),
];

/** Hands out the columns that no field of a list has. */
class FreeColumns {
  readonly #taken: Set<string>;
  readonly #next = new Map<string, number>();
  rows = 1;

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  take({ prefix, perRow }: (typeof COLUMN_KINDS)[number]): { name: string; row: number } {
    for (let index = this.#next.get(prefix) ?? 0; ; index++) {
      const [name, row] = [`${prefix}${(index % perRow) + 1}`, Math.floor(index / perRow)];
      if (this.#taken.has(`${name} ${row}`)) continue;
      this.#next.set(prefix, index + 1);
      this.rows = Math.max(this.rows, row + 1);
      return { name, row };
    }
  }

  /** Returns the attributes that give a field its column. A link has two, and a lookup through another has none. */
  attributesFor(field: Field): AttributeValues {
    const kind = COLUMN_KINDS.find(({ types }) => types.includes(camlType(field)));
    if (!kind || field.shows || (isLookup(field) && field.through)) return {};
    const [first, second] = [this.take(kind), field.type === 'link' ? this.take(kind) : undefined];
    return { ColName: first.name, RowOrdinal: first.row, ColName2: second?.name, RowOrdinal2: second?.row };
  }
}

/** Returns a field that is written as the given element. */
function writtenAs(field: Field, source: XmlElement): Field {
  const surroundings: Partial<ListNaming> = { namesListsByUrl: undefined, targetUrl: undefined };
  return schemaSources.keep({ ...field }, source, { surroundings });
}

/** A server finds what to calculate again by a formula's `FieldRefs`. */
function withFieldRefs(source: XmlElement, field: Field, fields: readonly Field[]): XmlElement {
  if (field.type !== 'calculated' || !field.formula || childOf(source, 'FieldRefs')) return source;
  const references = namesInFormula(field.formula, fields).used.map(({ id, name }) =>
    element('FieldRef', { ID: braced(id), Name: name }),
  );
  return element(source.name, source.attributes, [...source.children, groupElement('FieldRefs', references)]);
}

/** Writes a field without the attributes that a hand-written schema has given impossible values. */
function withSoundAttributes(field: Field, list: List, context: Context): XmlElement {
  return changeAttributes(writeField(field), (value, name) => {
    const [fault] = CAML_FORMS.faults(element('Field', { [name]: value }));
    if (fault === undefined) return value;
    const place = { list: list.title, field: field.name };
    context.report('definition-changed', `${fault} It is not written.`, { place, kind: 'warning' });
    return undefined;
  });
}

/** What the server states of a column that a user has added. */
function ownAttributes(field: Field, list: List): AttributeValues {
  if (field.name === 'Title') {
    const { ColName } = schemaSources.of(builtInFields(list.kind).find(({ name }) => name === 'Title'))!.attributes;
    return { ...flags('!Required FromBaseType'), SourceID: SHAREPOINT_SOURCE, ColName };
  }
  return {
    ...flags(field.type === 'calculated' ? 'ReadOnly !Required' : '!Required'),
    ...flags('!EnforceUniqueValues !Indexed'),
    ShowField: isLookup(field) ? 'Title' : undefined,
    SourceID: braced(list.id),
  };
}

/**
 * Returns a list's fields as a server would have saved them. `isNew` picks out those that the list did not have on a
 * server. `link` is a field that views should draw as a link to its item.
 */
export function withServerSettings(
  list: List,
  isNew: (field: Field) => boolean,
  link: Field | undefined,
  context: Context,
): Field[] {
  const sources = list.fields.map((field) => {
    const written = isNew(field) && !field.builtIn ? withSoundAttributes(field, list, context) : writeField(field);
    if (!isNew(field) || written.attributes.SourceID || (field.builtIn && field.name !== 'Title')) return written;
    return element('Field', { ...ownAttributes(field, list), ...written.attributes }, written.children);
  });
  const columns = new FreeColumns(sources.flatMap(({ attributes }) => placesOf(attributes)));
  const seen = new Set<string>();
  const fields = list.fields.map((field, index) => {
    const source = withFieldRefs(sources[index]!, field, list.fields);
    // A hand-written schema can give a field the column of a built-in one that it left out.
    const places = placesOf(source.attributes);
    const hasColumn = places.length > 0 && !places.some((place) => seen.has(place));
    for (const place of places) seen.add(place);
    if (!isNew(field)) return isRewritten(field) ? writtenAs(field, source) : field;
    const more = {
      ...(!hasColumn && columns.attributesFor(field)),
      LinkToItem: field === link ? 'TRUE' : source.attributes.LinkToItem,
    };
    return writtenAs(field, element('Field', { ...source.attributes, ...more }, source.children));
  });
  if (columns.rows > MOST_ROWS) {
    context.report(
      'import-doubtful',
      `The list's columns need ${columns.rows} rows of the server's database, which allows ${MOST_ROWS} unless it is set otherwise.`,
      {
        place: { list: list.title },
      },
    );
  }
  return fields;
}

/** Says whether a calculated field's formula is not the one that it was read with. */
export function isRewritten(field: Field): boolean {
  const was = asRead(field);
  return field.type === 'calculated' && (was.type !== 'calculated' || was.formula !== field.formula);
}
