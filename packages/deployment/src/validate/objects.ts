import type { Archive } from '@listport/archive';
import { childrenOf, type XmlElement } from '@listport/xml';
import { OBJECT_TYPES } from '../format/object-types.js';
import { PAYLOAD_NAME } from '../format/parts.js';
import { bodyOf, idOf } from '../read/objects.js';
import { checkAttributes } from './attributes.js';
import { ELEMENT_CHECKS } from './elements.js';
import type { Inventory, Kind } from './inventory.js';
import { ItemChecker } from './items.js';
import type { Flag } from './rules.js';

const ADDRESSED = new Map<string, Kind>([
  ['SPWeb', 'web'],
  ['SPList', 'list'],
  ['SPDocumentLibrary', 'list'],
  ['SPListItem', 'object'],
  ['SPFolder', 'folder'],
  ['SPFile', 'file'],
]);
// Their content is CAML or a customer's own XML, where the same names mean other things.
const OPAQUE = new Set([
  'Field',
  'FieldRefs',
  'XmlDocuments',
  'View',
  'WebPart',
  'ContentType',
  'UserCustomAction',
  'Filter',
]);

/** Checks the objects of a package as its manifests stream by. */
export class ObjectChecker {
  count = 0;
  readonly #lists = new Map<string | undefined, ItemChecker>();
  /** The lists and webs that something has referred to, and the highest rank so far in each web. */
  readonly #used = new Set<string | undefined>();
  readonly #ranks = new Map<string | undefined, number>();

  constructor(
    readonly archive: Archive,
    readonly inventory: Inventory,
    readonly flag: Flag,
  ) {}

  check(object: XmlElement): void {
    const { ObjectType = '', IsDeleted, IsSiteRename, Url, Id } = object.attributes;
    const [type, body] = [OBJECT_TYPES.get(ObjectType), bodyOf(object)];
    const isChange = IsDeleted === 'true' || IsSiteRename === 'true';
    if (
      !type ||
      (body && (isChange || body.name !== type.child)) ||
      (IsSiteRename === 'true' && ObjectType !== 'SPWeb')
    ) {
      this.flag(
        'object-type',
        `An object of the type "${ObjectType}" ${type ? `cannot ${body ? `hold <${body.name}>` : 'be renamed'}${isChange && body ? ' once deleted or renamed' : ''}` : 'is not known'}.`,
        object,
      );
    }
    const kind = ADDRESSED.get(ObjectType);
    if (kind && Url === undefined) this.flag('object-url', `An object of the type ${ObjectType} has no Url.`, object);
    if (kind && body && !this.inventory.add(kind, Id))
      this.flag('unique-object', `Two objects of the type ${ObjectType} have the ID ${Id}.`, object);
    if (body && !isChange) this.#checkOrder(object, body, type?.rank);
    this.#visit(object, undefined);
    this.count++;
  }

  #checkOrder(object: XmlElement, body: XmlElement, rank: number | undefined): void {
    const [id, web] = [idOf(object.attributes.Id), idOf(object.attributes.ParentWebId)];
    if (body.name === 'Site' && this.#ranks.size > 0)
      this.flag('order-dependency', 'The site is not the first object.', object);
    if (['Web', 'List', 'DocumentLibrary'].includes(body.name) && this.#used.has(id))
      this.flag('order-dependency', `${object.attributes.Url} comes after objects that lie in it.`, object);
    if (body.name === 'Site' || rank === undefined) return;
    if (!['Web', 'UserX', 'GroupX'].includes(body.name)) this.#used.add(web).add(idOf(body.attributes.ParentListId));
    // Folders and files have two places, and features follow every web.
    if (['Folder', 'File', 'Feature', 'Web'].includes(body.name)) this.#ranks.set(web, this.#ranks.get(web) ?? 0);
    else if (rank < (this.#ranks.get(web) ?? 0))
      this.flag(
        'order-mandated',
        `An object of the type ${object.attributes.ObjectType} comes after one that should follow it.`,
        object,
      );
    else this.#ranks.set(web, rank);
  }

  #visit(source: XmlElement, parent: XmlElement | undefined): void {
    checkAttributes(source, this.flag);
    ELEMENT_CHECKS.get(source.name)?.(source, this.flag);
    this.#checkReferences(source, parent?.name === 'SPObject');
    if (!OPAQUE.has(source.name))
      for (const child of childrenOf(source)) if (child.name !== 'Field') this.#visit(child, source);
  }

  #checkReferences(source: XmlElement, isTop: boolean): void {
    const { inventory } = this;
    const { name, attributes } = source;
    for (const attribute of ['Author', 'ModifiedBy', 'UserId', 'PrincipalId']) {
      if (!name.endsWith('X') && /^\d+$/.test(attributes[attribute] ?? ''))
        inventory.require(
          'principal',
          attributes[attribute],
          'user-reference',
          `The ${attribute} ${attributes[attribute]} is not in UserGroup.xml.`,
          source,
        );
    }
    if (attributes.FileValue) {
      inventory.add('payload', attributes.FileValue);
      if (!this.archive.find(attributes.FileValue))
        this.flag(
          'payload-missing',
          `The part ${attributes.FileValue} is missing, and ${attributes.Url} needs it.`,
          source,
        );
      else if (!PAYLOAD_NAME.test(attributes.FileValue))
        this.flag('payload-name', 'Payloads have names other than numbered ones.', source);
    }
    if (name === 'List' || name === 'DocumentLibrary') {
      inventory.require(
        'folder',
        attributes.RootFolderId,
        'root-folder',
        `The root folder of "${attributes.Title}" is not in the package.`,
        source,
      );
      this.#lists.set(idOf(attributes.Id), new ItemChecker(source, inventory, this.flag));
    } else if (name === 'ListItem' && isTop) {
      if (!inventory.add('item', `${attributes.ParentListId} ${attributes.IntId}`))
        this.flag('unique-item', `Two items have the IntId ${attributes.IntId}.`, source);
      inventory.require(
        'list',
        attributes.ParentListId,
        'item-list',
        `The list of ${attributes.FileUrl} is not in the package.`,
        source,
      );
      this.#lists.get(idOf(attributes.ParentListId))?.check(source);
    } else if (name === 'View' || name === 'Form') {
      inventory.require(
        'file',
        attributes.FileId,
        'page-file',
        `The page ${attributes.Url} is not in the package.`,
        source,
      );
      inventory.require(
        'page',
        attributes.Name,
        'page-listed',
        `The ${name.toLowerCase()} at ${attributes.Url} is not in ViewFormsList.xml.`,
        source,
      );
    } else if (name === 'Web') {
      for (const needed of [attributes.Language, attributes.WebTemplate])
        inventory.require(
          'requirement',
          needed,
          'web-requirement',
          `Requirements.xml does not list ${needed}.`,
          source,
        );
    } else if (name === 'Role') inventory.add('role', attributes.RoleId);
    else if (name === 'Assignment')
      inventory.require(
        'role',
        attributes.RoleId,
        'role-reference',
        `The role ${attributes.RoleId} is not defined.`,
        source,
      );
    else if (name === 'Alert')
      inventory.require(
        'list',
        attributes.ListId,
        'alert',
        `The list of the alert "${attributes.Title}" is not in the package.`,
        source,
      );
    else if (name === 'RoleAssignment' && attributes.ObjectType !== '2') {
      inventory.require(
        attributes.ObjectType === '0' ? 'web' : 'list',
        attributes.ObjectId,
        'grant-object',
        `A grant secures ${attributes.ObjectUrl}, which is not in the package.`,
        source,
      );
    }
  }
}
