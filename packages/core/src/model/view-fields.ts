import type { Filter, View } from './views.js';

/** Gives a field's new name, or `undefined` for a field that is gone. */
export type Renaming = (name: string) => string | undefined;

function renameParts<T extends { field: string }>(parts: T[] | undefined, rename: Renaming): T[] | undefined {
  return parts?.flatMap((part) => {
    const field = rename(part.field);
    return field === undefined ? [] : { ...part, field };
  });
}

function renameFilter(filter: Filter, rename: Renaming, onDrop: () => void): Filter | undefined {
  if ('filters' in filter) {
    const filters = filter.filters.flatMap((each) => renameFilter(each, rename, onDrop) ?? []);
    return filters.length > 1 ? { ...filter, filters } : filters[0];
  }
  const named = 'fields' in filter ? filter.fields : [filter.field];
  const fields = named.flatMap((name) => rename(name) ?? []);
  if (fields.length === named.length)
    return 'fields' in filter ? { ...filter, fields } : { ...filter, field: fields[0]! };
  onDrop();
  return undefined;
}

/** Returns a view with the fields of its own list renamed. `onDrop` is told of each condition on a field that is gone. */
export function renameViewFields(view: View, rename: Renaming, onDrop: () => void): View {
  const { where, fields, orderBy, groupBy, aggregations, joins, projections } = view.query;
  const own: Renaming = (name) => (projections?.some((projection) => projection.name === name) ? name : rename(name));
  return {
    ...view,
    roles: renameParts(view.roles, own),
    query: {
      ...view.query,
      where: where && renameFilter(where, own, onDrop),
      fields: fields?.flatMap((name) => own(name) ?? []),
      orderBy: renameParts(orderBy, own),
      groupBy: renameParts(groupBy, own),
      aggregations: renameParts(aggregations, own),
      joins: joins?.map((join) => (join.from ? join : { ...join, field: rename(join.field) ?? join.field })),
    },
  };
}
