// What a database holds beside its own tables.
import { rebuildQuery, withoutPasswords, type QueryRow } from '@listport/access';
import { fromBase64, type Extra, type SavedQuery } from '@listport/core/adapter-kit';
import { ACCDB } from '../format/options.js';
import { OBJECT_TYPE, type Catalog, type DatabaseObject, type SystemRow } from './catalog.js';

/** By their type in MSysObjects. Their content is in a form that Access has not published. */
const NOT_CONVERTED = new Map([
  [-32768, 'form'],
  [-32764, 'report'],
  [-32766, 'macro'],
  [-32761, 'module'],
  [-32756, 'data access page'],
]);

/** Such names are those of deleted objects, and of the queries inside forms. */
const isInternal = ({ name }: DatabaseObject): boolean => name.startsWith('~');

function queryRow(row: SystemRow): QueryRow {
  return {
    clause: row.number('Attribute') ?? 0,
    name1: row.text('Name1') || undefined,
    name2: row.text('Name2') || undefined,
    expression: row.text('Expression') || undefined,
    flag: row.number('Flag'),
    extra: row.number('LvExtra'),
  };
}

/** Rows can move in their table. `Order` holds their place in their clause, with its highest byte first. */
function placeOf(row: SystemRow): number {
  return (fromBase64(row.text('Order') ?? '') ?? new Uint8Array()).reduce((sum, byte) => sum * 256 + byte, 0);
}

export async function readQueries(catalog: Catalog): Promise<SavedQuery[]> {
  const rows = new Map<number | undefined, QueryRow[]>();
  const losses = (): number => catalog.context.diagnostics().filter(({ code }) => code === 'unrecovered').length;
  const before = losses();
  const stored = await catalog.rowsOf('MSysQueries');
  // Nothing says how many rows a query has, so any of them may have lost a join or a condition.
  const isWhole = losses() === before;
  const fault = isWhole ? undefined : 'The table that holds the queries is damaged, so it may lack a clause.';
  for (const row of stored.sort((a, b) => placeOf(a) - placeOf(b))) {
    const id = row.number('ObjectId');
    rows.set(id, [...(rows.get(id) ?? []), queryRow(row)]);
  }
  const queries: SavedQuery[] = [];
  for (const object of catalog.objects.filter((each) => each.type === OBJECT_TYPE.query && !isInternal(each))) {
    const description = (await catalog.properties(object)).own.get('Description');
    queries.push({ name: object.name, ...rebuildQuery(rows.get(object.id) ?? []), description, fault });
  }
  return queries;
}

function linkedTable({ name, row }: DatabaseObject, { context }: Catalog): Extra {
  const source = [row?.text('Database'), row?.text('Connect')].flatMap((text) => (text ? withoutPasswords(text) : []));
  const where = `"${row?.text('ForeignName') ?? name}" in ${source.join(', ') || 'another database'}`;
  context.report('input-skipped', `The table "${name}" is a link to ${where}. Its rows are not in this file.`, {
    noun: 'linked table',
    subject: `the linked table ${name}`,
    remedy: 'Give that file as another input, or export the table from its server.',
  });
  return { format: ACCDB, kind: 'linked table', name: `${name} (${where})` };
}

/** Names the linked tables, forms, reports, macros and modules. */
export async function otherObjects(catalog: Catalog): Promise<Extra[]> {
  const objects = catalog.objects.filter((object) => !isInternal(object));
  const links = objects.filter(({ type }) => type === OBJECT_TYPE.link || type === OBJECT_TYPE.serverLink);
  const images = (await catalog.rowsOf('MSysResources')).filter((row) => row.text('Type') === 'img');
  return [
    ...links.map((link) => linkedTable(link, catalog)),
    ...[...NOT_CONVERTED].flatMap(([own, kind]) =>
      objects.filter(({ type }) => type === own).map(({ name }) => ({ format: ACCDB, kind, name, unread: true })),
    ),
    ...images.map((row) => ({ format: ACCDB, kind: 'image', name: row.text('Name') ?? '', unread: true })),
  ];
}
