import { ListportError, parseGuid, type View } from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, element, groupElement, type XmlElement } from '@listport/xml';
import { readQuery } from '../query/parse.js';
import { queryElement } from '../query/print.js';
import { displayText, type SchemaHost } from './host.js';
import { braced, contentOnly, flagOf, flagText, keyFor, schemaSources } from './spelling.js';

const KINDS = { grid: 'GRID', calendar: 'CALENDAR', gantt: 'GANTT', chart: 'CHART' } as const;

function contentElement(view: View): XmlElement {
  const formats = view.formats?.map(({ name, settings }) =>
    element(
      'Format',
      { Name: name },
      settings.map(({ type, value }) => element('FormatDef', { Type: type, Value: value })),
    ),
  );
  return element('View', {}, [
    ...queryElement(view.query).children,
    groupElement(
      'ViewData',
      view.roles?.map(({ field, role }) => element('FieldRef', { Name: field, Type: role })),
    ),
    groupElement('Formats', formats),
  ]);
}

/** Reads a `View`. Its content is carried; its attributes are the host's to keep. */
export function readView(source: XmlElement, host: SchemaHost = {}): View {
  const id = parseGuid(attributeOf(source, 'Name'));
  const roles = childrenOf(childOf(source, 'ViewData'), 'FieldRef').map(({ attributes }) => ({
    field: attributes.Name ?? '',
    role: attributes.Type ?? '',
  }));
  const formats = childrenOf(childOf(source, 'Formats'), 'Format').map((format) => ({
    name: format.attributes.Name ?? '',
    settings: childrenOf(format, 'FormatDef').map(({ attributes }) => ({
      type: attributes.Type ?? '',
      value: attributes.Value ?? '',
    })),
  }));
  const view: View = {
    title: displayText(host, attributeOf(source, 'DisplayName'), `_ViewTitle{${id?.toUpperCase()}}`) ?? '',
    id,
    url: attributeOf(source, 'Url'),
    kind: keyFor(KINDS, attributeOf(source, 'Type')),
    isDefault: flagOf(source, 'DefaultView'),
    hidden: flagOf(source, 'Hidden'),
    mobile: flagOf(source, 'MobileView'),
    query: {},
    roles: roles.length > 0 ? roles : undefined,
    formats: formats.length > 0 ? formats : undefined,
  };
  try {
    view.query = readQuery(source, false);
  } catch (error) {
    if (!(error instanceof ListportError)) throw error;
    view.fault = error.message;
    host.report?.('definition-unread', `The view "${view.title}" is carried but cannot be run. ${error.message}`);
  }
  return host.keepNative === false ? view : schemaSources.keep(view, contentOnly(source));
}

/** Writes a `View` element as list schemas have it. */
export function writeView(view: View): XmlElement {
  const attributes = {
    Name: braced(view.id),
    DisplayName: view.title,
    Url: view.url,
    Type: view.kind && view.kind !== 'table' ? KINDS[view.kind] : 'HTML',
    DefaultView: flagText(view.isDefault),
    Hidden: flagText(view.hidden),
    MobileView: flagText(view.mobile),
    ...queryElement(view.query).attributes,
  };
  return element('View', attributes, schemaSources.write(view, contentElement).children);
}
