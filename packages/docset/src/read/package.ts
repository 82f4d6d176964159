import { ListportError, splitPath, type Context, type Member } from '@listport/core/adapter-kit';
import { decodePartName, OpcPackage, readXmlPart, type Archive } from '@listport/archive';
import { attributeOf, childrenOf } from '@listport/xml';
import { filePropertiesPart, MAPPING_PART, REL } from '../format/package.js';

/** A file or a folder of a set. */
export interface Entry {
  /** Its path in the set, as a user knows it. */
  path: string;
  /** A file's part. A folder has none. */
  part?: string;
  /** Where its property manifest is, or should be. */
  manifest: string;
}

/** The parts of a document set package, found by their relationships. */
export interface SetPackage {
  opc: OpcPackage;
  main: string;
  mapping?: Member;
  originalNames: Map<string, string>;
  entries: Entry[];
}

export async function openSet(archive: Archive, context: Context): Promise<SetPackage> {
  const opc = await OpcPackage.open(archive, context);
  const main = opc.from('', REL.main)[0]?.target;
  if (main === undefined)
    throw new ListportError(
      'content-invalid',
      'The package has no main property manifest, so it is not a document set.',
      { place: { part: '_rels/.rels' } },
    );
  const mapping = opc.archive.find(opc.relationships.find(({ type }) => type === REL.mapping)?.target ?? MAPPING_PART);
  const originalNames = new Map(
    childrenOf(mapping && (await readXmlPart(mapping, context))).map((entry) => [
      entry.name,
      attributeOf(entry, 'originalFileName') ?? entry.name,
    ]),
  );
  const seen = new Set<string>();
  const entries = opc.relationships
    .filter(({ type, target }) => (type === REL.file || type === REL.folder) && seen.size < seen.add(target).size)
    .map(({ type, target }): Entry => {
      if (type === REL.folder)
        return { path: decodePartName(target.replace(/^FolderProps\/|\/?_Properties\.xml$/gi, '')), manifest: target };
      const { folder, name } = splitPath(target);
      // SharePoint 2010 leaves the folders out of a manifest's name.
      const places = [
        opc.from(target, REL.fileProperties)[0]?.target,
        filePropertiesPart(target),
        filePropertiesPart(name),
      ];
      const manifest =
        places.map((place) => place && opc.archive.find(place)?.path).find(Boolean) ?? filePropertiesPart(target);
      const own = (originalNames.get(name) ?? decodePartName(name)).replaceAll('/', '_');
      return { path: folder ? `${decodePartName(folder)}/${own}` : own, part: target, manifest };
    });
  return { opc, main, mapping, originalNames, entries };
}
