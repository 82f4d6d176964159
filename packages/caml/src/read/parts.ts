import { splitPath, type Context, type Member } from '@listport/core/adapter-kit';
import { rootOfPart, readXmlPart, resolvePartName, type Archive } from '@listport/archive';
import { attributeOf, descendantsOf } from '@listport/xml';
import { readResx } from '../schema/resources.js';

export const isNamed = (member: Member, name: string): boolean => splitPath(member.path).name.toLowerCase() === name;

/** Finds the `Elements` parts of a package, each with the folder that its paths start from. */
export async function findElementsParts(archive: Archive, context: Context): Promise<Map<Member, string>> {
  const parts = new Map<Member, string>();
  const features = archive.members.filter((member) => isNamed(member, 'feature.xml'));
  for (const feature of features) {
    const { folder } = splitPath(feature.path);
    if ((await rootOfPart(feature)) !== 'Feature') continue;
    for (const manifest of descendantsOf(await readXmlPart(feature, context), 'ElementManifest')) {
      parts.set(archive.require(resolvePartName(folder, attributeOf(manifest, 'Location') ?? '')), folder);
    }
  }
  for (const member of parts.size > 0 ? [] : archive.members) {
    if (/\.xml$/i.test(member.path) && (await rootOfPart(member)) === 'Elements')
      parts.set(member, splitPath(member.path).folder);
  }
  return parts;
}

/** Reads a package's resource texts. Those with no culture win, then English, then any other. */
export async function readResources(archive: Archive, context: Context): Promise<Map<string, string>> {
  const rank = ({ path }: Member): number =>
    /\.en-us\.resx$/i.test(path) ? 1 : /\.[a-z]{2}(-\w+)?\.resx$/i.test(path) ? 0 : 2;
  const texts = new Map<string, string>();
  // Exported templates have empty ones, some with nothing but a byte-order mark.
  for (const member of archive.members
    .filter(({ path, size }) => /\.resx$/i.test(path) && size > 6)
    .sort((a, b) => rank(a) - rank(b))) {
    for (const [key, text] of readResx(await readXmlPart(member, context))) texts.set(key, text);
  }
  return texts;
}

/** Says whether a member only describes the package: its manifest, a feature, its site definition or its texts. */
export async function describesPackage(member: Member): Promise<boolean> {
  if (/\.resx$/i.test(member.path)) return true;
  const isDescription = ['manifest.xml', 'feature.xml', 'onet.xml'].some((name) => isNamed(member, name));
  return isDescription && ['Solution', 'Feature', 'Project'].includes((await rootOfPart(member)) ?? '');
}
