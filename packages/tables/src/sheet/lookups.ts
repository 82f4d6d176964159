import {
  entryOf,
  formatValue,
  mapItems,
  setEntry,
  type Field,
  type Item,
  type List,
  type Value,
} from '@listport/core/adapter-kit';

const textIn = (item: Item, field: Field): string => formatValue(entryOf(item.values, field.name));

/** Finds the list and the field in which each ID of one column has the text of another. */
async function findTarget(
  lists: readonly List[],
  list: List,
  text: Field,
  id: Field,
): Promise<{ target: List; shown: Field } | undefined> {
  const pairs = new Map<number, string>();
  for await (const item of list.items) {
    const [own, number] = [textIn(item, text), Number(textIn(item, id))];
    if (own !== '' && textIn(item, id) === '') return undefined;
    if (own !== '' && (pairs.get(number) ?? own) !== own) return undefined;
    if (own !== '') pairs.set(number, own);
  }
  for (const target of pairs.size > 0 ? lists.filter(({ fields }) => fields.some(({ shows }) => shows === 'id')) : []) {
    let fitting = target.fields.filter((field) => !field.shows && field !== text);
    let found = 0;
    for await (const item of target.items) {
      if (!pairs.has(item.id)) continue;
      found++;
      fitting = fitting.filter((field) => textIn(item, field) === pairs.get(item.id));
    }
    if (fitting[0] && found === pairs.size) return { target, shown: fitting[0] };
  }
  return undefined;
}

/** Joins each pair of columns `<title>` and `<title> ID` into a lookup, where some list bears out every row. */
export async function restoreLookups(lists: readonly List[]): Promise<List[]> {
  const restored: List[] = [];
  for (const list of lists) {
    let { fields, items } = list;
    for (const id of list.fields.filter(
      ({ title, type, shows }) => title.endsWith(' ID') && type === 'integer' && !shows,
    )) {
      const text = list.fields.find(({ title, shows }) => `${title} ID` === id.title && !shows);
      const found = text && (await findTarget(lists, list, text, id));
      if (!found) continue;
      const lookup: Field = {
        name: text.name,
        title: text.title,
        type: 'lookup',
        list: found.target.id,
        showField: found.shown.name,
      };
      fields = fields.filter((field) => field !== id).map((field) => (field === text ? lookup : field));
      items = mapItems(items, (item) => {
        const values = Object.fromEntries(
          Object.entries(item.values).filter(([name]) => name !== id.name && name !== text.name),
        );
        if (textIn(item, id))
          setEntry<Value>(values, text.name, { type: 'lookup', value: [{ id: Number(textIn(item, id)) }] });
        return { ...item, values };
      });
    }
    restored.push({ ...list, fields, items });
  }
  return restored;
}
