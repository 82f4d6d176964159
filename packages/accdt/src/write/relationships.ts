import { LONGEST_NAME, RELATIONSHIP } from '@listport/access';
import { isLookup, isMultiple, UniqueNames, type Field, type Site } from '@listport/core/adapter-kit';
import { childOf, childrenOf, element, textElement, textOf, type XmlElement } from '@listport/xml';
import { accessNative, keyFieldOf, OFFICE_DATA, sources } from '../format/native.js';
import { lookupColumns } from './columns.js';
import type { ColumnPlan, TablePlan } from './plan.js';

/** A relationship: the columns that point, the table and the columns that they point at, and its flags. */
interface RelationshipPlan {
  name?: string;
  column: ColumnPlan;
  target: TablePlan;
  key: ColumnPlan;
  /** The further pairs of a key of several columns. */
  others?: { column: ColumnPlan; key: ColumnPlan }[];
  flags: number;
}

function enforcedFlags(field: Field): number {
  if (!isLookup(field)) return 0;
  const { cascadesUpdates, oneToOne } = accessNative(field) ? {} : (field.relationship ?? {});
  return (
    (field.onDelete === 'cascade' ? RELATIONSHIP.cascadesDeletes : 0) |
    (cascadesUpdates ? RELATIONSHIP.cascadesUpdates : 0) |
    (oneToOne ? RELATIONSHIP.oneToOne : 0)
  );
}

/** Returns a database's relationships that have no lookup column. A template's own are in its source. */
function relationshipsOfKeys({ list, columns }: TablePlan, plans: readonly TablePlan[]): RelationshipPlan[] {
  const named = (all: readonly ColumnPlan[], name?: string): ColumnPlan | undefined =>
    all.find(({ field }) => field.name === name);
  return list.fields.filter(isLookup).flatMap((field) => {
    const target = plans.find((plan) => plan.list.id === field.list);
    const { name, fields = [], targetFields = [] } = field.relationship ?? {};
    const pairs = fields.flatMap((own, index) => {
      const [column, key] = [named(columns, own), named(target?.columns ?? [], targetFields[index])];
      return column && key ? { column, key } : [];
    });
    const [first, ...others] = pairs;
    if (!list.table?.inDatabase || !target || !first || pairs.length < fields.length) return [];
    return { name, ...first, others, target, flags: field.onDelete ? enforcedFlags(field) : RELATIONSHIP.notEnforced };
  });
}

/** Returns the relationships in which a table's lookups point at another. A multi-value one has only its row source. */
export function relationshipsOf(plan: TablePlan): RelationshipPlan[] {
  const lookups = plan.columns.flatMap((column) => {
    const { field, target } = column;
    const [key] = lookupColumns(column, keyFieldOf(field));
    if (!target || !key || isMultiple(field)) return [];
    const stated = plan.list.table?.inDatabase && isLookup(field) ? field.relationship : undefined;
    const isFromAccess = accessNative(field) !== undefined || stated !== undefined;
    const isLoose =
      column.dangles === true || column.isUnenforced === true || (isFromAccess && isLookup(field) && !field.onDelete);
    return {
      name: stated?.name,
      column,
      target,
      key,
      flags: isLoose ? RELATIONSHIP.notEnforced : enforcedFlags(field),
    };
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
    [...relationshipsOf(plan), ...relationshipsOfKeys(plan, plans)].flatMap((relationship) => {
      const { column, key, others = [], target, flags } = relationship;
      const name = names.claimWithin(relationship.name ?? `${nameOf(plan)} ${column.name}`, LONGEST_NAME);
      return [{ column, key }, ...others].map((pair, index) => {
        const cells = {
          ccolumn: others.length + 1,
          grbit: flags,
          icolumn: index,
          szColumn: pair.column.name,
          szObject: nameOf(plan),
          szReferencedColumn: pair.key.name,
          szReferencedObject: nameOf(target),
          szRelationship: name,
        };
        return element(
          'MSysRelationships',
          {},
          Object.entries(cells).map(([own, text]) => textElement(own, text)),
        );
      });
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
