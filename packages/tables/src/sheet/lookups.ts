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

const keyOf = (id: number, text: string): string => `${id} ${text}`;

/** A column that a lookup could show. */
interface Target {
  target: List;
  shown: Field;
}

/** Two columns that could be one lookup, and each pair of an ID and a text that they hold. */
interface Candidate {
  text: Field;
  id: Field;
  keys: string[];
}

/** Returns the pairs of two columns, unless a text lacks its ID or an ID has two texts. */
async function pairsIn(list: List, text: Field, id: Field): Promise<string[]> {
  const pairs = new Map<number, string>();
  for await (const item of list.items) {
    const [own, number] = [textIn(item, text), Number(textIn(item, id))];
    if (own === '') continue;
    if (textIn(item, id) === '' || (pairs.get(number) ?? own) !== own) return [];
    pairs.set(number, own);
  }
  return [...pairs].map((pair) => keyOf(...pair));
}

async function candidatesIn(list: List): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const id of list.fields.filter(
    ({ title, type, shows }) => title.endsWith(' ID') && type === 'integer' && !shows,
  )) {
    const text = list.fields.find(({ title, shows }) => `${title} ID` === id.title && !shows);
    if (text) candidates.push({ text, id, keys: await pairsIn(list, text, id) });
  }
  return candidates.filter(({ keys }) => keys.length > 0);
}

/** Reads each list once, and finds the columns that have each pair, in the order of the lists. */
async function holdersOf(keys: readonly string[], lists: readonly List[]): Promise<Map<string, Set<Target>>> {
  const holders = new Map(keys.map((key) => [key, new Set<Target>()]));
  const ids = new Set(keys.map((key) => Number.parseInt(key, 10)));
  for (const target of lists.filter(({ fields }) => ids.size > 0 && fields.some(({ shows }) => shows === 'id'))) {
    const columns = target.fields.filter(({ shows }) => !shows).map((shown) => ({ target, shown }));
    for await (const item of target.items)
      for (const column of ids.has(item.id) ? columns : [])
        holders.get(keyOf(item.id, textIn(item, column.shown)))?.add(column);
  }
  return holders;
}

/** Finds the first column that has every pair. Only those that have the rarest are tried. */
function findTarget({ text, keys }: Candidate, holders: ReadonlyMap<string, Set<Target>>): Target | undefined {
  const sets = keys.map((key) => holders.get(key)!).sort((a, b) => a.size - b.size);
  for (const column of sets[0]!) if (column.shown !== text && sets.every((set) => set.has(column))) return column;
  return undefined;
}

/** Joins each pair of columns `<title>` and `<title> ID` into a lookup, where some list bears out every row. */
export async function restoreLookups(lists: readonly List[]): Promise<List[]> {
  const candidates = new Map<List, Candidate[]>();
  for (const list of lists) candidates.set(list, await candidatesIn(list));
  const holders = await holdersOf(
    [...candidates.values()].flat().flatMap(({ keys }) => keys),
    lists,
  );
  const restored: List[] = [];
  for (const list of lists) {
    let { fields, items } = list;
    for (const candidate of candidates.get(list)!) {
      const [{ text, id }, found] = [candidate, findTarget(candidate, holders)];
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
