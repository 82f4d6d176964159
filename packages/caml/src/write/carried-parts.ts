import { extrasOf, reportExtra, UniqueNames, type Context, type Member, type Site } from '@listport/core/adapter-kit';
import { Copies } from '@listport/xml/kept';
import { TEMPLATE_COPIES } from '../copies/template.js';
import { CAML } from '../schema/lists.js';
import { dataOf } from '../template/native.js';
import { mapDescribingParts } from '../template/parts.js';

/** Returns the parts of the source that are written back as they were. The first of each name wins. */
export function carriedParts(site: Site, reuse: boolean, context: Context): Member[] {
  const names = new UniqueNames();
  return extrasOf(site, CAML).flatMap((extra) => {
    const { name, content } = extra;
    if (content && reuse && !names.has(name))
      return [{ path: names.claim(name), size: content.size, open: () => content.open() }];
    const data = dataOf(extra);
    if (content ?? (!reuse && (data?.module ?? !data?.element)))
      reportExtra(extra, `Not written: the ${extra.kind} ${name}.`, context);
    return [];
  });
}

/** Brings up to date what a site keeps of a template, with the site definition that it keeps as bytes. */
export async function withUpdatedCopies(given: Site, context: Context): Promise<Site> {
  const copies = new Copies(given, TEMPLATE_COPIES, context);
  const site = copies.updatedSite();
  if (!copies.reachesParts) return site;
  return mapDescribingParts(site, (root) => (root.name === 'Project' ? copies.updatedPart(root) : root), context);
}
