// Reads site columns, content types and lists, without their items.
import { inheritedFieldLinks, readContentType, readFields, readView, type SchemaHost } from '@listport/caml';
import { flagOf, LIBRARY_TEMPLATES, listIdFromUrl, modelTemplate, templateFields } from '@listport/caml/embedding';
import {
  createList,
  numberOf,
  parseGuid,
  type ContentType,
  type Context,
  type Field,
  type List,
} from '@listport/core/adapter-kit';
import { childOf, childrenOf, element, textOf, type XmlElement } from '@listport/xml';
import { suppliedFields } from '../format/fields.js';
import { pnpSources } from '../format/schema.js';
import { siteRelative } from '../format/tokens.js';
import { mapTexts } from '../format/trees.js';
import type { Tokens } from './tokens.js';

/** The kinds of list whose columns are site columns too, which a template can name without defining them. */
const KINDS_WITH_SITE_COLUMNS = [105, 107, 106, 104, 103, 109];

const inside = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  childrenOf(childOf(parent, `${name}s`), name);

export class Definitions {
  /** Each list with its element. */
  readonly lists: Map<List, XmlElement> = new Map();
  readonly siteFields: Field[];
  readonly contentTypes: ContentType[];
  readonly #host: SchemaHost;
  readonly #serverFields = KINDS_WITH_SITE_COLUMNS.flatMap((template) =>
    templateFields(createList({ title: '', template })),
  );

  constructor(
    template: XmlElement,
    readonly tokens: Tokens,
    context: Context,
  ) {
    for (const source of childrenOf(childOf(template, 'Lists'), 'ListInstance'))
      this.lists.set(this.#listOf(source), source);
    const urls = new Map([...this.lists.keys()].map(({ id, url }) => [id, url]));
    this.#host = { nameList: (id) => urls.get(id), report: context.report };

    const columns = childrenOf(childOf(template, 'SiteFields'), 'Field');
    this.siteFields = this.#fieldsOf(columns).map((field, index) => pnpSources.keep(field, columns[index]!));
    this.contentTypes = inside(template, 'ContentType').map((source) =>
      pnpSources.keep(this.#contentTypeOf(source), source),
    );
    for (const [list, source] of this.lists) this.#fill(list, source);
  }

  /** Finds a list of the template by the title that a token gives. */
  titled(title: string): List | undefined {
    return [...this.lists.keys()].find((list) => list.title.toLowerCase() === title.toLowerCase());
  }

  #listOf(source: XmlElement): List {
    const own = this.tokens.resolveElement({ ...source, children: [] });
    const {
      Title: title = '',
      Url,
      Description,
      TemplateType,
      ValidationFormula: formula,
      ValidationMessage,
    } = own.attributes;
    const template = numberOf(TemplateType);
    const kind = LIBRARY_TEMPLATES.has(template ?? 0) ? 'library' : 'list';
    const url = siteRelative(Url ?? '') || createList({ title, kind }).url;
    this.tokens.define('listurl', title, url);
    return createList({
      id: listIdFromUrl(url),
      title: title || url,
      url,
      kind,
      description: Description || undefined,
      template: modelTemplate(template),
      hidden: flagOf(own, 'Hidden'),
      versioning: flagOf(own, 'EnableMinorVersions') ? 'minor' : flagOf(own, 'EnableVersioning') && 'major',
      validation: formula ? { formula, message: ValidationMessage || undefined } : undefined,
    });
  }

  /** Returns a field as plain CAML, which names a list by its address and has no tokens for the IDs of a site. */
  #plainField(source: XmlElement): XmlElement {
    const { attributes, children } = this.tokens.resolveElement(source);
    const own = mapTexts(element('Field', attributes), (text, name) => {
      if (name !== 'List') return text;
      const title = /^\{?\{listid:(.*?)\}\}?$/i.exec(text)?.[1];
      return title === undefined ? siteRelative(text) : (this.titled(title)?.url ?? `Lists/${title}`);
    });
    for (const name of ['SourceID', 'WebId'])
      if (/\{[a-z]+[:}]/i.test(own.attributes[name] ?? '')) delete own.attributes[name];
    return { ...own, children };
  }

  #fieldsOf(sources: readonly XmlElement[], listId?: string): Field[] {
    for (const { attributes } of sources)
      this.tokens.define('fieldtitle', attributes.Name ?? '', attributes.DisplayName ?? '');
    return readFields(
      sources.map((source) => this.#plainField(source)),
      { ...this.#host, listId },
    );
  }

  #contentTypeOf(source: XmlElement): ContentType {
    const resolved = this.tokens.resolveElement(source);
    // Its links are CAML but for their namespace, and some name a column by its ID alone.
    const links = inside(resolved, 'FieldRef').map(({ attributes: { ID, Name, Required, Hidden } }) => {
      const name = Name ?? this.#siteField(ID, undefined)?.name;
      return element('FieldRef', {
        ID: `{${parseGuid(ID) ?? ''}}`,
        Name: name,
        Required: Required?.toUpperCase(),
        Hidden: Hidden?.toUpperCase(),
      });
    });
    return readContentType(element('ContentType', resolved.attributes, [element('FieldRefs', {}, links)]), this.#host);
  }

  #siteField(id: string | undefined, name: string | undefined): Field | undefined {
    const guid = parseGuid(id);
    const known = [...this.siteFields, ...this.#serverFields];
    return (
      known.find((field) => guid !== undefined && field.id === guid) ??
      this.siteFields.find((field) => field.name === name)
    );
  }

  #boundTypes(source: XmlElement): ContentType[] {
    const bindings = inside(source, 'ContentTypeBinding').filter((binding) => !flagOf(binding, 'Remove'));
    const byDefault = (binding: XmlElement): number => (flagOf(binding, 'Default') ? 0 : 1);
    return bindings
      .sort((a, b) => byDefault(a) - byDefault(b))
      .map(({ attributes }) => {
        const id = this.tokens.resolve(attributes.ContentTypeID ?? '');
        const isMeant = (type: ContentType): boolean =>
          [type.id, `{contenttypeid:${type.name}}`].some((name) => name.toLowerCase() === id.toLowerCase());
        const known = this.contentTypes.find(isMeant);
        if (!known) return readContentType(element('ContentType', { ID: id }), { keepNative: false });
        return { ...known, native: undefined, fields: inheritedFieldLinks(known, this.contentTypes) };
      });
  }

  /** A list gets columns in the engine's order: from its kind, its content types, its references, and its own. */
  #fill(list: List, source: XmlElement): void {
    const fields = new Map(suppliedFields(list).map((field) => [field.name, field]));
    const link = (id: string | undefined, name: string | undefined): Field | undefined => {
      const present = [...fields.values()].find((field) => field.id === parseGuid(id) || field.name === name);
      const field = present ?? this.#siteField(id, name);
      if (field && !present) fields.set(field.name, { ...field });
      return field && fields.get(field.name);
    };
    list.contentTypes = this.#boundTypes(source);
    for (const { id, name } of list.contentTypes.flatMap((type) => type.fields)) link(id, name);
    for (const reference of inside(source, 'FieldRef').map((each) => this.tokens.resolveElement(each))) {
      const { ID, Name, DisplayName } = reference.attributes;
      const field = link(ID, Name);
      if (field && flagOf(reference, 'Remove')) fields.delete(field.name);
      else if (field)
        Object.assign(field, {
          title: DisplayName || field.title,
          required: flagOf(reference, 'Required'),
          hidden: flagOf(reference, 'Hidden'),
        });
    }
    for (const field of this.#fieldsOf(inside(source, 'Field'), list.id)) fields.set(field.name, field);
    for (const each of inside(source, 'FieldDefault')) {
      const field = fields.get(each.attributes.FieldName ?? '');
      if (field) field.default = this.tokens.resolve(textOf(each)) || undefined;
    }
    list.fields = [...fields.values()];

    list.views = inside(source, 'View').map((each) => {
      const view = readView(this.tokens.resolveElement(each), this.#host);
      const url = view.url && siteRelative(view.url);
      return Object.assign(view, {
        url: url?.toLowerCase().startsWith(`${list.url.toLowerCase()}/`) ? url.slice(list.url.length + 1) : url,
      });
    });
  }
}
