// What the model has no place for becomes extras, which a template gets back and other formats report.
import { contentOfPart } from '@listport/archive';
import { addExtra, type Site } from '@listport/core/adapter-kit';
import { childrenOf, descendantsOf, element, type XmlElement } from '@listport/xml';
import { pathInTemplate, PNP } from '../format/package.js';
import { FILE_ATTRIBUTES, KINDS } from '../format/schema.js';
import type { Documents } from './documents.js';
import type { Tokens } from './tokens.js';

/** The parts of a template that are on nodes of the model. */
export const MODELLED: readonly string[] = [
  'SiteFields',
  'ContentTypes',
  'Lists',
  'Files',
  'WebSettings',
  'RegionalSettings',
];
/** What these say is in the model as well. */
const PLUMBING = ['Preferences', 'Localizations', 'Security', 'Files'];

/** `absent` are the `File` elements outside any list whose files are not there. */
export async function keepTheRest(
  site: Site,
  documents: Documents,
  tokens: Tokens,
  absent: XmlElement[],
): Promise<void> {
  const { outer, template, store } = documents;
  const parts = childrenOf(template).filter(({ name }) => !MODELLED.includes(name));
  if (absent.length > 0) parts.push(element('Files', {}, absent));
  const keep = (kind: string, data: XmlElement): void =>
    addExtra(site, { format: PNP, kind, name: data.name, data, plumbing: PLUMBING.includes(data.name) || undefined });
  for (const part of childrenOf(outer)) keep(KINDS.outerPart, part);
  for (const part of parts) keep(KINDS.part, part);

  const kept = new Set<string>();
  for (const { attributes, name: owner } of [template, ...descendantsOf(outer), ...descendantsOf(template)]) {
    if (['Directory', 'File', 'Attachment'].includes(owner)) continue;
    for (const name of FILE_ATTRIBUTES.filter((each) => attributes[each])) {
      // Most of these can be an address on the site as well.
      const path = pathInTemplate(tokens.resolve(attributes[name]!));
      const member = path ? await store.find(path, {}) : undefined;
      if (!member || kept.size === kept.add(member.path.toLowerCase()).size) continue;
      const use = name === 'ResourceFile' ? { plumbing: true } : { saveAs: member.path };
      addExtra(site, { format: PNP, kind: KINDS.file, name: member.path, content: contentOfPart(member), ...use });
    }
  }
  for (const member of store.members.filter(({ path }) => !store.used.has(path.toLowerCase())))
    addExtra(site, {
      format: PNP,
      kind: KINDS.file,
      name: member.path,
      saveAs: member.path,
      content: contentOfPart(member),
    });
}
