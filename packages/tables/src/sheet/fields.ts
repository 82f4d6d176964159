import {
  counted,
  tableFields,
  tableItems,
  type Context,
  type Field,
  type Items,
  type List,
} from '@listport/core/adapter-kit';
import { queryableFields, viewQuery } from '@listport/query';
import { isHistory } from './history.js';

/** The fields of a list that a table holds, and its items. Reading those reports the values that are left out. */
export interface Chosen {
  fields: Field[];
  items: Items;
}

/** Returns the fields of the view that the options name, or else of the default view, after the item's ID. */
function viewFields(list: List, context: Context): Field[] | undefined {
  const { view } = context.options;
  const usual = list.views.find(({ isDefault }) => isDefault);
  const name = typeof view === 'string' ? view : (usual?.id ?? usual?.title);
  const names = name === undefined ? undefined : viewQuery(list, name).fields;
  if (!names) return undefined;
  const [id] = tableFields(list) as [Field];
  const known = new Map(queryableFields(list).map((field) => [field.name, field]));
  const absent = names.filter((each) => !known.has(each));
  if (absent.length > 0)
    context.report('values-dropped', `Not written: the view's columns from other lists (${absent.join(', ')}).`, {
      place: { list: list.title },
      remedy: '"listport query --format csv" gives them.',
    });
  return [id, ...[...new Set(names)].filter((each) => each !== id.name).flatMap((each) => known.get(each) ?? [])];
}

/** Chooses the fields of a list that a table holds, and reports the rest. */
export function chooseFields(list: List, context: Context): Chosen {
  const place = { list: list.title };
  const ofView = context.options.viewColumns && !isHistory(list) ? viewFields(list, context) : undefined;
  const fields = ofView ?? tableFields(list, context.options.allFields === true);
  const count = list.fields.filter(({ name }) => !fields.some((field) => field.name === name)).length;
  if (ofView) {
    context.report('left-out', `The view leaves out ${counted(count, 'field')}.`, { place, count });
    return { fields, items: list.items };
  }
  if (count > 0)
    context.report('fields-dropped', `Not written: ${counted(count, 'hidden or built-in field')}.`, { place, count });
  return { fields, items: tableItems(list, fields, context) };
}
