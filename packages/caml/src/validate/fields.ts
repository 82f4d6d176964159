import { formulasOf, ListportError, parseGuid, type Place } from '@listport/core/adapter-kit';
import { parseFormula } from '@listport/query';
import { attributeOf, repeatedBy, type XmlElement } from '@listport/xml';
import { modelType } from '../schema/field-types.js';
import { readField } from '../schema/read-field.js';
import type { Flag } from './rules.js';

/** SharePoint's own types that the model has no word for. */
const OTHER_TYPES = new Set(
  `threading gridchoice error pageseparator link image summarylinks mediafieldtype targetto contactinfo publishingcontacts
  layoutvariationsfield contenttypeidfieldtype businessdata geolocation location thumbnail facilities freebusy overbook
  sendto confirmations callto calltime confidential whereabout exemptfield holdsfield decimal`.split(/\s+/),
);

export function checkFormula(formula: string, owner: XmlElement, flag: Flag, place?: Place): boolean {
  try {
    // A feature can keep a formula among its resources.
    if (!formula.includes('$Resources:')) parseFormula(formula);
    return !formula.includes('$Resources:');
  } catch (error) {
    if (!(error instanceof ListportError)) throw error;
    flag('formula', `${error.message} It is ${formula.slice(0, 100)}`, owner, place);
    return false;
  }
}

/** Checks one field by itself. Returns those of its formulas that parse. */
export function checkField(source: XmlElement, flag: Flag, list?: string): string[] {
  const [type = 'Text', field] = [attributeOf(source, 'Type'), readField(source, { keepNative: false })];
  const place = { list, field: field.name };
  if (modelType(type) === 'unknown' && !OTHER_TYPES.has(type.toLowerCase()))
    flag('field-type', `${field.name} has the type ${type}, which is not one of SharePoint's own.`, source, place);
  // A site column gets its list when it is used, and SharePoint's own fields keep to no rule.
  if (list !== undefined && !field.builtIn && !field.hidden) {
    const lacks = (what: string): void => flag('field-settings', `${field.name} has no ${what}.`, source, place);
    if (/^Lookup/i.test(type) && attributeOf(source, 'List') === undefined) lacks('List to look up');
    if (field.type === 'calculated' && !field.formula) lacks('Formula');
    if (field.unique && !field.indexed) lacks('index, which its unique values need');
  }
  return formulasOf(field).filter((formula) => formula !== '' && checkFormula(formula, source, flag, place));
}

/** Flags the fields that have the name or the ID of an earlier one. */
export function checkUniqueFields(sources: readonly XmlElement[], flag: Flag, list?: string): void {
  const keys = {
    name: (source: XmlElement) => attributeOf(source, 'Name'),
    ID: (source: XmlElement) => parseGuid(attributeOf(source, 'ID')),
  };
  for (const [what, keyOf] of Object.entries(keys)) {
    // The site columns of real templates share names, and a list takes them by their IDs.
    if (list === undefined && what === 'name') continue;
    for (const [source, key] of repeatedBy(sources, keyOf))
      flag(list === undefined ? 'unique-definition' : 'unique-field', `Two fields have the ${what} ${key}.`, source, {
        list,
      });
  }
}
