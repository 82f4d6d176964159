import {
  extrasOf,
  guidFromName,
  joinPath,
  reportExtra,
  splitPath,
  UniqueNames,
  type Context,
  type Member,
  type Site,
} from '@listport/core';
import { readXmlPart, resolvePartName, xmlPart, type NewMember } from '@listport/archive';
import { attributeOf, childOf, childrenOf, element, inNamespace, type XmlElement } from '@listport/xml';
import { CAML } from '../schema/lists.js';
import { SHAREPOINT_NAMESPACE } from '../schema/spelling.js';
import { backslashed, dataOf, MANIFEST, templateNative, type Shape } from '../template/native.js';
import { FeatureLayout } from './features.js';

const isFeature = (path: string): boolean => splitPath(path).name.toLowerCase() === 'feature.xml';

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
  features: string[],
  seed: string,
  context: Context,
): Promise<NewMember> {
  const root = carried
    ? await readXmlPart(carried, context)
    : inNamespace(SHAREPOINT_NAMESPACE, element('Solution', { SolutionId: guidFromName(`solution:${seed}`) }));
  if (carried && features.length === 0) return carried;
  if (!childOf(root, 'FeatureManifests')) root.children.push(element('FeatureManifests'));
  childOf(root, 'FeatureManifests')!.children.push(...listing('FeatureManifest', features, ''));
  return xmlPart(MANIFEST, root);
}

/** Returns the members of a solution, or of a folder of features. */
export async function solutionMembers(site: Site, shape: Shape, context: Context): Promise<NewMember[]> {
  const source = templateNative(site)?.shape;
  const hasFeature = extrasOf(site, CAML).some(({ name }) => isFeature(name));
  const reuse = source === 'solution' || (source === 'folder' && (shape === 'folder' || hasFeature));
  const carried = carriedParts(site, reuse, context);
  if (!reuse) context.report('defaults-added', 'The lists were put into a feature.');
  const base =
    shape === 'folder' && !reuse
      ? ''
      : new UniqueNames(extrasOf(site, CAML).map(({ name }) => name.split('/')[0]!)).claim('Listport');
  const layout = new FeatureLayout(site, { reuse, base }, context);
  const elements = await layout.elementsParts();
  const files = [...layout.schemas.keys(), ...layout.payloads.keys()];
  const isNew = (path: string): boolean => base === '' || path.startsWith(`${base}/`);
  const members: NewMember[] = [
    ...[...elements, ...layout.schemas].map(([path, root]) => xmlPart(path, root)),
    ...[...layout.payloads].map(([path, content]) => ({ path, open: () => content.open() })),
  ];

  const seed = site.web.lists.map(({ id }) => id).join();
  const newFeatures = elements.has(layout.newPart) || !reuse ? [joinPath(base, 'Feature.xml')] : [];
  for (const path of newFeatures) {
    const entries = [
      ...listing('ElementManifest', elements.has(layout.newPart) ? [layout.newPart] : [], base),
      ...listing('ElementFile', files.filter(isNew), base),
    ];
    const attributes = {
      Id: guidFromName(`feature:${seed}`),
      Title: site.web.title || 'Lists',
      Version: '1.0.0.0',
      Scope: 'Web',
    };
    members.push(
      xmlPart(
        path,
        inNamespace(SHAREPOINT_NAMESPACE, element('Feature', attributes, [element('ElementManifests', {}, entries)])),
      ),
    );
  }
  const written = new Set([...files, ...carried.map(({ path }) => path)].map((path) => path.toLowerCase()));
  const known = new Set(site.web.lists.map((list) => templateNative(list)?.schema));
  const added = [...layout.schemas.keys()].filter((path) => !known.has(path) && !isNew(path));
  const manifest = source === 'solution' ? carried.find(({ path }) => path.toLowerCase() === MANIFEST) : undefined;
  for (const member of carried) {
    if (member !== manifest)
      members.push(isFeature(member.path) ? await updateFeature(member, written, added, context) : member);
  }
  if (shape === 'folder' && !manifest) return members;

  // In a solution each feature has a folder.
  const prefix = !manifest && members.some(({ path }) => path.toLowerCase() === 'feature.xml') ? 'Feature' : '';
  const placed = members.map((member) => ({
    path: joinPath(isNew(member.path) ? '' : prefix, member.path),
    open: () => member.open(),
  }));
  return [
    await solutionManifest(
      manifest,
      manifest ? newFeatures : placed.map(({ path }) => path).filter(isFeature),
      seed,
      context,
    ),
    ...placed,
  ];
}
