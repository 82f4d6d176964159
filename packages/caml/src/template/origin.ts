import { extrasOf, parseGuid, type Context, type Origin, type Site } from '@listport/core/adapter-kit';
import { attributeOf, childOf, descendantsOf, textOf, type XmlElement } from '@listport/xml';
import { majorOf, releaseName, RELEASES } from '../releases/releases.js';
import { CAML, camlSources } from '../schema/lists.js';
import { dataOf, templateNative } from './native.js';
import { describingParts } from './parts.js';
import { templateRequirements } from './requirements.js';

/** Returns the source of a `.stp`'s manifest, if the site has one. */
function savedManifest(site: Site): XmlElement | undefined {
  const sources = extrasOf(site, CAML).map((extra) => camlSources.of(dataOf(extra)));
  return sources.find((source) => source?.name === 'ListTemplate' || source?.name === 'Web');
}

/** `ProductVersion` has been 4 since 2010. The types of the web parts say more, and so does the parser that saw the pages. */
function savedRelease(manifest: XmlElement, productVersion: string | undefined): string | undefined {
  if (productVersion !== '4') return releaseName(productVersion);
  const types = new Set(descendantsOf(manifest, 'WebPart').map((part) => parseGuid(attributeOf(part, 'WPTypeId'))));
  const release = Object.values(RELEASES).find(({ formWebPart }) => types.has(formWebPart));
  if (release && release.year > 2007) return releaseName(release.build);
  const parser = descendantsOf(manifest, 'MetaKey').find((key) => attributeOf(key, 'Name') === 'vti_parserversion');
  const build = attributeOf(parser, 'Value')?.replace(/^\w\w\|/, '');
  return (majorOf(build) >= 14 ? releaseName(build) : undefined) ?? 'SharePoint 2010 or later';
}

/** Returns what a `.stp` or a `.wsp` says of itself. */
export async function templateOrigin(site: Site, context: Context): Promise<Origin | undefined> {
  if (!templateNative(site)) return undefined;
  const requirements = await templateRequirements(site, context);
  const manifest = savedManifest(site);
  if (manifest) {
    const schemaVersion = textOf(childOf(manifest, 'Details', 'ProductVersion'))?.trim();
    return { release: savedRelease(manifest, schemaVersion), schemaVersion, requirements };
  }
  const solution = (await describingParts(site, context)).find(({ name }) => name === 'Solution');
  const schemaVersion = attributeOf(solution, 'SharePointProductVersion');
  return { release: releaseName(schemaVersion), schemaVersion, requirements };
}
