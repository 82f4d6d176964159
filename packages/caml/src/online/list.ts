// Makes the columns, values and views of one list fit SharePoint Online.
import {
  entryOf,
  formatValue,
  guidFromName,
  isInternalField,
  mapFormulas,
  mapItems,
  ratings,
  rebindFormula,
  setEntry,
  textValue,
  type Context,
  type Field,
  type ItemVersion,
  type List,
  type Site,
  type Value,
  type Values,
} from '@listport/core/adapter-kit';
import { builtInFields, templateFields } from '../built-in/fields.js';
import { TEMPLATE_FACTS } from '../built-in/template-fields.js';
import { completeItems } from '../complete/items.js';
import { planList, reportFields, type ListPlan } from '../complete/list.js';
import { withViews } from '../complete/views.js';
import { NEWEST_RELEASE } from '../releases/releases.js';
import { asText, becomesText, isLeftToServer, saferNames } from './fields.js';

/** A list that SharePoint Online can hold. */
export interface OnlineList {
  /** The list that it was made from. Diagnostics name that one. */
  given: List;
  /** It has the built-in fields too, which are `builtIn`. Title and those of its template are not. */
  list: List;
  /** The field of the given list that each field was made from, by the new name. */
  origins: Map<string, Field>;
}

const APPROVED = '0';

/** Reports the values of an item that have no field to go to. */
async function reportLeftValues(list: List, kept: ReadonlySet<string>, context: Context): Promise<void> {
  const fields = new Map(list.fields.map((field) => [field.name, field]));
  for await (const { values } of list.items) {
    for (const name in values) {
      if (kept.has(name)) continue;
      const [field, text] = [fields.get(name), formatValue(entryOf(values, name))];
      const isUnapproved = name === '_ModerationStatus' && !text.startsWith(APPROVED);
      const isServers = /^(\d+;#)?$/.test(text) || (field !== undefined && isInternalField(field, list));
      const subject = `"${field?.title ?? name}"`;
      context.report('values-dropped', `Not written: the values of ${subject}, which is the server's own column.`, {
        place: { list: list.title, field: name },
        noun: 'hidden value',
        subject,
        kind: isServers && !isUnapproved ? 'plumbing' : 'loss',
      });
    }
  }
}

/** Returns a list with only the fields that travel, each of a type that the target has and with a name that lasts. */
function portableList(list: List, kept: readonly Field[], targets: ReadonlySet<string>): List {
  const names = saferNames(kept);
  const portable = new Map(
    kept.map((field): [Field, Field] => {
      const typed = becomesText(field, targets) ? asText(field) : field;
      const name = names.get(field.name);
      return [field, name ? { ...typed, name, native: undefined } : typed];
    }),
  );
  const fields = [...portable.values()];
  const rebind = (formula: string): string =>
    rebindFormula(formula, list.fields, fields, (field) => portable.get(field));
  const moves = [...portable].map(([from, to]) => ({
    from: from.name,
    to: to.name,
    isText: from.type !== to.type,
    isRating: from.type === 'unknown' && from.typeName === 'GridChoice',
  }));
  const move = <T extends ItemVersion>(state: T): T => {
    const values: Values = {};
    for (const { from, to, isText, isRating } of moves) {
      const value = entryOf(state.values, from);
      if (value)
        setEntry<Value>(values, to, isText ? textValue(formatValue(isRating ? ratings(value) : value)) : value);
    }
    return { ...state, values };
  };
  return {
    ...list,
    fields: fields.map((field) => mapFormulas(field, rebind)),
    validation: list.validation && { ...list.validation, formula: rebind(list.validation.formula) },
    items: mapItems(list.items, (item) => ({ ...move(item), versions: item.versions?.map(move) })),
  };
}

/** A kind of list brings columns whose types cannot change. */
function clashesWithTemplate({ list }: ListPlan): boolean {
  const plain = (type: Field['type']): string => type.replace('richText', 'longText').replace('dateTime', 'date');
  return templateFields(list).some((own) =>
    list.fields.some(({ name, id, type }) =>
      name === own.name ? plain(type) !== plain(own.type) || id !== own.id : id === own.id,
    ),
  );
}

/** Makes a list fit. `targets` are the IDs of the lists that go with it. */
export async function onlineList(
  given: List,
  site: Site,
  targets: ReadonlySet<string>,
  context: Context,
): Promise<Omit<OnlineList, 'given'>> {
  const place = { list: given.title };
  const kept = given.fields.filter((field) => !isLeftToServer(field, given));
  await reportLeftValues(given, new Set(kept.map(({ name }) => name)), context);
  if (given.fields.some((field) => field.builtIn || field.shows || !kept.includes(field)))
    context.report('fields-dropped', 'Not written: the built-in fields, which the server makes.', { place });

  const dayZone = given.timeZone ?? 'UTC';
  const settings = { site, release: NEWEST_RELEASE, isNative: false, dayZone };
  const plan = await planList(portableList(given, kept, targets), settings, context);
  const { source, planned, facts } = plan;
  const successors = new Map(kept.map((field, index) => [field, planned.get(source.fields[index]!)!]));
  reportFields(given, successors, facts, context);
  const origins = new Map([...successors].map(([from, to]) => [to.name, from]));

  // The server knows a column by its ID, and lets none change its type.
  const withOwnId = (field: Field): Field => {
    const origin = origins.get(field.name);
    const isOther = origin?.id !== undefined && (origin.type !== field.type || origin.name !== field.name);
    return isOther && !field.builtIn ? { ...field, id: guidFromName(`field:${given.id}:${field.name}`) } : field;
  };
  let fields = plan.list.fields.map(withOwnId);
  let { template } = given;
  if (clashesWithTemplate({ ...plan, list: { ...plan.list, fields } })) {
    context.report(
      'list-settings-dropped',
      `The list's columns do not fit the kind ${template}, so it becomes a plain one.`,
      { place },
    );
    const base = new Set(builtInFields(given.kind).map(({ name }) => name));
    fields = fields.filter(({ name }) => origins.has(name) || base.has(name));
    template = undefined;
  }

  const shown = given.views.filter(({ hidden, title, fault }) => !hidden && title && !fault);
  for (const { title, hidden } of given.views.filter((view) => !shown.includes(view))) {
    const subject = title ? `the ${hidden ? 'hidden' : 'unreadable'} view "${title}"` : 'the view of a web part';
    const kind = hidden || !title ? 'plumbing' : undefined;
    context.report('views-dropped', `Not written: ${subject}.`, { place, subject, noun: 'view', kind });
  }
  const renamed = new Map([...successors].map(([from, to]) => [from.name, to.name]));
  const known = new Set(given.folders.map(({ path }) => path));
  const implied = [...facts.folders.keys()].filter((path) => !known.has(path)).map((path) => ({ path }));
  const folders = [...given.folders, ...implied].filter(({ path, system }: List['folders'][number]) => path && !system);
  const own = TEMPLATE_FACTS[template ?? 0]?.contentType ?? {
    id: given.kind === 'library' ? '0x0101' : '0x01',
    name: '',
  };
  const contentTypes = [{ ...own, fields: [] }];
  const list = withViews({ ...plan.list, template, fields, folders, contentTypes, views: shown }, renamed, context);
  context.report('defaults-added', 'Lists were given the columns and views that every list has.');
  const items = completeItems(source, { planned, bareFolders: [], lastId: facts.lastId, dayZone }, context);
  return { list: { ...list, items }, origins };
}
