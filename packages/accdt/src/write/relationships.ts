import { LONGEST_NAME, RELATIONSHIP } from '@listport/access';
import { isLookup, isMultiple, UniqueNames, type Site } from '@listport/core/adapter-kit';
import { childOf, childrenOf, element, textElement, textOf, type XmlElement } from '@listport/xml';
import { accessNative, OFFICE_DATA, sources } from '../format/native.js';
import { lookupColumns } from './columns.js';
import type { ColumnPlan, TablePlan } from './plan.js';

/** A relationship: the column that points, the table and the column that it points at, and its flags. */
interface RelationshipPlan {
  column: ColumnPlan;
  target: TablePlan;
  key: ColumnPlan;
  flags: number;
}

/** Returns the relationships in which a table points at another. A multi-value lookup has only its row source. */
export function relationshipsOf(plan: TablePlan): RelationshipPlan[] {
  const lookups = plan.columns.flatMap((column) => {
    const { field, target } = column;
    const [key] = lookupColumns(column, accessNative(field)?.keyField);
    if (!target || !key || isMultiple(field)) return [];
    const isLoose =
      column.dangles === true ||
      column.isUnenforced === true ||
      (accessNative(field) !== undefined && isLookup(field) && !field.onDelete);
    const enforced = isLookup(field) && field.onDelete === 'cascade' ? RELATIONSHIP.cascadesDeletes : 0;
    return { column, target, key, flags: isLoose ? RELATIONSHIP.notEnforced : enforced };
  });
  const { continues: target } = plan;
  const key = target?.columns.find(({ field }) => field.shows === 'id');
  if (!target || !key) return lookups;
  return [
    { column: plan.columns[0]!, target, key, flags: RELATIONSHIP.oneToOne | RELATIONSHIP.cascadesDeletes },
    ...lookups,
  ];
}

function relationshipsElement(plans: readonly TablePlan[], nameOf: (plan: TablePlan) => string): XmlElement {
  const names = new UniqueNames();
  const rows = plans.flatMap((plan) =>
    relationshipsOf(plan).map(({ column, target, key, flags }) => {
      const cells = {
        ccolumn: 1,
        grbit: flags,
        icolumn: 0,
        szColumn: column.name,
        szObject: nameOf(plan),
        szReferencedColumn: key.name,
        szReferencedObject: nameOf(target),
        szRelationship: names.claimWithin(`${nameOf(plan)} ${column.name}`, LONGEST_NAME),
      };
      return element(
        'MSysRelationships',
        {},
        Object.entries(cells).map(([name, text]) => textElement(name, text)),
      );
    }),
  );
  return element('dataroot', { 'xmlns:od': OFFICE_DATA }, rows);
}

/** Returns the part that lists relationships: the site's own with its edits, or a new one. */
export function relationshipsPart(site: Site, plans: readonly TablePlan[]): XmlElement {
  // The source has the tables' new names by now, as every kept copy has.
  const newName = (was: TablePlan): string => (plans.find(({ asRead }) => asRead === was) ?? was).name;
  const known = new Set(accessNative(site)?.tables);
  // A table from a second template has no rows in the source, even if it has the name of one that does.
  const unclaimed = new Set(known);
  const plansAsRead = plans.flatMap(({ asRead, list }) => {
    const isFirst = unclaimed.delete(accessNative(list)?.name?.toLowerCase() ?? '');
    return asRead && isFirst ? asRead : [];
  });
  const generated = relationshipsElement(plans, ({ name }) => name);
  const root = sources.restore(site, generated, () => relationshipsElement(plansAsRead, newName), 'relationships');
  // A kept relationship goes with its table.
  const present = new Set(plans.map(({ name }) => name.toLowerCase()));
  const isGone = (row: XmlElement, end: string): boolean => {
    const table = textOf(childOf(row, end))?.toLowerCase() ?? '';
    return known.has(table) && !present.has(table);
  };
  const rows = childrenOf(root).filter((row) => !isGone(row, 'szObject') && !isGone(row, 'szReferencedObject'));
  return { ...root, children: rows };
}
