import { isLookup, isMultiple, UniqueNames } from '@listport/core';
import { element, textElement, type XmlElement } from '@listport/xml';
import { LONGEST_NAME } from '../format/names.js';
import { accessNative, OFFICE_DATA } from '../format/native.js';
import { RELATIONSHIP } from '../read/lookups.js';
import { lookupColumns } from './columns.js';
import type { TablePlan } from './plan.js';

/** Makes the part that lists relationships. A multi-value lookup has only its row source. */
export function relationshipsElement(plans: readonly TablePlan[]): XmlElement {
  const names = new UniqueNames();
  const rows = plans.flatMap((plan) =>
    plan.columns.map((column) => {
      const { field, target } = column;
      const [key] = lookupColumns(column, accessNative(field)?.keyField);
      if (!target || !key || isMultiple(field)) return undefined;
      const isLoose =
        column.dangles === true || (accessNative(field) !== undefined && isLookup(field) && !field.onDelete);
      const cells = {
        ccolumn: 1,
        grbit: isLoose
          ? RELATIONSHIP.notEnforced
          : isLookup(field) && field.onDelete === 'cascade'
            ? RELATIONSHIP.cascadesDeletes
            : 0,
        icolumn: 0,
        szColumn: column.name,
        szObject: plan.name,
        szReferencedColumn: key.name,
        szReferencedObject: target.name,
        szRelationship: names.claimWithin(`${plan.name} ${column.name}`, LONGEST_NAME),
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
