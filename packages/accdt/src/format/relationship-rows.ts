import { childOf, childrenOf, textOf, type XmlElement } from '@listport/xml';
import { type StatedRelationship } from '@listport/access';

/** Reads the part that holds the rows of MSysRelationships. */
export function readRelationships(root: XmlElement | undefined): StatedRelationship[] {
  const byName = new Map<string, StatedRelationship>();
  for (const row of childrenOf(root, 'MSysRelationships')) {
    const text = (name: string): string => textOf(childOf(row, name)) ?? '';
    const key = `${text('szRelationship')}\0${text('szObject')}\0${Number(text('ccolumn')) > 1 || byName.size}`;
    const stated = byName.get(key) ?? {
      name: text('szRelationship'),
      table: text('szObject'),
      target: text('szReferencedObject'),
      flags: Number(text('grbit')),
      pairs: [],
    };
    stated.pairs.push([text('szColumn').replace(/\.Value$/, ''), text('szReferencedColumn')]);
    byName.set(key, stated);
  }
  return [...byName.values()];
}
