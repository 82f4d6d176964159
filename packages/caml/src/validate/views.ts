import { parseGuid, renameViewFields, type Query } from '@listport/core/adapter-kit';
import { attributeOf, childOf, repeatedBy, type XmlElement } from '@listport/xml';
import { flagOf } from '../schema/spelling.js';
import { readView } from '../schema/views.js';
import type { Flag } from './rules.js';

function queryFaults({ joins = [], projections = [], where }: Query): string[] {
  const faults: string[] = [];
  const aliases = new Set<string | undefined>([undefined]);
  for (const { alias, from } of joins) {
    if (!aliases.has(from)) faults.push(`No earlier join has the alias ${from}.`);
    if (aliases.size === aliases.add(alias).size) faults.push(`Two joins have the alias ${alias}.`);
  }
  for (const { name, alias } of projections)
    if (alias && !aliases.has(alias)) faults.push(`${name} is projected from ${alias}, which no join names.`);
  for (let waiting = where ? [where] : [], next = waiting.pop(); next; next = waiting.pop()) {
    if ('filters' in next) waiting = waiting.concat(next.filters);
    else if (next.op === 'membership' && next.membership === 'SPGroup' && next.group === undefined)
      faults.push('A <Membership> of the type SPGroup has no ID.');
  }
  return faults;
}

/** Checks the views of a list. `checkName` is given each field that one of them names. */
export function checkViews(
  sources: readonly XmlElement[],
  list: string,
  checkName: (name: string, user: string, at: XmlElement, isHidden: boolean) => void,
  flag: Flag,
): void {
  for (const source of sources) {
    const view = readView(source, { keepNative: false });
    const label = `The view "${view.title || view.url || attributeOf(source, 'BaseViewID')}"`;
    for (const fault of view.fault ? [view.fault] : queryFaults(view.query))
      flag('view-query', `${label}: ${fault}`, source, { list });
    if ((view.kind === 'calendar' || view.kind === 'gantt') && !childOf(source, 'ViewData'))
      flag('view-settings', `${label} has no <ViewData>.`, source, { list });
    const noteName = (name: string): string => {
      // A view with no page is only a pattern for others.
      if (name) checkName(name, label, source, view.hidden === true || !view.url);
      return name;
    };
    renameViewFields(view, noteName, () => undefined);
  }
  const defaults = sources.filter((source) => flagOf(source, 'DefaultView') && attributeOf(source, 'Url'));
  if (defaults[1]) flag('view-settings', 'The list has more than one default view.', defaults[1], { list });
  for (const [source, id] of repeatedBy(sources, (each) => parseGuid(attributeOf(each, 'Name'))))
    flag('unique-definition', `Two views have the ID ${id}.`, source, { list });
}
