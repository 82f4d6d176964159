// Makes fields of the tables of facts.
import type { Field, List } from '@listport/core/adapter-kit';
import { element, groupElement, textElement, type AttributeValues } from '@listport/xml';
import { NEWEST_RELEASE, type Release } from '../releases/releases.js';
import { templateOf } from '../schema/lists.js';
import { readField } from '../schema/read-field.js';
import { braced, schemaSources } from '../schema/spelling.js';
import { BASE_FIELDS, LATER_FIELDS } from './base-fields.js';
import type { FieldFacts } from './facts.js';
import { TEMPLATE_FACTS } from './template-fields.js';

/** The `SourceID` of SharePoint's own fields. */
export const SHAREPOINT_SOURCE = 'http://schemas.microsoft.com/sharepoint/v3';

const ALL_BASE_FIELDS = new Map([...BASE_FIELDS.list, ...BASE_FIELDS.library].map((each) => [each.name, each]));

function fieldOf(facts: FieldFacts, siblings: readonly FieldFacts[], more: AttributeValues, listId?: string): Field {
  const { id, name: Name, type: Type, title: DisplayName, attributes, uses, choices } = facts;
  const references = uses?.filter((name) => siblings.some((other) => other.name === name));
  const source = element(
    'Field',
    { ID: braced(id), Type, Name, StaticName: Name, DisplayName, ...attributes, SourceID: SHAREPOINT_SOURCE, ...more },
    [
      groupElement(
        'FieldRefs',
        references?.map((name) => element('FieldRef', { Name: name })),
      ),
      groupElement(
        'CHOICES',
        choices?.map((choice) => element('CHOICE', {}, [choice])),
      ),
      Type === 'ModStat' && textElement('Default', 0),
    ],
  );
  return readField(source, { listId });
}

/** Returns the fields that a release gives to every list, or to every library. */
export function builtInFields(kind: List['kind'], { year }: Release = NEWEST_RELEASE): Field[] {
  const known = BASE_FIELDS[kind].filter((each) => each.since <= year);
  return known.map((each) => fieldOf(each, known, { FromBaseType: 'TRUE' }));
}

/** Returns the fields that a list's template adds to those, such as the due date of a task. */
export function templateFields(list: List, { year }: Release = NEWEST_RELEASE): Field[] {
  const known = TEMPLATE_FACTS[templateOf(list)]?.fields.filter((each) => each.since <= year) ?? [];
  return known.map((each) => fieldOf(each, known, {}, list.id));
}

/** Returns the year of the first release with a built-in field, or 0 if the name is not one's. */
export function builtInSince(name: string): number {
  return LATER_FIELDS.has(name) ? 2016 : (ALL_BASE_FIELDS.get(name)?.since ?? 0);
}

/** Says whether the server works a field's values out, or keeps them for itself. No export lists them among an item's. */
export function isKeptByServer(field: Field): boolean {
  const { List, ColName = '' } = schemaSources.of(field)?.attributes ?? {};
  return field.type === 'computed' || List === 'Docs' || ColName.startsWith('tp_');
}
