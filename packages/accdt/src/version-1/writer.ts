// The writer that version 1 of the JSON form stored its differences from.
import { childOf, textOf, type XmlElement } from '@listport/xml';
import type { Version1Writer } from '@listport/xml/kept';

export function identifyByName(source: XmlElement): string | undefined {
  if (source.name !== 'MSysRelationships') return source.attributes.name ?? source.attributes['index-key'];
  return `${textOf(childOf(source, 'szObject'))}.${textOf(childOf(source, 'szColumn'))}`;
}

const TABLE = 'schema/element/annotation/appinfo';

export const VERSION_1_WRITER: Version1Writer = {
  rules: { identify: identifyByName },
  defaults: {
    [`${TABLE}/index`]: { clustered: 'no', order: 'asc' },
    [`${TABLE}/tableProperty[Orientation]`]: { value: 0 },
    [`${TABLE}/tableProperty[OrderByOn]`]: { value: 0 },
    [`${TABLE}/tableProperty[DefaultView]`]: { value: 2 },
    'element/annotation/appinfo/fieldProperty[AllowZeroLength]': { value: 1 },
    'element/annotation/appinfo/fieldProperty[BoundColumn]': { value: 1 },
  },
};
