import type { Filter, Query } from '@listport/core/adapter-kit';

/** Returns a query with each field of its own list renamed. */
export function renameQueryFields(query: Query, rename: (name: string) => string): Query {
  const one = <T extends { field: string }>(part: T): T => ({ ...part, field: rename(part.field) });
  const filter = (given: Filter): Filter => {
    if ('filters' in given) return { ...given, filters: given.filters.map(filter) };
    return 'fields' in given ? { ...given, fields: given.fields.map(rename) } : one(given);
  };
  return {
    ...query,
    where: query.where && filter(query.where),
    fields: query.fields?.map(rename),
    orderBy: query.orderBy?.map(one),
    groupBy: query.groupBy?.map(one),
    aggregations: query.aggregations?.map(one),
    joins: query.joins?.map((join) => (join.from ? join : one(join))),
  };
}
