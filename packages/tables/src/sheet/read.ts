import {
  createList,
  createSite,
  createWeb,
  formatValue,
  itemSpool,
  setEntry,
  UniqueNames,
  type Context,
  type Field,
  type Item,
  type List,
  type Site,
  type Value,
} from '@listport/core/adapter-kit';
import { internalName } from '@listport/xml';
import { withExportedForms } from './excel-export.js';
import type { Grid } from './grid.js';
import { STAMP_HEADERS } from './headers.js';
import type { ColumnGuess } from './infer.js';
import { restoreLookups } from './lookups.js';
import { SheetPeople } from './people.js';
import { settleColumns } from './settle.js';
import { fittedField, statedValue } from './stated.js';
import { TotalWatch } from './totals.js';

const STAMP_FIELDS = {
  created: { name: 'Created', type: 'dateTime' },
  modified: { name: 'Modified', type: 'dateTime' },
  author: { name: 'Author', type: 'person' },
  editor: { name: 'Editor', type: 'person' },
} as const;

async function holdsIds(grid: Grid, index: number): Promise<boolean> {
  const guess = grid.guesses[index];
  if (!guess || guess.filled !== grid.rows.count || (guess.fieldType.type !== 'integer' && guess.filled > 0))
    return false;
  const [read, ids] = [guess.reader(), new Set<unknown>()];
  for await (const { cells } of grid.rows) {
    const id = read(cells[index])?.value;
    if (typeof id !== 'number' || id < 1 || ids.has(id)) return false;
    ids.add(id);
  }
  return true;
}

/** Says whether a column that is headed like a stamp, such as "Created", has cells that can be one. */
function holdsStamps({ filled, chosen, fieldType, given }: ColumnGuess, type: 'dateTime' | 'person'): boolean {
  if (type === 'dateTime') return filled === 0 || (chosen?.spelling.kind === 'date' && !chosen.misfit);
  return given === undefined && ['text', 'integer'].includes(fieldType.type);
}

/** Returns each column's title, which no other has. A column with no header and no cells has none. */
function titlesOf(grid: Grid, context: Context): (string | undefined)[] {
  const titles = new UniqueNames();
  return grid.guesses.map(({ title, filled }, index) => {
    if (!grid.headers?.[index] && filled === 0) return undefined;
    const claimed = titles.claim(title);
    if (claimed !== title)
      context.report('field-renamed', `Two columns are headed "${title}". The second is now "${claimed}".`, {
        place: grid.place,
      });
    return claimed;
  });
}

async function fieldsOf(grid: Grid, context: Context): Promise<(Field | undefined)[]> {
  const idIndex = grid.headers?.findIndex((header) => header.toUpperCase() === 'ID') ?? -1;
  const hasIds = await holdsIds(grid, idIndex);
  if (!hasIds && grid.types.isTextByDefault && grid.guesses[idIndex]?.given === undefined)
    grid.guesses[idIndex]?.candidates.splice(0);
  const names = new UniqueNames(['ID']);
  const claim = (name: string): string => names.claim(name, (attempt) => name + attempt);
  const titles = titlesOf(grid, context);
  const stampOf = (title: string = ''): keyof typeof STAMP_FIELDS | undefined => {
    const stated = grid.statedField(title);
    return stated ? [...STAMP_HEADERS.values()].find((stamp) => stamp === stated.shows) : STAMP_HEADERS.get(title);
  };
  const fields = titles.map((title, index): Field | undefined => {
    const guess = grid.guesses[index]!;
    const stated = grid.statedField(title ?? '');
    if (stated && stated.shows !== 'id' && !stampOf(title) && !names.has(stated.name)) {
      claim(stated.name);
      return fittedField(stated, guess);
    }
    const stamp = stampOf(title);
    if (title === undefined || (stamp && (stated ?? holdsStamps(guess, STAMP_FIELDS[stamp].type)))) return undefined;
    if (index === idIndex && hasIds) return { name: 'ID', title: 'ID', type: 'counter', shows: 'id' };
    return { name: claim(internalName(title)), title, ...guess.fieldType };
  });
  // The stamps are named last, so that a column of the user's keeps a name such as Author.
  for (const [index, title = ''] of titles.entries()) {
    const shows = fields[index] ? undefined : stampOf(title);
    if (!shows) continue;
    const { name, type } = STAMP_FIELDS[shows];
    fields[index] = { name: claim(name), title, type, shows, builtIn: true, readOnly: true };
  }
  return fields;
}

function setValue(item: Item, field: Field, value: Value, people: SheetPeople): void {
  const { shows } = field;
  if (shows === 'id') item.id = Number(value.value);
  else if ((shows === 'created' || shows === 'modified') && value.type === 'date') item[shows] = value;
  else if (shows === 'author' || shows === 'editor') item[shows] = people.reference(formatValue(value)).id;
  else setEntry(item.values, field.name, value);
}

async function listOf(grid: Grid, people: SheetPeople, context: Context): Promise<List> {
  await settleColumns(grid, context);
  const fields = await fieldsOf(grid, context);
  const readers = grid.guesses.map((guess) => guess.reader());
  const choices = new Map(
    fields
      .filter((field) => field?.type === 'choices' && !grid.stated.includes(field))
      .map((field) => [field, new Set<string>()]),
  );
  // A row with an ID of its own is an item, whatever it is called.
  const totals =
    grid.stated.length > 0 || fields.some((field) => field?.shows === 'id') ? undefined : new TotalWatch(grid);
  const items = itemSpool(context.scratch);
  for await (const row of grid.rows) {
    const item: Item = { id: items.count + 1, values: {} };
    const values = readers.map((read, index) => read(row.cells[index]));
    fields.forEach((field, index) => {
      const cell = values[index];
      const value = field && cell && grid.stated.includes(field) ? statedValue(cell, field, people) : cell;
      if (field && value) setValue(item, field, value, people);
      if (field?.type === 'choices' && value?.type === 'choices')
        for (const choice of value.value) choices.get(field)?.add(choice);
    });
    items.add(item);
    totals?.add(row, values, items.count === grid.rows.count);
  }
  for (const [field, found] of choices) Object.assign(field ?? {}, { choices: [...found] });
  const shown = fields.filter((field) => field !== undefined);
  // An export has the columns of one view, and its schema can have more.
  const unshown = grid.stated.filter(
    ({ name, type, shows }) => type !== 'computed' && !shows && !shown.some((field) => field.name === name),
  );
  const list = createList({
    title: grid.title,
    description: grid.preamble.join('\n') || undefined,
    hidden: grid.hidden,
    fields: [...shown, ...unshown.filter(({ title }) => !grid.headers?.includes(title))],
    items,
  });
  return withExportedForms(list, grid, people, context);
}

/** Makes a site with a list for each sheet. */
export async function siteOf(grids: readonly Grid[], context: Context): Promise<Site> {
  const people = new SheetPeople();
  const lists: List[] = [];
  for (const grid of grids) lists.push(await listOf(grid, people, context));
  return createSite(createWeb({ lists: await restoreLookups(lists) }), { users: people.users });
}
