import { parseFieldValue, readField } from '@listport/caml';
import { joinTermLabels, setItemProperty, type LoginUsers } from '@listport/caml/embedding';
import {
  carry,
  ListportError,
  setEntry,
  SortedItems,
  splitPath,
  type Attachment,
  type Context,
  type Field,
  type Item,
  type ItemVersion,
  type List,
  type Web,
} from '@listport/core/adapter-kit';
import { childOf, childrenOf, decodeName, element, type XmlElement } from '@listport/xml';
import { MODERATION_FIELD, MODERATION_WORDS } from '../format/moderation.js';
import { carriedChildren, carryChildren, DEPLOYMENT, sources } from '../format/native.js';
import { objectText } from '../format/parts.js';
import { below, withinWeb } from '../format/urls.js';
import { attributesOf, bodyOf, idOf, readStamps, removeFrom, splitVersions, type ManifestObject } from './objects.js';
import type { PayloadSource } from './payloads.js';

/** Reads the items of one list as the manifest streams by. */
export class ItemReader {
  readonly items: SortedItems;
  /** The items that are folders, by their paths in lower case. */
  readonly folders = new Map<string, number>();
  /** The items that may have a file: their IDs, and the same by the ID of the file. */
  readonly documents = new Set<number>();
  readonly documentsByFile = new Map<string, number>();
  /** The IDs that lookups point at, by the ID of their list. */
  readonly lookups = new Map<string, Set<number>>();
  readonly #fields: Map<string, Field>;
  readonly #joinLabels: ReturnType<typeof joinTermLabels>;

  constructor(
    readonly list: List,
    readonly web: Web,
    readonly payloads: PayloadSource,
    readonly logins: LoginUsers,
    readonly context: Context,
  ) {
    this.items = new SortedItems(context.scratch);
    this.#fields = new Map(list.fields.map((field) => [field.name, field]));
    this.#joinLabels = joinTermLabels(list.fields);
  }

  /** `text` is what `objectText` makes of the object, where the XML reader knows that. */
  add({ element, at }: ManifestObject, text?: string): void {
    const body = bodyOf(element)!;
    const item = this.#identify(body);
    const currentOnTop = childOf(body, 'Fields') !== undefined;
    const { earlier, current } = splitVersions(body, currentOnTop);
    const attached = new Map<Attachment, XmlElement>();
    this.#readState(currentOnTop ? body : (current ?? body), item, item, attached, body);
    const versions = earlier.map((source) => this.#readState<ItemVersion>(source, { values: {} }, item, attached));
    if (versions.length > 0) item.versions = versions;

    if (this.context.keepNative) {
      carry(item, DEPLOYMENT, {
        at,
        docId: body.attributes.DocId,
        ...((current ?? earlier[0]) && { currentOnTop, currentInVersions: current !== undefined }),
      });
      for (const [file, source] of attached) {
        const surroundings = { payload: this.payloads.nameOf(file) };
        sources.keep(file, source, { apart: carriedChildren(file), surroundings });
      }
      for (const [index, version] of versions.entries()) {
        sources.keep(version, earlier[index]!, { apart: carriedChildren(version) });
      }
      const apart = [...earlier, ...carriedChildren(item)];
      // An attachment that is absent has been taken out of the element.
      const asText = text && !text.includes('<Attachment ') ? (): string => text : objectText;
      sources.keep(item, element, { apart, surroundings: { holder: this.list.id }, asText, isSpooledNext: true });
    }
    this.items.add(item);
  }

  #identify(body: XmlElement): Item {
    const { IntId = '', Id, FileUrl = '', Name, DocType, DocId } = attributesOf(body);
    if (!/^\s*-?\d{1,15}\s*$/.test(IntId))
      throw new ListportError('content-invalid', `The item ${FileUrl} has no IntId.`, {
        place: { list: this.list.title },
        remedy: 'Give it one, or add --salvage to leave it out.',
      });
    const item: Item = { id: Number(IntId), guid: idOf(Id), values: {} };
    const path = below(this.list.url, withinWeb(this.web.url, FileUrl));
    const { folder, name } = splitPath(path ?? FileUrl);
    if (path === undefined) setItemProperty(item, 'path', `/${FileUrl}`, this.list.url);
    else if (folder) item.folder = folder;
    const leaf = name || Name;
    if (DocType === 'Folder') {
      Object.assign(item, { isFolder: true, name: leaf });
      this.folders.set(`${item.folder ? `${item.folder}/` : ''}${leaf}`.toLowerCase(), item.id);
    } else if (leaf && leaf !== `${item.id}_.000` && (this.list.kind === 'library' || !/^\d+_\.000$/.test(leaf))) {
      item.name = leaf;
      this.documents.add(item.id);
      // A copy, because a slice would keep its whole piece of the manifest in memory.
      if (DocId) this.documentsByFile.set(structuredClone(DocId.toLowerCase()), item.id);
    }
    return item;
  }

  /** Reads one state of an item. `top` gives the attributes that the state lacks. */
  #readState<T extends ItemVersion>(
    source: XmlElement,
    state: T,
    item: Item,
    attached: Map<Attachment, XmlElement>,
    top: XmlElement = source,
  ): T {
    const merged = top === source ? source : { ...source, attributes: { ...source.attributes, ...top.attributes } };
    Object.assign(state, readStamps(merged));
    state.version = merged.attributes.Version;
    state.contentType = merged.attributes.ContentTypeId;
    for (const entry of childrenOf(childOf(source, 'Fields'))) this.#readValue(entry, state, item);
    this.#joinLabels(state.values);
    // Nearly every item is approved, which goes without saying.
    const approval = MODERATION_WORDS.indexOf(merged.attributes.ModerationStatus ?? '');
    if (approval > 0 && this.#fields.has(MODERATION_FIELD))
      state.values[MODERATION_FIELD] ??= { type: 'number', value: approval };
    for (const entry of childrenOf(childOf(source, 'Attachments') ?? childOf(top, 'Attachments'))) {
      const { Name = '', Id, FileValue, Url = Name, FailureMessage } = attributesOf(entry);
      if (!FileValue || FailureMessage) {
        this.context.report(
          'input-skipped',
          `The export has no content for the attachment ${Url}. ${FailureMessage ?? ''}`.trim(),
          { place: { list: this.list.title, item: item.id }, kind: 'warning' },
        );
        if (!FileValue) continue;
      }
      const file = this.payloads.claim({ name: Name, id: idOf(Id), ...readStamps(entry) }, FileValue, Url);
      if (!file) removeFrom(top, entry);
      else {
        carryChildren(file, entry, Name, this.context.keepNative);
        (state.attachments ??= []).push(file);
        attached.set(file, entry);
      }
    }
    if (top.children.length > 1) carryChildren(state, top, `item ${item.id}`, this.context.keepNative);
    return state;
  }

  #readValue(entry: XmlElement, state: ItemVersion, item: Item): void {
    if (entry.attributes.Value === undefined) return;
    const { Name = '', Value = '', Value2, FieldId } = attributesOf(entry);
    const field = this.#fields.get(Name) ?? this.#define(entry, Name, idOf(FieldId));
    if (field.shows) {
      // Migration packages repeat these as fields. The attributes say the same, where they are there.
      if (state === item && ['created', 'modified', 'author', 'editor', 'contentType'].includes(field.shows))
        setItemProperty(item, field.shows, Value, '');
      return;
    }
    if (field.type === 'attachments') return;
    const value =
      field.type === 'link'
        ? (Value || Value2) && { type: 'link' as const, value: Value, text: Value2 || undefined }
        : parseFieldValue(Value, field, this.context.report, { list: this.list.title, item: item.id });
    if (!value) return;
    setEntry(state.values, field.name, value);
    if (value.type === 'person') this.logins.identify(state);
    if (value.type !== 'lookup' || !this.context.keepNative || !('list' in field) || !field.list) return;
    const ids = this.lookups.get(field.list) ?? new Set<number>();
    for (const { id } of value.value) ids.add(id);
    this.lookups.set(field.list, ids);
  }

  /** Adds a field that has values and that the package does not define. */
  #define({ attributes }: XmlElement, name: string, id: string | undefined): Field {
    const known = this.list.fields.find((field) => id !== undefined && field.id === id && name === '');
    // A migration package can state a type with each value. A lookup's value ends in the ID of its list.
    const { Type, Format, DisplayName, Value = '' } = attributes;
    const stated = element('Field', { Name: name, Type, Format, List: /;([^;]{36,38})$/.exec(Value)?.[1] });
    const field = known ?? { ...readField(stated, { keepNative: false }), title: DisplayName ?? decodeName(name), id };
    if (!known) this.list.fields.push(field);
    this.#fields.set(name, field);
    return field;
  }
}
