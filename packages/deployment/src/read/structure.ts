// Reads the objects that are neither webs, lists, items nor files.
import { addExtra, carry, parseBoolean, type Change, type Site } from '@listport/core/adapter-kit';
import { readContentType, readField, type SchemaHost } from '@listport/caml';
import { childOf, type XmlElement } from '@listport/xml';
import { carriedChildren, carryChildren, DEPLOYMENT, deploymentNative, sources } from '../format/native.js';
import { OBJECT_TYPES } from '../format/object-types.js';
import { isChange } from './deletions.js';
import { readFolder } from './files.js';
import { hostOf } from './lists.js';
import { attributesOf, bodyOf, idOf, type ManifestObject } from './objects.js';
import { readPermissions } from './people.js';
import type { Places } from './places.js';

// The model has these, so an object of one of these kinds is an extra only if it is deleted, repeated or empty.
const MODELLED = ['file', 'item', 'list', 'library', 'folder', 'web'];

function addChange({ element, at }: ManifestObject, site: Site, places: Places): void {
  const { IsDeleted, ObjectType = '', Id } = element.attributes;
  const change: Change = {
    action: parseBoolean(IsDeleted) ? 'deleted' : 'renamed',
    object: OBJECT_TYPES.get(ObjectType)?.noun ?? ObjectType,
    id: idOf(Id) ?? '',
    url: attributesOf(element).Url,
  };
  places.payloads.keepFor(element);
  site.changes.push(
    sources.keep(carry(change, DEPLOYMENT, { at }), element, { surroundings: { holder: site.web.id } }),
  );
}

function addFolder(object: ManifestObject, places: Places): void {
  const location = places.locate(object.element);
  const { list, web, path } = location;
  const itemId = list && places.readers.get(list.id)?.folders.get(path.toLowerCase());
  (list ?? web).folders.push(readFolder(object, location, itemId));
}

/** Reads a site column or a site content type. Returns false for any other object. */
function addDefinition({ element, at }: ManifestObject, body: XmlElement, { webs, context }: Places): boolean {
  const web = webs.of(element);
  const host = (): SchemaHost => hostOf(bodyOf(webs.objects.get(web) ?? body), web.language, context);
  const surroundings = { holder: web.id };
  const definition = body.name === 'FieldTemplate' && childOf(body, 'Field');
  if (definition) {
    const field = carry(readField(definition, host()), DEPLOYMENT, { at });
    web.fields.push(sources.keep(field, element, { apart: [definition], surroundings }));
    return true;
  }
  if (body.name !== 'ContentType' || body.attributes.ListId !== undefined) return false;
  const contentType = carry(readContentType(body, host()), DEPLOYMENT, { at });
  web.contentTypes.push(sources.keep(contentType, element, { apart: body.children, surroundings }));
  return true;
}

/** Adds an object to the site. Returns false if the model has no word for it. */
export function addObject(object: ManifestObject, site: Site, places: Places): boolean {
  const { element, at } = object;
  const body = bodyOf(element);
  if (!body || isChange(element)) addChange(object, site, places);
  else if (body.name === 'Folder') addFolder(object, places);
  else if (body.name === 'Roles' || body.name === 'RoleAssignments') {
    const web = places.webs.of(element);
    readPermissions(object, site, new Map(places.webs.all.map(({ id, url }) => [id, url])), web);
  } else if (body.name === 'Site') {
    if (!deploymentNative(site)?.implied) return false;
    carryChildren(site, body, 'site');
    carry(site, DEPLOYMENT, { at, implied: undefined, siteId: element.attributes.Id });
    sources.keep(site, element, { apart: carriedChildren(site) });
  } else return addDefinition(object, body, places);
  return true;
}

function kindOfExtra(noun: string): string {
  if (MODELLED.includes(noun)) return `deleted or empty ${noun}`;
  return noun === 'content type' ? 'list content type' : noun;
}

/** Keeps a whole object as an extra of the site. */
export function addAsExtra({ element, at }: ManifestObject, site: Site, places: Places): void {
  const own = { ...element.attributes, ...bodyOf(element)?.attributes };
  const noun = OBJECT_TYPES.get(element.attributes.ObjectType ?? '')?.noun ?? 'object';
  places.payloads.keepFor(element);
  addExtra(site, {
    format: DEPLOYMENT,
    kind: kindOfExtra(noun),
    name: own.Title ?? own.FeatureDefinitionName ?? element.attributes.Url ?? own.Name ?? own.Id ?? '',
    plumbing: noun === 'feature' || noun === 'content type',
    data: { element, at, web: idOf(element.attributes.ParentWebId) },
  });
}
