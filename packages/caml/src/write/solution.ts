import { readXmlPart, resolvePartName, xmlPart, type NewMember } from '@listport/archive';
import {
  extrasOf,
  guidFromName,
  joinPath,
  splitPath,
  UniqueNames,
  type Context,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, element, inNamespace, type XmlElement } from '@listport/xml';
import { flags } from '../built-in/facts.js';
import { majorOf, NEWEST_RELEASE } from '../releases/releases.js';
import { CAML } from '../schema/lists.js';
import { SHAREPOINT_NAMESPACE } from '../schema/spelling.js';
import { FurtherRows } from '../template/long-rows.js';
import { backslashed, MANIFEST, templateNative, type Shape } from '../template/native.js';
import { mapDescribingParts } from '../template/parts.js';
import { carriedParts } from './carried-parts.js';
import { FeatureLayout } from './features.js';
import { TemplateVersions, type Finish } from './versions.js';

const isFeature = (path: string): boolean => splitPath(path).name.toLowerCase() === 'feature.xml';

/** What the IDs of a new solution and a new feature are derived from. */
const seedOf = (site: Site): string => site.web.lists.map(({ id }) => id).join();

function listing(name: string, paths: readonly string[], folder: string): XmlElement[] {
  return paths.map((path) => element(name, { Location: backslashed(folder ? path.slice(folder.length + 1) : path) }));
}

/** Takes the entries of parts that are gone out of a feature, and lists the parts that it has gained. */
async function updateFeature(
  member: Member,
  written: ReadonlySet<string>,
  added: readonly string[],
  context: Context,
): Promise<NewMember> {
  const { folder } = splitPath(member.path);
  const root = await readXmlPart(member, context);
  const list = childOf(root, 'ElementManifests');
  const isGone = (entry: XmlElement): boolean => {
    const path = resolvePartName(folder, attributeOf(entry, 'Location') ?? '').toLowerCase();
    return path.endsWith('schema.xml') && !written.has(path);
  };
  const gone = childrenOf(list).filter(isGone);
  const own = added.filter((path) => folder === '' || path.startsWith(`${folder}/`));
  if (!list || gone.length + own.length === 0) return member;
  list.children = [
    ...childrenOf(list).filter((entry) => !gone.includes(entry)),
    ...listing('ElementFile', own, folder),
  ];
  return xmlPart(member.path, root);
}

async function solutionManifest(
  carried: Member | undefined,
  features: readonly NewMember[],
  { site, context }: FeatureLayout,
  finish: Finish,
): Promise<NewMember> {
  const own = {
    SolutionId: guidFromName(`solution:${seedOf(site)}`),
    SharePointProductVersion: `${majorOf(NEWEST_RELEASE.build)}.0`,
  };
  const root = carried
    ? await readXmlPart(carried, context)
    : finish(inNamespace(SHAREPOINT_NAMESPACE, element('Solution', own)), true);
  if (carried && features.length === 0) return carried;
  if (!childOf(root, 'FeatureManifests')) root.children.push(element('FeatureManifests'));
  const paths = features.map(({ path }) => path);
  childOf(root, 'FeatureManifests')!.children.push(...listing('FeatureManifest', paths, ''));
  return xmlPart(MANIFEST, root);
}

/** Makes the `Feature.xml` of the feature that holds whatever has no place in the source's own. */
function newFeature(site: Site, folder: string, manifests: string[], files: string[]): NewMember {
  const attributes = {
    Id: guidFromName(`feature:${seedOf(site)}`),
    Title: site.web.title || 'Lists',
    Version: '1.0.0.0',
    Scope: 'Web',
    ...flags('!Hidden !RequireResources'),
  };
  const entries = [...listing('ElementManifest', manifests, folder), ...listing('ElementFile', files, folder)];
  const root = element('Feature', attributes, [element('ElementManifests', {}, entries)]);
  return xmlPart(joinPath(folder, 'Feature.xml'), inNamespace(SHAREPOINT_NAMESPACE, root));
}

/** Says whether nodes go back to the parts that they came from. A folder with no feature cannot become a solution so. */
function reusesParts(site: Site, shape: Shape): boolean {
  const source = templateNative(site)?.shape;
  const hasFeature = extrasOf(site, CAML).some(({ name }) => isFeature(name));
  return source === 'solution' || (source === 'folder' && (shape === 'folder' || hasFeature));
}

/** Returns the kept parts, with each feature listing the schemas that it now has. */
async function updateFeatures(
  kept: readonly Member[],
  layout: FeatureLayout,
  isNew: (path: string) => boolean,
): Promise<NewMember[]> {
  const schemas = [...layout.schemas.keys()];
  const paths = [...schemas, ...layout.payloads.keys(), ...kept.map(({ path }) => path)];
  const written = new Set(paths.map((path) => path.toLowerCase()));
  const known = new Set(layout.site.web.lists.map((list) => templateNative(list)?.schema));
  const added = schemas.filter((path) => !known.has(path) && !isNew(path));
  const members: NewMember[] = [];
  for (const member of kept) {
    members.push(isFeature(member.path) ? await updateFeature(member, written, added, layout.context) : member);
  }
  return members;
}

/** In a solution each feature has a folder, so one that lay at the top moves into one. */
function inFeatureFolders(members: readonly NewMember[], isNew: (path: string) => boolean): NewMember[] {
  const prefix = members.some(({ path }) => path.toLowerCase() === 'feature.xml') ? 'Feature' : '';
  return members.map((member) => ({
    path: joinPath(isNew(member.path) ? '' : prefix, member.path),
    open: () => member.open(),
  }));
}

/** Returns the members of a solution, or of a folder of features. */
export async function solutionMembers(
  given: Site,
  shape: Shape,
  { finish, isAsked }: TemplateVersions,
  context: Context,
): Promise<NewMember[]> {
  const reuse = reusesParts(given, shape);
  const site = reuse && isAsked ? await mapDescribingParts(given, (root) => finish(root, false), context) : given;
  const carried = carriedParts(site, reuse, context);
  if (!reuse) context.report('defaults-added', 'The lists were put into a feature.');
  const topFolders = new UniqueNames(extrasOf(site, CAML).map(({ name }) => name.split('/')[0]!));
  const base = shape === 'folder' && !reuse ? '' : topFolders.claim('Listport');
  const isNew = (path: string): boolean => base === '' || path.startsWith(`${base}/`);

  const further = new FurtherRows();
  const layout = new FeatureLayout(site, { reuse, base, further }, context);
  const elements = await layout.elementsParts();
  const newManifests = elements.has(layout.newPart) ? [layout.newPart] : [];
  const newFiles = [...layout.schemas.keys(), ...layout.payloads.keys()].filter(isNew);
  const newFeatures = newManifests.length > 0 || !reuse ? [newFeature(site, base, newManifests, newFiles)] : [];
  const isSolution = templateNative(site)?.shape === 'solution';
  const manifest = isSolution ? carried.find(({ path }) => path.toLowerCase() === MANIFEST) : undefined;
  const kept = carried.filter((member) => member !== manifest);
  const members: NewMember[] = [
    ...[...elements, ...layout.schemas].map(([path, root]) =>
      further.part(path, root, (given) => finish(given, isNew(path) && !reuse)),
    ),
    ...[...layout.payloads].map(([path, content]) => ({ path, open: () => content.open() })),
    ...newFeatures,
    ...(await updateFeatures(kept, layout, isNew)),
  ];
  if (manifest) return [await solutionManifest(manifest, newFeatures, layout, finish), ...members];
  if (shape === 'folder') return members;
  const placed = inFeatureFolders(members, isNew);
  const features = placed.filter(({ path }) => isFeature(path));
  return [await solutionManifest(undefined, features, layout, finish), ...placed];
}
