import {
  asRead,
  extrasOf,
  hashContent,
  isSameData,
  joinPath,
  PathMapper,
  portableName,
  splitPath,
  type Content,
  type ContentType,
  type Context,
  type Field,
  type File,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { attributeOf, element, inNamespace, writeXml, type XmlElement } from '@listport/xml';
import type { SchemaHost } from '../schema/host.js';
import { builtInFields } from '../built-in/fields.js';
import { CAML, camlSources, contentTypeElement, listElement, templateOf } from '../schema/lists.js';
import { SHAREPOINT_NAMESPACE } from '../schema/spelling.js';
import { featureIdOf } from '../schema/template-names.js';
import { writeField } from '../schema/write-field.js';
import type { FurtherRows } from '../template/long-rows.js';
import { backslashed, dataOf, templateNative, type TemplateData, type TemplateNative } from '../template/native.js';
import type { Property } from '../values/properties.js';
import { version1Fingerprint } from '../version-1/fingerprint.js';
import { likeFeatureList, likeInstance } from './like-real.js';
import { layOutContent, withData, type PlacedFile } from './rows.js';

/** A feature's content type finds its fields by ID alone. One that a template gave stays as it was. */
function withLinkIds(type: ContentType, siteColumns: readonly Field[]): ContentType {
  if (templateNative(type)) return type;
  const known = [...siteColumns, ...builtInFields('list')];
  const idOf = (name: string): string | undefined => known.find((field) => field.name === name)?.id;
  return { ...type, fields: type.fields.map((link) => ({ ...link, id: link.id ?? idOf(link.name) })) };
}

/** A template names lists by their addresses. */
export function hostFor(site: Site): SchemaHost {
  const urls = new Map(site.web.lists.map(({ id, url }) => [id, url]));
  return { nameList: (id) => urls.get(id) };
}

const definitionOf = (list: List): XmlElement => listElement(list, {}).children[0] as XmlElement;

/** A list that was made from one of SharePoint's own templates needs no schema until its definition changes. */
function needsSchema(list: List, native: Partial<TemplateNative> | undefined): boolean {
  if (!native || native.schema !== undefined) return true;
  if (native.definition !== undefined) return native.definition !== version1Fingerprint(listElement(list, {}));
  return !camlSources.of(list, 'instance') || !isSameData(definitionOf(asRead(list)), definitionOf(list));
}

function instanceElement(list: List, schema: string | undefined, feature: string, data?: XmlElement): XmlElement {
  const inFeature = feature && schema?.startsWith(`${feature}/`) ? schema.slice(feature.length + 1) : schema;
  const attributes = {
    Title: list.title,
    Url: list.url,
    Description: list.description,
    TemplateType: templateOf(list),
    FeatureId: featureIdOf(list),
    CustomSchema: inFeature && backslashed(inFeature),
  };
  return element('ListInstance', attributes, [data]);
}

function fileElement(file: File, properties: readonly Property[] | undefined): XmlElement {
  const values = properties?.map(([Name, Value]) => element('Property', { Name, Value }));
  return element('File', { Url: file.name, Type: properties ? 'GhostableInLibrary' : 'Ghostable' }, values);
}

const elementsRoot = (children: XmlElement[]): XmlElement =>
  inNamespace(SHAREPOINT_NAMESPACE, element('Elements', {}, children));

/**
 * Arranges a site with one web as the parts of features. With `reuse`, each node goes back to the part that it came
 * from. Everything else goes into a new feature in the folder `base`.
 */
export class FeatureLayout {
  readonly schemas = new Map<string, XmlElement>();
  readonly payloads = new Map<string, Content>();
  readonly newPart: string;
  readonly #records = new Map<string, TemplateData>();
  readonly #children = new Map<string, XmlElement[]>();
  readonly #modules = new Map<string | undefined, XmlElement>();
  readonly #paths = new PathMapper(['Elements.xml', 'Feature.xml']);
  readonly #host: SchemaHost;

  constructor(
    readonly site: Site,
    readonly options: { reuse: boolean; base: string; further: FurtherRows },
    readonly context: Context,
  ) {
    this.newPart = joinPath(options.base, 'Elements.xml');
    this.#host = hostFor(site);
    for (const data of extrasOf(site, CAML).map(dataOf)) {
      if (!options.reuse || data?.feature === undefined || this.#records.has(data.part)) continue;
      this.#records.set(data.part, data);
      this.#children.set(data.part, []);
    }
  }

  /** Generates the `Elements` parts, and fills `schemas` and `payloads` on the way. */
  async elementsParts(): Promise<Map<string, XmlElement>> {
    const { web } = this.site;
    for (const field of web.fields) this.#declare(templateNative(field)?.part, writeField(field, this.#host));
    for (const type of web.contentTypes)
      this.#declare(templateNative(type)?.part, contentTypeElement(withLinkIds(type, web.fields)));
    for (const data of extrasOf(this.site, CAML).map(dataOf)) {
      // A module's other files are parts of the package that it came from.
      if (!data?.element || (data.module && !this.options.reuse)) continue;
      const copy = { ...data.element, children: [...data.element.children] };
      if (data.module && !this.#modules.has(data.module)) this.#modules.set(data.module, copy);
      this.#declare(data.part, copy);
    }
    for (const list of web.lists) await this.#addList(list);
    for (const file of web.files) await this.#addFile('', { file, path: joinPath(file.folder, file.name) });
    const parts = new Map<string, XmlElement>();
    for (const [part, children] of this.#children) {
      const record = this.#records.get(part) ?? {};
      parts.set(
        part,
        camlSources.restore(record, elementsRoot(children), () => elementsRoot([])),
      );
    }
    return parts;
  }

  #partFor(part: string | undefined): string {
    return part !== undefined && this.#records.has(part) ? part : this.newPart;
  }

  #declare(part: string | undefined, declared: XmlElement): void {
    const path = this.#partFor(part);
    if (!this.#children.has(path)) this.#children.set(path, []);
    this.#children.get(path)!.push(declared);
  }

  async #addList(list: List): Promise<void> {
    const native = this.options.reuse ? templateNative(list) : undefined;
    const { data, files } = await layOutContent(this.site, list, false, this.options.further, this.context);
    const hasInstance = native?.schema === undefined || native.part !== undefined;
    const rowsInSchema = native?.rows ?? !hasInstance;
    const feature = this.#records.get(native?.part ?? '')?.feature ?? this.options.base;

    let path = native?.schema;
    if (needsSchema(list, native)) {
      const plain = withData(listElement(list, this.#host), rowsInSchema ? data : undefined);
      const generated = inNamespace(SHAREPOINT_NAMESPACE, templateNative(list) ? plain : likeFeatureList(plain, list));
      const schema = camlSources.restore(list, generated, (was) => listElement(was, this.#host));
      // Instances of one template share its schema until one of them changes.
      const shared = path === undefined ? undefined : this.schemas.get(path);
      if (path === undefined || (shared && writeXml(shared) !== writeXml(schema)))
        path = joinPath(feature, this.#paths.file(list.url, 'Schema.xml'));
      this.schemas.set(path, schema);
    }
    if (hasInstance) {
      const instance = instanceElement(list, path, feature, rowsInSchema ? undefined : data);
      const instanceAsRead = (was: List): XmlElement => instanceElement(was, native?.schema, feature);
      this.#declare(
        native?.part,
        native ? camlSources.restore(list, instance, instanceAsRead, 'instance') : likeInstance(instance, this.site),
      );
    }
    for (const file of files) await this.#addFile(list.url, file);
  }

  /** Returns the module that a file came from, if that still puts it at its path. A module moves with its list. */
  #moduleOf(file: File, target: string): XmlElement | undefined {
    const native = templateNative(file);
    const module = native?.module === undefined ? undefined : this.#modules.get(native.module);
    const source = camlSources.of(file, 'file');
    const stated = joinPath(attributeOf(module, 'Url'), attributeOf(source, 'Name') ?? attributeOf(source, 'Url'));
    return [native?.target, stated].some((path) => path?.toLowerCase() === target.toLowerCase()) ? module : undefined;
  }

  async #addFile(listUrl: string, { file, path, properties, propertiesAsRead }: PlacedFile): Promise<void> {
    const target = joinPath(listUrl, path);
    const native = templateNative(file);
    const generated = fileElement(file, properties);
    const restored = (): XmlElement =>
      camlSources.restore(file, generated, (was) => fileElement(was, propertiesAsRead), 'file');
    const module = this.#moduleOf(file, target);
    const shared = this.payloads.get(native?.payload ?? '');
    if (module && native?.payload && (!shared || (await hashContent(shared)) === (await hashContent(file.content)))) {
      this.payloads.set(native.payload, file.content);
      module.children.push(restored());
      return;
    }
    const payload = this.#paths.file(`Files/${this.payloads.size + 1}`, portableName(file.name).slice(-60));
    const { folder } = splitPath(target);
    if (!this.#modules.has(folder)) {
      this.#modules.set(folder, element('Module', { Name: `Files${this.#modules.size + 1}`, Url: folder }));
      this.#declare(undefined, this.#modules.get(folder)!);
    }
    this.payloads.set(joinPath(this.options.base, payload), file.content);
    // A file that has moved takes its settings and its web parts along.
    const { attributes, children } = this.options.reuse && native?.module ? restored() : generated;
    const place = { Name: undefined, Url: file.name, Path: backslashed(payload) };
    this.#modules.get(folder)!.children.push(element('File', { ...attributes, ...place }, children));
  }
}
