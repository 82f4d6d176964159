// The model repeats things too: views name fields, and results follow from formulas. This keeps those true after an edit.
import type { Context } from '../adapter/context.js';
import { asRead, isSameData } from '../model/as-read.js';
import { isLookup, type Field } from '../model/fields.js';
import { joinPath, splitPath } from '../model/items.js';
import type { List, Site } from '../model/site.js';
import { allLists, mapLists } from '../model/traverse.js';
import { renameViewFields } from '../model/view-fields.js';
import type { View } from '../model/views.js';
import { followFormulas } from './follow-formulas.js';
import { withMisfitsReported, withoutStaleResults, withRenamedValues } from './follow-values.js';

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

/** Follows names that mean something only together, such as those of a key. */
function followAll(names: readonly string[], changes: NameChanges): string[] | undefined {
  const followed = followNames(names, changes);
  return followed.length === names.length ? followed : undefined;
}

/** A lookup whose key has lost a field goes on as a lookup by ID. */
function followRelationship(field: Field, own: NameChanges, ofTarget: (id: string) => NameChanges | undefined): Field {
  if (!isLookup(field) || !field.relationship) return field;
  const { relationship } = field;
  const fields = relationship.fields && followAll(relationship.fields, own);
  const targetFields = followAll(relationship.targetFields, ofTarget(field.list) ?? new Map());
  const followed =
    targetFields && (fields ?? !relationship.fields) ? { ...relationship, fields, targetFields } : undefined;
  return isSameData(followed, relationship) ? field : { ...field, relationship: followed };
}

function followView(view: View, list: List, changes: NameChanges, context: Context): View {
  const reportCondition = (): void =>
    context.report('copy-dropped', `The view "${view.title}" loses a condition on a field that is gone.`, {
      place: { list: list.title },
      kind: 'warning',
    });
  return renameViewFields(view, (name) => followNames([name], changes)[0], reportCondition);
}

function followFields(list: List, changes: NameChanges, context: Context): List {
  return {
    ...withRenamedValues(list, changes),
    key: list.key && followAll(list.key, changes),
    indexes: list.indexes?.flatMap((index) => {
      const fields = followAll(index.fields, changes);
      return fields ? { ...index, fields } : [];
    }),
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
    const fields = list.fields.map((field) =>
      followLookup(followRelationship(field, changes, (id) => targets.get(id)?.changes)),
    );
    const followed = followPages({ ...list, fields });
    return withMisfitsReported(withoutStaleResults(followFormulas(followed, context), given, context), context);
  });
}
