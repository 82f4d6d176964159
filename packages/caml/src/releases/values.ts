// The values that differ from release to release, and the things that no conversion can give an earlier one.
import { allLists, listed, parseGuid, type Site } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { LATER_WEB_PARTS, majorOf, RELEASES, type Release } from './releases.js';

const WEB_PART_TYPES = ['viewWebPart', 'formWebPart'] as const;
/** The templates of lists that came with a later release than 2007. */
const NEWER_TEMPLATES: Readonly<Record<number, number>> = {
  121: 2010,
  122: 2010,
  123: 2010,
  851: 2010,
  124: 2013,
  125: 2013,
  171: 2013,
  544: 2013,
};

/** Returns the release's own type of web part for that of any release, spelled as the given one is. */
function webPartType(release: Release, text: string): string {
  const id = parseGuid(text);
  const kind = WEB_PART_TYPES.find((each) =>
    [...Object.values(RELEASES), LATER_WEB_PARTS].some((other) => other[each] === id),
  );
  if (!kind || release[kind] === id) return text;
  return text.startsWith('{') ? `{${release[kind].toUpperCase()}}` : release[kind];
}

/** Returns an attribute's value, or an element's text, as a release writes it. */
export function valueFor(release: Release, owner: XmlElement, name: string, text: string): string {
  const major = majorOf(release.build);
  const isWebPartRequirement = owner.name === 'Requirement' && owner.attributes.Type === 'WebPart';
  if (name === 'WebPartTypeId' || name === 'WPTypeId' || (isWebPartRequirement && name === 'Name'))
    return webPartType(release, text);
  if (isWebPartRequirement && name === 'Id')
    return text.replace(/(?<=^Microsoft\.SharePoint\.dll )v[\d.]+$/, release.runtime);
  if (name === 'SetupPathVersion' || name === 'UIVersion') return String(release.setupPathVersion);
  if (name === 'Value' && owner.attributes.Name === 'vti_setuppathversion')
    return text.replace(/\d+$/, String(release.setupPathVersion));
  if (name === 'SharePointProductVersion') return majorOf(text) === major ? text : `${major}.0`;
  if (name === 'ProductVersion' && owner.name === 'WebTemplate')
    return String(major < 15 ? release.setupPathVersion : major);
  if (name === 'ProductVersion') return String(release.productVersion);
  if (name === 'Name' && owner.name === 'Feature')
    return text.replace(/(?<=^FeatureDefinition\/)\d+\//, major < 15 ? '' : '$&');
  // The server's own pictures and pages have had a folder for each release since 2013.
  return /Url$/.test(name) && major < 15 ? text.replace(/(?<=^\/?_layouts\/)1[56]\//i, '') : text;
}

/** Names what a site has that a release does not know. */
export function doubtsAbout(site: Site, { year }: Release): string[] {
  const lists = allLists(site);
  const quoted = (named: readonly { title: string }[]): string => listed(named.map(({ title }) => `"${title}"`));
  const newer = lists.filter(({ template = 0 }) => (NEWER_TEMPLATES[template] ?? 0) > year);
  const terms = year < 2010 ? lists.flatMap(({ fields }) => fields).filter(({ type }) => type.startsWith('term')) : [];
  const hasClaims = year < 2010 && site.users.some(({ login }) => /^[ic]:0.{3}\|/.test(login ?? ''));
  return [
    ...(newer.length > 0 ? [`lists of a later kind: ${quoted(newer)}`] : []),
    ...(terms.length > 0 ? [`managed metadata: ${quoted(terms)}`] : []),
    ...(hasClaims ? ['logins that are claims, which --map-users can replace'] : []),
  ];
}
