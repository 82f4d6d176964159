// What a template needs of a server: the features that it turns on, depends on, or takes its lists from.
import { allLists, parseGuid, type Context, type Requirement, type Site } from '@listport/core/adapter-kit';
import { attributeOf, textOf, type XmlElement } from '@listport/xml';
import { updateKept, withAttribute, withText, type CopyUpdate } from '@listport/xml/kept';
import { featureIdOf, featureName } from '../schema/template-names.js';
import { templateNative } from './native.js';
import { mapDescribingParts } from './parts.js';

const NO_FEATURE = '00000000-0000-0000-0000-000000000000';
const LIST_HOLDERS = ['List', 'ListInstance'];

/** Returns the feature or the solution that an element asks for, and that can be taken out with it. */
function activationOf(given: XmlElement, parent: XmlElement | undefined): Requirement | undefined {
  const isActivation = given.name === 'Feature' && /^(Site|Web)Features$/.test(parent?.name ?? '');
  if (!isActivation && given.name !== 'ActivationDependency') return undefined;
  const feature = parseGuid(attributeOf(given, isActivation ? 'ID' : 'FeatureId'));
  const id = feature ?? parseGuid(attributeOf(given, 'SolutionId'));
  const stated = ['Name', 'FeatureTitle', 'SolutionName'].map((name) => attributeOf(given, name)).find(Boolean);
  // A saved site names a feature by its ID once more.
  return id
    ? { kind: feature ? 'feature' : 'solution', id, name: stated?.includes('/') ? undefined : stated }
    : undefined;
}

/** Returns the feature that defines a list, from any of the places that name it. */
function listFeatureOf(given: XmlElement, parent: XmlElement | undefined): string | undefined {
  if (given.name === 'FeatureId' && parent?.name === 'Details') return parseGuid(textOf(given));
  const id = LIST_HOLDERS.includes(given.name) ? parseGuid(given.attributes.FeatureId) : undefined;
  return id === NO_FEATURE ? undefined : id;
}

function visitAll(root: XmlElement, visit: CopyUpdate, parent?: XmlElement): XmlElement | undefined {
  const updated = visit(root, parent);
  const children = updated?.children.flatMap((child) =>
    typeof child === 'string' ? child : (visitAll(child, visit, root) ?? []),
  );
  return updated && children && { ...updated, children };
}

async function updateEverywhere(site: Site, update: CopyUpdate, context: Context): Promise<Site> {
  return mapDescribingParts(updateKept(site, update), (root) => visitAll(root, update) ?? root, context);
}

/** Lists what a site from a template requires, apart from the features that the template itself brings. */
export async function templateRequirements(site: Site, context: Context): Promise<Requirement[]> {
  if (!templateNative(site)) return [];
  const found = new Map<string, Requirement>();
  const own = new Set<string | undefined>();
  const note: CopyUpdate = (kept, parent) => {
    const [activation, id] = [activationOf(kept, parent), listFeatureOf(kept, parent)];
    if (activation) found.set(activation.id, activation);
    else if (id && !found.has(id)) found.set(id, { kind: 'feature', id });
    else if (kept.name === 'Feature' && !parent) own.add(parseGuid(attributeOf(kept, 'Id')));
    return kept;
  };
  await updateEverywhere(site, note, context);
  return [...found.values()]
    .filter(({ id }) => !own.has(id))
    .map((each) => ({ ...each, name: each.name ?? featureName(each.id) }));
}

/**
 * Takes features and solutions out of a site from a template, by their IDs. A list that such a feature defined gets the
 * feature of SharePoint's own that fits it. `count` is the number of places that changed.
 */
export async function withoutRequirements(
  site: Site,
  ids: ReadonlySet<string>,
  context: Context,
): Promise<{ site: Site; count: number }> {
  let count = 0;
  const drop: CopyUpdate = (kept, parent) => {
    if (ids.has(activationOf(kept, parent)?.id ?? '')) {
      count++;
      return undefined;
    }
    const id = listFeatureOf(kept, parent);
    if (id === undefined || !ids.has(id)) return kept;
    const lists = allLists(site);
    const list = lists.find(({ url }) => url === kept.attributes.Url) ?? lists[0];
    if (!list || featureIdOf(list) === id) return kept;
    count++;
    const standard = `{${featureIdOf(list).toUpperCase()}}`;
    return kept.name === 'FeatureId' ? withText(kept, standard) : withAttribute(kept, 'FeatureId', standard);
  };
  const updated = templateNative(site) && ids.size > 0 ? await updateEverywhere(site, drop, context) : site;
  return { site: updated, count };
}
