import { majorOf, releaseName } from '@listport/caml/embedding';
import { entryOf, type Origin, type Requirement, type Site } from '@listport/core/adapter-kit';
import { childOf, childrenOf } from '@listport/xml';
import { carriedParts, deploymentNative } from './native.js';

const KINDS_OF_REQUIREMENT: Readonly<Record<string, string>> = {
  FeatureDefinition: 'feature',
  WebTemplate: 'site template',
  WebPart: 'web part',
  Language: 'language',
};

/** Returns the version and the build that a site's package states. */
export function statedVersion(site: Site): { Version?: string; Build?: string } {
  return childOf(carriedParts(site, 'SystemData.xml')[0], 'SchemaVersion')?.attributes ?? {};
}

/** Returns what a package says of itself. SharePoint 2016 and later still state the schema version 15. */
export function packageOrigin(site: Site): Origin | undefined {
  if (!deploymentNative(site)) return undefined;
  const { Version, Build } = statedVersion(site);
  const requirements = new Map<string, Requirement>();
  for (const { attributes } of carriedParts(site, 'Requirements.xml').flatMap((root) => childrenOf(root))) {
    const { Type = '', Id = '', Name } = attributes;
    // A web part's Id is its assembly, which many share, and its Name is its type.
    const [id, name] = Type === 'WebPart' && Name ? [Name, Id] : [Id, Name];
    requirements.set(`${Type} ${id}`, { kind: entryOf(KINDS_OF_REQUIREMENT, Type) ?? 'requirement', id, name });
  }
  const isLater = majorOf(Version) === 15 && majorOf(Build) > 15;
  return {
    release: releaseName(isLater ? Build : Version),
    schemaVersion: Version,
    requirements: [...requirements.values()],
  };
}

/** The schema versions that a release has written. [MS-PRIMEPF] 2.6.2.3 */
export const SCHEMA_VERSION: RegExp = /^1[245](\.\d+){3}$/;
