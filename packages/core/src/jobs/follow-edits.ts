// The model repeats things too: views name fields, and results follow from formulas. This keeps those true after an edit.
import type { Context } from '../adapter/context.js';
import { asRead } from '../model/as-read.js';
import { isLookup, type Field } from '../model/fields.js';
import { joinPath, splitPath } from '../model/items.js';
import type { List, Site } from '../model/site.js';
import { allLists, mapLists } from '../model/traverse.js';
import type { Filter, View } from '../model/views.js';
import { formulaOf, mentions, withMisfitsReported, withoutStaleResults, withRenamedValues } from './follow-values.js';

/** The new name of each field that has lost its name, or `undefined` for one that is gone. */
type NameChanges = ReadonlyMap<string, string | undefined>;

/** Returns the fields that a list was read with, and that it no longer has under their names. */
export function goneFields(was: List, now: List): Field[] {
  const names = new Set(now.fields.map(({ name }) => name));
  return was.fields.filter(({ name }) => !names.has(name));
}

function nameChanges(list: List): NameChanges {
  const successor = (name: string): string | undefined =>
    list.fields.find((field) => asRead(field).name === name)?.name;
  return new Map(goneFields(asRead(list), list).map(({ name }) => [name, successor(name)]));
}

function followNames(names: readonly string[], changes: NameChanges): string[] {
  return names.flatMap((name) => (changes.has(name) ? (changes.get(name) ?? []) : name));
}

function followParts<T extends { field: string }>(parts: T[] | undefined, changes: NameChanges): T[] | undefined {
  return parts?.flatMap((part) => followNames([part.field], changes).map((field) => ({ ...part, field })));
}

function followFilter(filter: Filter, changes: NameChanges, onDrop: () => void): Filter | undefined {
  if ('filters' in filter) {
    const filters = filter.filters.flatMap((each) => followFilter(each, changes, onDrop) ?? []);
    return filters.length > 1 ? { ...filter, filters } : filters[0];
  }
  const named = 'fields' in filter ? filter.fields : [filter.field];
  const fields = followNames(named, changes);
  if (fields.length === named.length)
    return 'fields' in filter ? { ...filter, fields } : { ...filter, field: fields[0]! };
  onDrop();
  return undefined;
}

function followView(view: View, list: List, changes: NameChanges, context: Context): View {
  const { where, fields, orderBy, groupBy, aggregations } = view.query;
  const reportCondition = (): void =>
    context.report('copy-dropped', `The view "${view.title}" loses a condition on a field that is gone.`, {
      place: { list: list.title },
      kind: 'warning',
    });
  return {
    ...view,
    roles: followParts(view.roles, changes),
    query: {
      ...view.query,
      where: where && followFilter(where, changes, reportCondition),
      fields: fields && followNames(fields, changes),
      orderBy: followParts(orderBy, changes),
      groupBy: followParts(groupBy, changes),
      aggregations: followParts(aggregations, changes),
    },
  };
}

function followFields(list: List, changes: NameChanges, context: Context): List {
  for (const gone of goneFields(asRead(list), list)) {
    const users = list.fields.filter((field) =>
      [formulaOf(field), field.validation?.formula].some((formula) => mentions(formula, gone)),
    );
    const titles = [...users, ...(mentions(list.validation?.formula, gone) ? [list] : [])].map(({ title }) => title);
    for (const title of titles) {
      context.report('copy-stale', `The formula of "${title}" names the field ${gone.name}, which is gone.`, {
        place: { list: list.title, field: gone.name },
      });
    }
  }
  const key = list.key && followNames(list.key, changes);
  return {
    ...withRenamedValues(list, changes),
    key: key?.length === list.key?.length ? key : undefined,
    views: list.views.map((view) => followView(view, list, changes, context)),
    contentTypes: list.contentTypes.map((contentType) => ({
      ...contentType,
      fields: contentType.fields.flatMap((link) =>
        followNames([link.name], changes).map((name) => ({ ...link, name })),
      ),
    })),
  };
}

/** A view's page moves with the view. */
function followPages(list: List): List {
  const moves = new Map(list.views.map((view) => [asRead(view).url, view.url]));
  const files = list.files.map((file) => {
    const moved = moves.get(joinPath(file.folder, file.name));
    return moved ? { ...file, ...splitPath(moved) } : file;
  });
  return { ...list, files };
}

/** Brings up to date what the model itself repeats of an edited list. */
export function followEdits(site: Site, context: Context): Site {
  const targets = new Map(allLists(site).map((list) => [list.id, { list, changes: nameChanges(list) }]));
  const followLookup = (field: Field): Field => {
    const target = isLookup(field) ? targets.get(field.list) : undefined;
    if (!target || !isLookup(field)) return field;
    const hasMoved = field.listUrl !== undefined && asRead(target.list).url !== target.list.url;
    const losesShown = field.showField !== undefined && target.changes.has(field.showField);
    if (!hasMoved && !losesShown) return field;
    const showField = losesShown ? target.changes.get(field.showField!) : field.showField;
    if (losesShown && showField === undefined) {
      context.report(
        'copy-dropped',
        `The lookup "${field.title}" showed the field ${field.showField}, which is gone.`,
        {
          place: { list: target.list.title },
          kind: 'warning',
        },
      );
    }
    return { ...field, showField, listUrl: hasMoved ? target.list.url : field.listUrl };
  };
  return mapLists(site, (given) => {
    const changes = nameChanges(given);
    const list = changes.size > 0 ? followFields(given, changes, context) : given;
    const followed = followPages({ ...list, fields: list.fields.map(followLookup) });
    return withMisfitsReported(withoutStaleResults(followed, context), context);
  });
}
