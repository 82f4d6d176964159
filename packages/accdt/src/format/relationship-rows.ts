import { statedRelationships, type StatedRelationship } from '@listport/access';
import { childOf, childrenOf, textOf, type XmlElement } from '@listport/xml';

/** Reads the part that holds the rows of MSysRelationships. */
export function readRelationships(root: XmlElement | undefined): StatedRelationship[] {
  return statedRelationships(
    childrenOf(root, 'MSysRelationships').map((row) => (name) => textOf(childOf(row, name)) ?? ''),
  );
}
