import { linkTables } from '@listport/access';
import { counted, itemPath, reportFieldChanges, type Context } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { ACCDT, accessNative, isFromTable } from '../format/native.js';
import { readRelationships } from '../format/relationship-rows.js';
import { readTable, tableElements } from '../format/tables.js';
import { USERS_LIST_ID } from '../format/users.js';
import { expressionOf } from './expressions.js';
import type { TablePlan } from './plan.js';
import { restoredSchema } from './tables.js';

function reportExpressions(plan: TablePlan, context: Context): void {
  for (const column of plan.columns) {
    const { field } = column;
    if (field.type !== 'calculated' || !field.formula || expressionOf(plan, 'calculation', column) !== undefined)
      continue;
    context.report(
      'definition-changed',
      `Access cannot calculate ${field.formula} exactly, so the values of "${field.title}" are written.`,
      {
        place: { list: (plan.continues ?? plan).list.title, field: field.name },
        kind: 'warning',
      },
    );
  }
}

/** Reads the schemas back as a reader of the template will, and reports how each field and list has changed. */
export async function reportChanges(
  plans: readonly TablePlan[],
  relationships: XmlElement,
  context: Context,
): Promise<void> {
  const tables = plans.map((plan) => readTable(tableElements(restoredSchema(plan))[0]!, plan.name));
  linkTables(tables, readRelationships(relationships), new Map(), ACCDT);
  for (const [index, { list, columns, continues, movedColumns = [] }] of plans.entries()) {
    if (list.id === USERS_LIST_ID) continue;
    const [table, place] = [tables[index]!, { list: list.title }];
    for (const { field, element, jet } of columns) {
      const written = table.columns.find((column) => column.element === element)?.field;
      const isAsRead = accessNative(field)?.type === field.type && accessNative(field)?.jet === jet;
      if (written && !isAsRead && list.fields.some(({ name }) => name === field.name))
        reportFieldChanges(
          continues?.list ?? list,
          field,
          jet === 'autonumber' ? ({ ...written, type: field.type } as typeof field) : written,
          context,
        );
    }
    reportExpressions(plans[index]!, context);
    if (list.table?.inDatabase)
      context.report('defaults-added', 'The tables were given the parts that every template has.');
    if (isFromTable(list) || continues) continue;
    const dropped = list.fields.filter(
      ({ name }) => ![...columns, ...movedColumns].some(({ field }) => field.name === name),
    ).length;
    if (dropped > 0)
      context.report('fields-dropped', `Not written: ${counted(dropped, 'hidden or built-in field')}.`, {
        place,
        count: dropped,
      });
    if (list.key ?? (list.validation && list.validation.formula !== table.list.validation?.formula)) {
      const isLost = list.validation && !table.list.validation;
      context.report(
        'list-settings-dropped',
        isLost
          ? `The rule ${list.validation?.formula} has no Access expression.`
          : "The list's key or rule is written in another form.",
        { place, kind: isLost ? 'loss' : undefined },
      );
    }
    const bare = new Set(list.folders.filter(({ path, system }) => path && !system).map(({ path }) => path));
    if (bare.size > 0)
      for await (const item of list.items) for (const path of [item.folder ?? '', itemPath(item)]) bare.delete(path);
    if (bare.size > 0)
      context.report('folders-dropped', `Not written: ${counted(bare.size, 'folder')} with no item.`, {
        place,
        count: bare.size,
      });
    context.report(
      'defaults-added',
      'Tables were given columns for IDs, names and files, and people a table of their own.',
    );
  }
}
