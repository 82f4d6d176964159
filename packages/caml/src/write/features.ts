import {
  extrasOf,
  guidFromName,
  hashContent,
  joinPath,
  PathMapper,
  portableName,
  splitPath,
  type Carried,
  type Content,
  type Context,
  type List,
  type Site,
} from '@listport/core';
import { element, inNamespace, writeXml, type XmlElement } from '@listport/xml';
import { writeContentType } from '../schema/content-types.js';
import type { SchemaHost } from '../schema/host.js';
import { CAML, camlResidues, listElement, templateOf } from '../schema/lists.js';
import { SHAREPOINT_NAMESPACE } from '../schema/spelling.js';
import { featureIdOf } from '../schema/template-names.js';
import { writeField } from '../schema/write-field.js';
import { backslashed, dataOf, templateNative, type TemplateData } from '../template/native.js';
import { layOutContent, withData, type Observer, type PlacedFile } from './rows.js';

/** A template names lists by their addresses. */
export function hostFor(site: Site): SchemaHost {
  const urls = new Map(site.web.lists.map(({ id, url }) => [id, url]));
  return { nameList: (id) => urls.get(id) };
}

/** A fingerprint of a list's fields, views and content types. */
export function definitionOf(list: List): string {
  return guidFromName(writeXml(listElement(list, {}).children[0] as XmlElement));
}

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
    readonly options: { reuse: boolean; base: string },
    readonly context: Context,
    readonly observe?: Observer,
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
      this.#declare(templateNative(type)?.part, camlResidues.restore(type, writeContentType(type)));
    for (const data of extrasOf(this.site, CAML).map(dataOf)) {
      // A module's other files are parts of the package that it came from.
      if (!data?.element || (data.module && !this.options.reuse)) continue;
      const copy = { ...data.element, children: [...data.element.children] };
      if (data.module && !this.#modules.has(data.module)) this.#modules.set(data.module, copy);
      this.#declare(data.part, copy);
    }
    for (const list of web.lists) await this.#addList(list);
    for (const file of web.files) await this.#addFile('', { file, path: joinPath(file.folder, file.name) });
    const roots = [...this.#children].map(
      ([part, children]) => [part, inNamespace(SHAREPOINT_NAMESPACE, element('Elements', {}, children))] as const,
    );
    return new Map(
      roots.map(([part, root]) => [part, this.observe ? root : camlResidues.restore(this.#records.get(part), root)]),
    );
  }

  #partFor(part: string | undefined): string {
    return part !== undefined && this.#records.has(part) ? part : this.newPart;
  }

  #declare(part: string | undefined, declared: XmlElement): void {
    const path = this.#partFor(part);
    if (!this.#children.has(path)) this.#children.set(path, []);
    this.#children.get(path)!.push(declared);
  }

  #restore(node: Carried, generated: XmlElement, slot: string): XmlElement {
    this.observe?.(node, generated, slot);
    return camlResidues.restore(node, generated, slot);
  }

  async #addList(list: List): Promise<void> {
    const native = this.options.reuse ? templateNative(list) : undefined;
    const { data, files } = await layOutContent(this.site, list, false, this.context);
    const hasInstance = native?.schema === undefined || native.part !== undefined;
    const rowsInSchema = native?.rows ?? !hasInstance;
    const feature = this.#records.get(native?.part ?? '')?.feature ?? this.options.base;

    let path = native?.schema;
    if (native?.definition !== definitionOf(list)) {
      const generated = inNamespace(
        SHAREPOINT_NAMESPACE,
        withData(listElement(list, this.#host), rowsInSchema ? data : undefined),
      );
      const schema = this.#restore(list, generated, 'xml');
      // Instances of one template share its schema until one of them changes.
      const shared = path === undefined ? undefined : this.schemas.get(path);
      if (path === undefined || (shared && writeXml(shared) !== writeXml(schema)))
        path = joinPath(feature, this.#paths.file(list.url, 'Schema.xml'));
      this.schemas.set(path, schema);
    }
    if (hasInstance) {
      const attributes = {
        Title: list.title,
        Url: list.url,
        Description: list.description,
        TemplateType: templateOf(list),
        FeatureId: featureIdOf(list),
        CustomSchema:
          path && backslashed(path.slice(feature && path.startsWith(`${feature}/`) ? feature.length + 1 : 0)),
      };
      const instance = element('ListInstance', attributes, [!rowsInSchema && data]);
      this.#declare(native?.part, native ? this.#restore(list, instance, 'instance') : instance);
    }
    for (const file of files) await this.#addFile(list.url, file);
  }

  async #addFile(listUrl: string, { file, path, properties }: PlacedFile): Promise<void> {
    const target = joinPath(listUrl, path);
    const native = templateNative(file);
    const values = properties?.map(([Name, Value]) => element('Property', { Name, Value }));
    const attributes = { Url: file.name, Type: properties ? 'GhostableInLibrary' : 'Ghostable' };
    const module =
      native?.target?.toLowerCase() === target.toLowerCase() ? this.#modules.get(native.module) : undefined;
    const shared = this.payloads.get(native?.payload ?? '');
    if (module && native?.payload && (!shared || (await hashContent(shared)) === (await hashContent(file.content)))) {
      this.payloads.set(native.payload, file.content);
      module.children.push(this.#restore(file, element('File', attributes, values), 'file'));
      return;
    }
    const payload = this.#paths.file(`Files/${this.payloads.size + 1}`, portableName(file.name).slice(-60));
    const { folder } = splitPath(target);
    if (!this.#modules.has(folder)) {
      this.#modules.set(folder, element('Module', { Name: `Files${this.#modules.size + 1}`, Url: folder }));
      this.#declare(undefined, this.#modules.get(folder)!);
    }
    this.payloads.set(joinPath(this.options.base, payload), file.content);
    this.#modules.get(folder)!.children.push(element('File', { ...attributes, Path: backslashed(payload) }, values));
  }
}
