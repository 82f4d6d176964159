import { linkTables, shapeOfSql, statedRelationships, type Link, type StatedRelationship } from '@listport/access';
import {
  createSite,
  createWeb,
  ListportError,
  rememberAsRead,
  UniqueNames,
  type Context,
  type Extra,
  type Input,
  type Site,
} from '@listport/core/adapter-kit';
import { ACCDB } from '../format/options.js';
import { Pages } from '../format/pages.js';
import { Catalog, OBJECT_TYPE, type DatabaseObject } from './catalog.js';
import { itemsOfTable } from './items.js';
import { Keys } from './keys.js';
import { otherObjects, readQueries } from './objects.js';
import { readTable, type Table } from './tables.js';

const SYSTEM = 0x80000002;
/** Marks the hidden tables of complex columns, and those of their types. */
const SUPPORTS_COMPLEX = 0x20000;

/** Users can mark a table of their own as a system table, to hide it. */
function isUsersTable({ type, name, flags }: DatabaseObject): boolean {
  return type === OBJECT_TYPE.table && !(flags & SUPPORTS_COMPLEX) && !(flags & SYSTEM && /^MSys/i.test(name));
}

async function readTables(catalog: Catalog): Promise<Table[]> {
  const described = await catalog.rowsOf('MSysComplexColumns');
  const [tables, urls] = [[] as Table[], new UniqueNames()];
  for (const object of catalog.objects.filter(isUsersTable)) {
    const table = await readTable(object, described, catalog);
    if (!table) continue;
    // "Cost $" and "Cost %" would have one address.
    const { url } = table.list;
    table.list.url = urls.claim(url, (attempt) => url + attempt);
    tables.push(table);
  }
  return tables;
}

/** Names the relationships that made no lookup, such as those with a linked table. */
function unusedRelationships(all: readonly StatedRelationship[], links: readonly Link<Table>[]): Extra[] {
  const isOfLink = ({ table, target, pairs }: StatedRelationship, { stated }: Link<Table>): boolean =>
    stated?.table === table && stated.target === target && String(stated.pairs) === String(pairs);
  return all
    .filter((stated) => !/^MSys/i.test(stated.table) && !links.some((link) => isOfLink(stated, link)))
    .map(({ table, target }) => ({ format: ACCDB, kind: 'relationship', name: `${table} to ${target}` }));
}

export async function readDatabase(input: Input, context: Context): Promise<Site> {
  if (input.kind !== 'file') throw new ListportError('format-unknown', 'This is a folder, not an Access database.');
  const catalog = await Catalog.open(await Pages.open(input, context), context);
  const tables = await readTables(catalog);
  const queries = await readQueries(catalog);
  const relationships = statedRelationships(
    (await catalog.rowsOf('MSysRelationships')).map((row) => (name) => row.text(name) ?? ''),
  );
  const shapes = new Map(queries.map(({ name, sql }) => [name.toLowerCase(), shapeOfSql(sql)]));
  const links = linkTables(tables, relationships, shapes, ACCDB);
  const keys = await Keys.of(tables, links);
  for (const table of tables) {
    table.list.items = itemsOfTable(table, links, keys);
    for (const node of [...table.list.fields, table.list]) rememberAsRead(node);
  }
  const { own: summary } = await catalog.properties(catalog.objects.find(({ name }) => name === 'SummaryInfo'));
  const web = createWeb({
    title: summary.get('Title'),
    description: summary.get('Comments'),
    lists: tables.map(({ list }) => list),
    queries: queries.length > 0 ? queries : undefined,
  });
  return createSite(web, { extras: [...(await otherObjects(catalog)), ...unusedRelationships(relationships, links)] });
}
