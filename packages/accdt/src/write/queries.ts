import { legalName, LONGEST_NAME, renameInSource, writeQueryText } from '@listport/access';
import {
  allQueries,
  asRead,
  counted,
  extrasOf,
  factsOf,
  isSameData,
  listed,
  truncate,
  UniqueNames,
  type Context,
  type SavedQuery,
  type Site,
} from '@listport/core/adapter-kit';
import { ACCDT, placeOf } from '../format/native.js';
import { REL } from '../format/relationships.js';
import { textFormBytes } from './copies.js';
import { OBJECTS, type PackageBuilder } from './package.js';
import type { TablePlan } from './plan.js';
import { objectMetadata } from './tables.js';

/** Removes the parts of the queries that were edited or are gone. Returns the queries that now have no part. */
function withoutStaleParts(builder: PackageBuilder, site: Site): SavedQuery[] {
  const waiting = new Set(allQueries(site));
  for (const extra of extrasOf(site, ACCDT, 'query').filter(({ plumbing }) => plumbing)) {
    const isAsRead = (query: SavedQuery): boolean =>
      query.name === extra.name && asRead(query) !== query && isSameData(factsOf(asRead(query)), factsOf(query));
    const query = [...waiting].find(isAsRead);
    if (query) waiting.delete(query);
    else builder.remove(placeOf(extra)?.part ?? '');
  }
  return [...waiting];
}

/** Returns a query's SQL with the names that the tables and queries of its database now have. */
function withNewNames({ sql, database }: SavedQuery, plans: readonly TablePlan[], site: Site): string {
  const tables = plans.flatMap(({ name, list }) => (list.table ? { ...list.table, was: list.table.name, name } : []));
  const queries = allQueries(site).map((query) => ({ ...query, was: query.nameInDatabase ?? query.name }));
  return [...tables, ...queries]
    .filter((each) => each.database === database && each.was !== each.name)
    .reduce((text, { was, name }) => renameInSource(text, was, name), sql);
}

/** Adds a part for each saved query that the template does not hold as it is. */
export function addQueries(builder: PackageBuilder, site: Site, plans: readonly TablePlan[], context: Context): void {
  const queries = withoutStaleParts(builder, site);
  const kept = allQueries(site).filter((query) => !queries.includes(query));
  const names = new UniqueNames([...plans, ...kept].map(({ name }) => name));
  for (const { name } of allQueries(site).filter((query) => withNewNames(query, plans, site) !== query.sql))
    context.report('definition-changed', `The query "${name}" has the new names of its tables.`);
  const onServer = queries.filter(({ kind }) => kind === 'passThrough');
  if (onServer.length > 0) {
    const subject = `${counted(onServer.length, 'pass-through query')} (${listed(onServer.map(({ name }) => name))})`;
    const message = `Not written: ${subject}, as connection strings are not kept.`;
    context.report('queries-dropped', message, { count: onServer.length, noun: 'query', subject });
  }
  for (const query of queries.filter((each) => !onServer.includes(each))) {
    const name = names.claimWithin(legalName(query.name, 'Query'), LONGEST_NAME);
    if (name !== query.name) context.report('list-renamed', `The query "${query.name}" is named "${name}".`);
    if (query.fault !== undefined)
      context.report('import-doubtful', `The query "${name}" is written as it was read. ${query.fault}`);
    const sql = withNewNames(query, plans, site);
    const stem = `query${truncate(name.replace(/[^A-Za-z\d]/g, ''), 60)}`;
    const part = builder.add(builder.place(`${OBJECTS}/${stem}.txt`, 'text/plain', builder.start, REL.object), () => [
      textFormBytes(writeQueryText({ ...query, sql })),
    ]);
    const metadata = builder.place(`${OBJECTS}/properties/${stem}_Metadata.xml`, 'application/xml', part, REL.metadata);
    builder.addXml(metadata, objectMetadata('Query', name));
  }
}
