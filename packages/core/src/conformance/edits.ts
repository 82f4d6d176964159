import { isUserField } from '../values/table-fields.js';
import type { Field } from '../model/fields.js';
import { mapItems, type Item } from '../model/items.js';
import type { List, Site } from '../model/site.js';
import { mapLists } from '../model/traverse.js';
import { textValue } from '../model/values.js';

/** A site after one edit, of the kind that leaves a stale copy in a format that repeats things. */
export interface SampleEdit {
  name: 'title' | 'address' | 'view' | 'field type' | 'field title' | 'dropped field' | 'formula' | 'value';
  site: Site;
  /** Texts that the edit has taken out of the list. An output that still has one has a stale copy, or a namesake. */
  gone: string[];
}

type ListEdit = Omit<SampleEdit, 'site'> & { changes: Partial<List> };

const replaced = (list: List, field: Field, next: Field[]): Field[] =>
  list.fields.flatMap((each) => (each === field ? next : each));

function withoutValues(list: List, { name }: Field): List['items'] {
  const strip = <T extends Pick<Item, 'values'>>(state: T): T => ({
    ...state,
    values: Object.fromEntries(Object.entries(state.values).filter(([key]) => key !== name)),
  });
  return mapItems(list.items, (item) => ({ ...strip(item), versions: item.versions?.map(strip) }));
}

function* fieldEdits(list: List): Generator<ListEdit> {
  const own = list.fields.filter((field) => isUserField(field) && field.name !== 'Title' && !field.shows);
  const long = own.find(({ type }) => type === 'longText' || type === 'richText');
  if (long) {
    const { name, title, id, native } = long;
    const fields = replaced(list, long, [{ name, title, id, native, type: 'boolean' }]);
    yield { name: 'field type', gone: [], changes: { fields, items: withoutValues(list, long) } };
    const retitled = replaced(list, long, [{ ...long, title: 'Edited title' }]);
    yield { name: 'field title', gone: title === name ? [] : [title], changes: { fields: retitled } };
  }
  const short = own.find(({ type }) => type === 'text');
  if (short) {
    const changes = { fields: replaced(list, short, []), items: withoutValues(list, short) };
    yield { name: 'dropped field', gone: [short.name, short.title], changes };
  }
  const calculated = own.find((field) => field.type === 'calculated');
  if (calculated?.formula) {
    const formula = calculated.result === 'boolean' ? '=6>7' : '=6*7';
    const fields = replaced(list, calculated, [{ ...calculated, formula }]);
    yield { name: 'formula', gone: calculated.formula.match(/\d{3,}/g) ?? [], changes: { fields } };
  }
}

async function valueEdit(list: List): Promise<ListEdit[]> {
  for await (const { id, values } of list.items) {
    const texts = list.fields.filter((field) => isUserField(field) && values[field.name]?.type === 'text');
    if (texts.length === 0) continue;
    const edited = Object.fromEntries(texts.map(({ name }) => [name, textValue('Edited value')]));
    const items = mapItems(list.items, (item) =>
      item.id === id ? { ...item, values: { ...values, ...edited } } : item,
    );
    return [{ name: 'value', gone: texts.map(({ name }) => values[name]!.value as string), changes: { items } }];
  }
  return [];
}

/**
 * Makes each kind of edit that a list allows, one at a time.
 *
 * @example for (const { site } of await sampleEdits(read, list)) expect((await checkRoundTrip(mine, site)).uncovered).toEqual([]);
 */
export async function sampleEdits(site: Site, list: List): Promise<SampleEdit[]> {
  const edits: ListEdit[] = [
    { name: 'title', gone: [list.title], changes: { title: 'Edited list' } },
    { name: 'address', gone: [list.url], changes: { url: list.url.replace(/[^/]*$/, 'Edited') } },
    ...fieldEdits(list),
    ...(await valueEdit(list)),
  ];
  const limited = list.views.find(({ query }) => query.rowLimit !== undefined);
  if (limited) {
    const view = { ...limited, title: 'Edited view', query: { ...limited.query, rowLimit: 77 } };
    const views = list.views.map((each) => (each === limited ? view : each));
    edits.push({ name: 'view', gone: [limited.title, String(limited.query.rowLimit)], changes: { views } });
  }
  return edits.map(({ name, gone, changes }) => ({
    name,
    gone,
    site: mapLists(site, (each) => (each === list ? { ...list, ...changes } : each)),
  }));
}
