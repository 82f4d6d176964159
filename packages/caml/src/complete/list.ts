import {
  allWebs,
  formulasOf,
  isSameData,
  isUserField,
  mapFormulas,
  rebindFormula,
  reportFieldChanges,
  truncate,
  type Context,
  type Field,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import type { Release } from '../releases/releases.js';
import { readField } from '../schema/read-field.js';
import { writeField } from '../schema/write-field.js';
import { isRewritten, withServerSettings } from './columns.js';
import { defaultContentTypes, withContentTypes } from './content-types.js';
import { isFromCaml, planFields } from './fields.js';
import { withoutRefusedFormulas } from './formulas.js';
import { completeItems } from './items.js';
import { surveyItems, type ItemFacts, type ValueFacts } from './survey.js';
import { withViews } from './views.js';

const LONGEST_TITLE = 255;

/** What a list is completed for. */
export interface ListSettings {
  site: Site;
  release: Release;
  /** The list came from the target format. It is left as it is, apart from what was added to it. */
  isNative: boolean;
  /** The zone whose midnights stand for days. */
  dayZone: string;
}

/** A completed list, with the new internal names of its fields by their old ones. */
export interface CompletedList {
  list: List;
  renamed: Map<string, string>;
}

/** Reports what becomes of each field. */
export function reportFields(list: List, planned: ReadonlyMap<Field, Field>, facts: ItemFacts, context: Context): void {
  for (const [field, next] of planned) {
    if (next === field) continue;
    // An index that uniqueness needs is no setting lost.
    reportFieldChanges(
      list,
      field,
      readField(writeField({ ...next, indexed: next.indexed && field.indexed })),
      context,
    );
    if (facts.values.get(field.name)?.misfit !== 'year') continue;
    context.report(
      'values-changed',
      `"${field.title}" has dates in years that SharePoint cannot store, and is written as text.`,
      {
        place: { list: list.title, field: field.name },
        kind: 'warning',
        remedy: 'Add --clamp-dates to move them, and keep it a column of dates.',
      },
    );
  }
  for (const [from, to] of planned) {
    if (from.type === 'attachments' && from.name !== to.name)
      context.report('fields-dropped', `The files of "${from.title}" are the items' attachments.`, {
        place: { list: list.title, field: from.name },
      });
  }
  if (new Set([...planned.values()].map(({ name }) => name)).size < planned.size) {
    context.report('fields-dropped', 'Fields that SharePoint has only one of, such as attachments, are joined.', {
      place: { list: list.title },
    });
  }
}

/** Returns the list with its planned fields, and with each formula naming the fields that it meant. */
function withFields(list: List, planned: ReadonlyMap<Field, Field>, added: readonly Field[]): List {
  const plain = [...new Map([...planned.values(), ...added].map((field) => [field.name, field])).values()];
  const successorOf = (field: Field): Field | undefined => plain.find(({ name }) => name === planned.get(field)?.name);
  const rebind = (formula: string): string => rebindFormula(formula, list.fields, plain, successorOf);
  const { validation } = list;
  return {
    ...list,
    fields: plain.map((field) => mapFormulas(field, rebind)),
    validation: validation && { ...validation, formula: rebind(validation.formula) },
  };
}

function withListSettings(list: List, given: List, context: Context): List {
  const place = { list: given.title };
  context.report(
    'defaults-added',
    'Lists were given the built-in fields, content types, views and pages that they lacked.',
  );
  if (list.key)
    context.report('list-settings-dropped', `The key (${list.key.join(', ')}) is kept as ordinary columns.`, { place });
  const title = truncate(list.title, LONGEST_TITLE);
  if (title !== list.title)
    context.report('list-renamed', `The title is cut to ${LONGEST_TITLE} characters.`, { place });
  return { ...list, title };
}

/** What becomes of the fields of a list. */
export interface ListPlan {
  /** The list without the formulas that SharePoint refuses. Its fields are in the given order. */
  source: List;
  /** What each field of `source` becomes. */
  planned: Map<Field, Field>;
  /** The server's own fields that nothing stood for. */
  added: Field[];
  /** The list with those fields, and with its items as they were. */
  list: List;
  renamed: Map<string, string>;
  facts: ItemFacts;
}

/** Gives a list's fields the names, types and formulas that SharePoint takes. */
export async function planList(given: List, settings: ListSettings, context: Context): Promise<ListPlan> {
  const { release, isNative } = settings;
  const plan = async (list: List): Promise<ReturnType<typeof planFields> & { facts: ItemFacts }> => {
    const facts = await surveyItems(list, context);
    const valuesOf = (field: Field): ValueFacts =>
      isNative && isFromCaml(field) ? {} : (facts.values.get(field.name) ?? {});
    return { facts, ...planFields(list, valuesOf, release) };
  };
  const first = await plan(given);
  const source = await withoutRefusedFormulas(given, first.planned, settings, context);
  const { facts, planned, added } = source === given ? first : await plan(source);
  const renamed = new Map([...planned].flatMap(([from, to]) => (from.name === to.name ? [] : [[from.name, to.name]])));

  const list = withFields(source, planned, isNative ? [] : added);
  if (
    !isSameData(
      [list.validation, list.fields.flatMap(formulasOf)],
      [source.validation, source.fields.flatMap(formulasOf)],
    )
  )
    context.report('definition-changed', 'Formulas name their fields by the new names.', {
      place: { list: list.title },
    });
  return { source, planned, added, list, renamed, facts };
}

/** Makes a list one that SharePoint could have saved. Each change is reported. */
export async function completeList(given: List, settings: ListSettings, context: Context): Promise<CompletedList> {
  const { site, isNative, dayZone } = settings;
  if (isNative && given.fields.every(isFromCaml)) {
    const fields = given.fields.some(isRewritten)
      ? withServerSettings(given, () => false, undefined, context)
      : given.fields;
    return { list: { ...given, fields }, renamed: new Map() };
  }

  const plan = await planList(given, settings, context);
  const { source, facts, planned, added, renamed } = plan;
  reportFields(
    given,
    new Map(given.fields.map((field, index) => [field, planned.get(source.fields[index]!)!])),
    facts,
    context,
  );
  let { list } = plan;
  const itemPlan = { planned, lastId: facts.lastId, dayZone };
  if (isNative) {
    const items = completeItems(source, { ...itemPlan, bareFolders: [] }, context);
    return {
      list: { ...list, items, fields: withServerSettings(list, (field) => !isFromCaml(field), undefined, context) },
      renamed,
    };
  }

  const known = new Set(list.folders.map(({ path }) => path));
  const folders = [
    ...list.folders,
    ...[...facts.folders.keys()].filter((path) => !known.has(path)).map((path) => ({ path })),
  ];
  const siteTypes = allWebs(site).flatMap(({ contentTypes }) => contentTypes);
  list = withViews(withContentTypes({ ...list, folders }, siteTypes, facts.contentTypes, context), renamed, context);

  // Without a title, the link in a view reads "(no title)". The first column is then a link as well.
  const hasTitle = list.kind === 'library' || !added.some(({ name }) => name === 'Title');
  const link = hasTitle ? undefined : list.fields.find((field) => isUserField(field) && field.type === 'text');
  const bareFolders = [...facts.folders].flatMap(([path, hasItem]) => (hasItem ? [] : [path])).sort();
  const items = completeItems(source, { ...itemPlan, bareFolders, defaults: defaultContentTypes(list) }, context);
  const fields = withServerSettings(list, () => true, link, context);
  return { list: withListSettings({ ...list, fields, items }, given, context), renamed };
}
