import {
  createList,
  createSite,
  createWeb,
  itemSpool,
  setEntry,
  UniqueNames,
  type Context,
  type Field,
  type Item,
  type List,
  type Site,
  type User,
  type Value,
} from '@listport/core';
import { internalName } from '@listport/caml';
import type { Grid } from './grid.js';
import { STAMP_HEADERS } from './headers.js';
import { restoreLookups } from './lookups.js';

const STAMP_FIELDS = {
  created: { name: 'Created', type: 'dateTime' },
  modified: { name: 'Modified', type: 'dateTime' },
  author: { name: 'Author', type: 'person' },
  editor: { name: 'Editor', type: 'person' },
} as const;

function settleAmbiguities(grid: Grid, context: Context): void {
  // What one column shows of the file's way with dates or numbers holds for the others.
  const shown = grid.guesses.flatMap((guess) => (guess.kind && guess.choices.length === 1 ? guess.choices : []));
  grid.guesses.forEach((guess, index) => {
    const { ambiguous, kind, choices } = guess;
    const known =
      shown.some((choice) => choices.includes(choice)) &&
      !choices.some((choice) => grid.implied.has(choice) && ambiguous?.text.includes('.'))
        ? shown
        : [...grid.implied].filter(() => ambiguous?.text.includes('.'));
    if (!ambiguous || !kind || guess.settle(new Set(known))) return;
    const [ways, flag] =
      kind === 'date'
        ? ['with the day or with the month first', '--date-order']
        : ['with a decimal point or with a decimal comma', '--decimal'];
    context.report(
      'value-ambiguous',
      `"${ambiguous.text}" in "${grid.headers?.[index]}" can be read ${ways}, so the column is kept as text.`,
      {
        place: { ...grid.place, line: ambiguous.line },
        remedy: `Say which with ${choices.map((choice) => `${flag} ${choice}`).join(' or ')}.`,
      },
    );
  });
}

async function holdsIds(grid: Grid, index: number): Promise<boolean> {
  const guess = grid.guesses[index];
  if (!guess || guess.filled !== grid.rows.count || (guess.type !== 'integer' && guess.filled > 0)) return false;
  const ids = new Set<unknown>();
  for await (const cells of grid.rows) {
    const id = guess.value(cells[index])?.value;
    if (Number(id) < 1 || ids.size === ids.add(id).size) return false;
  }
  return true;
}

async function fieldsOf(grid: Grid): Promise<(Field | undefined)[]> {
  const idIndex = grid.headers?.findIndex((header) => header.toUpperCase() === 'ID') ?? -1;
  const hasIds = await holdsIds(grid, idIndex);
  const [names, titles] = [new UniqueNames(['ID']), new UniqueNames()];
  const claim = (name: string): string => names.claim(name, (attempt) => name + attempt);
  const headers = grid.guesses.map((guess, index) =>
    grid.headers?.[index] || guess.filled > 0
      ? titles.claim(grid.headers?.[index] || `Column ${index + 1}`)
      : undefined,
  );
  const plain = headers.map((title, index): Field | undefined => {
    const { type, kind, filled } = grid.guesses[index]!;
    const stamp = STAMP_HEADERS.get(title ?? '');
    const isStamp =
      stamp && (filled === 0 || (STAMP_FIELDS[stamp].type === 'dateTime' ? kind === 'date' : type !== 'longText'));
    if (title === undefined || isStamp) return undefined;
    return index === idIndex && hasIds
      ? { name: 'ID', title: 'ID', type: 'counter', shows: 'id' }
      : ({ name: claim(internalName(title)), title, type } as Field);
  });
  return plain.map((field, index) => {
    const [title, shows] = [headers[index], STAMP_HEADERS.get(headers[index] ?? '')];
    return (
      field ??
      (title === undefined || !shows
        ? undefined
        : {
            ...STAMP_FIELDS[shows],
            name: claim(STAMP_FIELDS[shows].name),
            title,
            shows,
            builtIn: true,
            readOnly: true,
          })
    );
  });
}

async function listOf(grid: Grid, users: Map<string, User>, context: Context): Promise<List> {
  settleAmbiguities(grid, context);
  const fields = await fieldsOf(grid);
  const items = itemSpool(context.scratch);
  const set = (item: Item, { shows, name }: Field, value: Value): void => {
    if (shows === 'id') item.id = Number(value.value);
    else if ((shows === 'created' || shows === 'modified') && value.type === 'date') item[shows] = value;
    else if (shows === 'author' || shows === 'editor') {
      const person = typeof value.value === 'string' ? value.value : JSON.stringify(value.value);
      if (!users.has(person)) users.set(person, { id: users.size + 1, name: person });
      item[shows] = users.get(person)?.id;
    } else setEntry(item.values, name, value);
  };
  for await (const cells of grid.rows) {
    const item: Item = { id: items.count + 1, values: {} };
    fields.forEach((field, index) => {
      const value = field && grid.guesses[index]?.value(cells[index]);
      if (value) set(item, field, value);
    });
    items.add(item);
  }
  return createList({
    title: grid.title,
    description: grid.preamble.join('\n') || undefined,
    hidden: grid.hidden,
    fields: fields.filter((field) => field !== undefined),
    items,
  });
}

/** Makes a site with a list for each sheet. */
export async function siteOf(grids: readonly Grid[], context: Context): Promise<Site> {
  const users = new Map<string, User>();
  const lists: List[] = [];
  for (const grid of grids) lists.push(await listOf(grid, users, context));
  return createSite(createWeb({ lists: await restoreLookups(lists) }), { users: [...users.values()] });
}
