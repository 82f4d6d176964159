// The copies that every format with CAML in it has.
import { asRead, goneFields, parseGuid, type List } from '@listport/core/adapter-kit';
import { attributeOf, descendantsOf, textOf, type XmlElement } from '@listport/xml';
import { changeAttributes, withAttribute, type CopyRule, type ListInWeb } from '@listport/xml/kept';

// A reference anywhere else, as in a condition, cannot be taken out without breaking what holds it.
const HOLDS_REFERENCES = new Set(['ViewFields', 'FieldRefs', 'OrderBy', 'GroupBy', 'Aggregations', 'ViewData']);
const HOLDS_VALUES = new Set(['Fields', 'Row', 'Properties', 'File']);

/** A `.stp` describes its rows' columns once more, in elements whose prefix it does not always declare. */
export function columnOf({ name, attributes }: XmlElement): string | undefined {
  return name.endsWith('AttributeType') ? attributes.name?.replace(/^ows_/, '') : undefined;
}

/** Returns the old and the new page of each view that has moved, from the list's own address. */
export function movedPages({ views }: List): { from: string; to: string }[] {
  return views.flatMap((view) => {
    const [from, to] = [asRead(view).url, view.url];
    return from && to && from !== to ? { from, to } : [];
  });
}

const GONE_FIELDS: CopyRule<List> = {
  what: 'what named a field that is gone',
  repeats: (list) => list.fields.map(({ name }) => name),
  follow(was, now) {
    const gone = goneFields(was, now);
    const names = new Set(gone.map(({ name }) => name));
    const ids = new Set(gone.flatMap(({ id }) => (now.fields.some((field) => field.id === id) ? [] : (id ?? []))));
    const hasName = (kept: XmlElement): boolean => names.has(attributeOf(kept, 'Name') ?? '');
    const hasId = (kept: XmlElement, attribute: string): boolean =>
      ids.has(parseGuid(attributeOf(kept, attribute)) ?? '');
    const isCopy = (kept: XmlElement, holder: string): boolean => {
      switch (kept.name) {
        case 'FieldRef':
          return HOLDS_REFERENCES.has(holder) && (hasName(kept) || hasId(kept, 'ID'));
        case 'Field':
        case 'Property':
          return HOLDS_VALUES.has(holder) && hasName(kept);
        case 'FieldIndex':
        case 'Index':
          return descendantsOf(kept).some((column) => hasId(column, 'FieldId') || hasId(column, 'ID'));
        default:
          return names.has(columnOf(kept) ?? '');
      }
    };
    const newNames = new Map(now.fields.map((field) => [asRead(field).name, field.name]));
    return (kept, parent) => {
      if (!isCopy(kept, parent?.name ?? '')) return kept;
      const newName = newNames.get(attributeOf(kept, 'Name') ?? columnOf(kept) ?? '');
      return newName === undefined ? undefined : withAttribute(kept, columnOf(kept) ? 'name' : 'Name', newName);
    };
  },
};

const FIELD_TITLES: CopyRule<List> = {
  what: 'a formula as it was shown with the old titles of its fields',
  repeats: (list) => list.fields.map(({ title }) => title),
  follow(_was, now) {
    const retitled = new Map(
      now.fields.filter((field) => asRead(field).title !== field.title).map((field) => [field.name, field]),
    );
    const oldTitles = [...retitled.values()].map((field) => asRead(field).title);
    return (kept) => {
      if (kept.name === 'FormulaDisplayNames') {
        return oldTitles.some((title) => textOf(kept).includes(title)) ? undefined : kept;
      }
      const name = kept.name === 'FieldRef' ? kept.attributes.Name : columnOf(kept);
      const title = retitled.get(name ?? '')?.title;
      if (title === undefined) return kept;
      return changeAttributes(kept, (value, key) => (key === 'DisplayName' || key === 'rs:name' ? title : value));
    };
  },
};

/** The property bag of a list's root folder has the list's title. A `.stp` writes its type first, as in `SR|Tasks`. */
const TITLE_PROPERTY: CopyRule<ListInWeb> = {
  what: "a list's title in its folder's properties",
  repeats: (list) => list.title,
  anywhere: true,
  follow: (was, now) => (kept, parent) => {
    const { Name, Value = '' } = kept.attributes;
    if (Name !== 'vti_listtitle') return kept;
    const type = kept.name === 'MetaKey' ? (/^\w\w\|/.exec(Value)?.[0] ?? '') : '';
    const isOwn = Value === type + was.title || parent?.attributes.Url === was.url;
    return isOwn ? withAttribute(kept, 'Value', type + now.title) : kept;
  },
};

export const LIST_COPIES: readonly CopyRule<ListInWeb>[] = [GONE_FIELDS, FIELD_TITLES, TITLE_PROPERTY];
