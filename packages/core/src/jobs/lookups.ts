import type { Context } from '../adapter/context.js';
import { splitPath } from '../model/items.js';
import { counted, listed } from '../text/names.js';
import type { ListSurvey } from './survey.js';

/** Warns of lookups into lists that are absent, and of values that point at no item. */
export function reportBrokenLookups(surveys: readonly ListSurvey[], context: Context): void {
  const byId = new Map(surveys.map((survey) => [survey.list.id, survey]));
  for (const { list, references } of surveys) {
    for (const [field, counts] of references) {
      if (counts.size === 0) continue;
      const place = { list: list.title, field: field.name };
      const target = byId.get(field.list);
      const found = new Set(target?.ids.filter((id) => counts.has(id)));
      const broken = [...counts].filter(([id]) => !found.has(id));
      const count = broken.reduce((sum, [, uses]) => sum + uses, 0);
      if (count === 0) continue;
      if (target) {
        const ids = listed(
          broken.map(([id]) => String(id)),
          20,
        );
        const message = `"${field.title}" points at ${counted(broken.length, 'item')} that "${target.list.title}" does not have (ID ${ids}).`;
        context.report('lookup-item-missing', message, { place, count });
      } else {
        const name = field.listUrl ? `"${splitPath(field.listUrl).name}" (${field.listUrl})` : field.list;
        const message = `"${field.title}" looks up the list ${name}, which is missing. Its values keep their IDs.`;
        context.report('lookup-list-missing', message, {
          place,
          count,
          remedy: "Give that list's package as another input to get the texts.",
        });
      }
    }
  }
}
