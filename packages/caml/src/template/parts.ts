// The parts that describe a solution are kept as their bytes: its manifest, its features and its site definition.
import { readXmlPart, rootOfPart } from '@listport/archive';
import { contentOf, isSameData, type Context, type Extra, type Site } from '@listport/core/adapter-kit';
import { writeDocument, type XmlElement } from '@listport/xml';
import { CAML } from '../schema/lists.js';
import { PART_KIND } from './native.js';

const DESCRIBING_ROOTS = ['Solution', 'Feature', 'Project'];

async function rootOf({ format, kind, name, content }: Extra, context: Context): Promise<XmlElement | undefined> {
  if (format !== CAML || kind !== PART_KIND || !content) return undefined;
  const member = { path: name, size: content.size, open: () => content.open() };
  return DESCRIBING_ROOTS.includes((await rootOfPart(member)) ?? '') ? readXmlPart(member, context) : undefined;
}

/** Returns the roots of those parts. */
export async function describingParts(site: Site, context: Context): Promise<XmlElement[]> {
  const roots: XmlElement[] = [];
  for (const extra of site.extras ?? []) {
    const root = await rootOf(extra, context);
    if (root) roots.push(root);
  }
  return roots;
}

/** Changes those parts. One that stays the same keeps its bytes. */
export async function mapDescribingParts(
  site: Site,
  change: (root: XmlElement) => XmlElement,
  context: Context,
): Promise<Site> {
  const extras: Extra[] = [];
  for (const extra of site.extras ?? []) {
    const root = await rootOf(extra, context);
    const changed = root && change(root);
    extras.push(
      !changed || isSameData(changed, root) ? extra : { ...extra, content: contentOf(writeDocument(changed)) },
    );
  }
  return { ...site, extras };
}
