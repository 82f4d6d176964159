import { numberOf, type Carried } from '@listport/core/adapter-kit';
import { attributeOf, element, type XmlElement } from '@listport/xml';
import { displayText, type SchemaHost } from './host.js';
import { flagOf, flagText, schemaSources } from './spelling.js';

/** A kind of list that a feature offers. Its schema is `<name>/Schema.xml`. */
export interface ListTemplate extends Carried {
  name: string;
  type: number;
  kind: 'list' | 'library';
  title?: string;
  description?: string;
  hidden?: boolean;
}

function templateElement({ name, type, kind, title, description, hidden }: ListTemplate): XmlElement {
  return element('ListTemplate', {
    Name: name,
    Type: type,
    BaseType: kind === 'library' ? 1 : 0,
    DisplayName: title,
    Description: description,
    Hidden: flagText(hidden),
  });
}

/** Reads a `ListTemplate` element of a feature. */
export function readListTemplate(source: XmlElement, host: SchemaHost = {}): ListTemplate {
  const template: ListTemplate = {
    name: attributeOf(source, 'Name') ?? '',
    type: numberOf(attributeOf(source, 'Type')) ?? 100,
    kind: attributeOf(source, 'BaseType') === '1' ? 'library' : 'list',
    title: displayText(host, attributeOf(source, 'DisplayName')),
    description: displayText(host, attributeOf(source, 'Description')),
    hidden: flagOf(source, 'Hidden'),
  };
  return schemaSources.keep(template, source);
}

/** Writes a `ListTemplate` element. */
export function writeListTemplate(template: ListTemplate): XmlElement {
  return schemaSources.write(template, templateElement);
}
