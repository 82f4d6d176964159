import { element, inNamespace, type XmlElement } from '@listport/xml';
import { HINT_PROPERTY, OFFICE_DATA } from '../format/native.js';

/** The data types of properties. */
export const TYPE = { boolean: 1, byte: 2, integer: 3, text: 10, memo: 12 } as const;

export type Property = [name: string, type: number, value: string | number | undefined];

export function annotation(
  name: 'tableProperty' | 'fieldProperty',
  properties: readonly Property[],
  hint: object,
  indexes: readonly XmlElement[] = [],
): XmlElement {
  const json = JSON.stringify(hint);
  const all: Property[] = [...properties, [HINT_PROPERTY, TYPE.memo, json === '{}' ? undefined : json]];
  const entries = all
    .filter(([, , value]) => value !== undefined)
    .map(([key, type, value]) => element(name, { name: key, type, value }));
  return element('annotation', {}, [
    element(
      'appinfo',
      {},
      [...indexes, ...entries].map((entry) => inNamespace(OFFICE_DATA, entry)),
    ),
  ]);
}
