import {
  addExtra,
  carry,
  joinPath,
  numberOf,
  rememberAsRead,
  splitPath,
  type Context,
  type List,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import { contentOfPart, rootOfPart, readXmlPart, resolvePartName, type Archive } from '@listport/archive';
import { attributeOf, childrenOf, type XmlElement } from '@listport/xml';
import { displayText } from '../schema/host.js';
import { readListTemplate } from '../schema/list-templates.js';
import { CAML, camlSources, partsOfList, readListDefinition, readTemplateContentType } from '../schema/lists.js';
import { readField } from '../schema/read-field.js';
import { timeZoneFromId } from '../schema/time-zones.js';
import { readPartWithRows, rowsIn } from '../template/long-rows.js';
import { PART_KIND, type Shape, type TemplateData } from '../template/native.js';
import type { Property } from '../values/properties.js';
import { describesPackage, findElementsParts, isNamed, readResources } from './parts.js';
import { TemplateSource } from './source.js';

interface ElementsPart extends TemplateData {
  feature: string;
  root: XmlElement;
}

const PLUMBING = new Set(['PropertyBag', 'Module', 'WebTemplate', 'ListTemplate', 'ContentTypeBinding']);

class FeatureReader {
  readonly #source: TemplateSource;
  readonly #claimed = new Set<Member>();
  readonly #schemas = new Map<List, XmlElement>();
  readonly #instances = new Map<List, XmlElement>();
  /** The schema part of each list template, by its type. */
  readonly #templates = new Map<number, string>();

  constructor(
    readonly archive: Archive,
    resources: Map<string, string>,
    readonly context: Context,
  ) {
    this.#source = new TemplateSource({ resources, report: context.report, nameList: () => undefined }, context);
  }

  async read(shape: Shape): Promise<Site> {
    const { site, host } = this.#source;
    const parts: ElementsPart[] = [];
    for (const [member, feature] of await findElementsParts(this.archive, this.context)) {
      this.#claimed.add(member);
      parts.push({ part: member.path, feature, root: await readPartWithRows(member, this.context) });
    }
    const declared = parts.flatMap((part) => childrenOf(part.root).map((node) => ({ ...part, node })));
    for (const { node, feature } of declared.filter((entry) => entry.node.name === 'ListTemplate')) {
      const { type, name } = readListTemplate(node, host);
      this.#templates.set(type, resolvePartName(feature, `${name}/Schema.xml`));
    }
    for (const { node, part, feature } of declared)
      if (node.name === 'ListInstance') await this.#readInstance(node, part, feature);
    for (const [index, { node, part, feature }] of declared.entries()) {
      if (node.name === 'Field') site.web.fields.push(carry(readField(node, host), CAML, { part }));
      else if (node.name === 'ContentType') {
        site.web.contentTypes.push(carry(readTemplateContentType(node, host), CAML, { part }));
      } else if (node.name !== 'ListInstance') this.#readOther(node, part, feature, `${part}#${index}`);
    }
    for (const member of this.archive.members) await this.#readUnclaimed(member, shape);
    await this.#source.finish();
    for (const list of site.web.lists) this.#keepList(list);
    for (const part of parts) this.#keepPart(part);
    rememberAsRead(site.web);
    const lists = site.web.lists.map(({ id, title, url }) => ({ id, title, url }));
    return rememberAsRead(carry(site, CAML, { shape }), { lists });
  }

  async #readInstance(instance: XmlElement, part: string, feature: string): Promise<void> {
    const custom = attributeOf(instance, 'CustomSchema');
    const path = custom
      ? resolvePartName(feature, custom)
      : this.#templates.get(numberOf(attributeOf(instance, 'TemplateType')) ?? 0);
    // A project folder keeps the schema beside the instance, or one folder up.
    const member =
      path === undefined
        ? undefined
        : (this.archive.find(path) ??
          [splitPath(part).folder, splitPath(splitPath(part).folder).folder]
            .map((folder) => this.archive.find(joinPath(folder, 'Schema.xml')))
            .find(Boolean));
    if (custom && !member)
      this.context.report(
        'definition-unread',
        `The schema ${custom} is missing, so the list has only the fields of its rows.`,
        { place: { part } },
      );
    const list = await this.#readList(member, instance);
    this.#instances.set(carry(list, CAML, { part }), instance);
  }

  async #readList(member: Member | undefined, instance?: XmlElement): Promise<List> {
    const schema = member && (await readPartWithRows(member, this.context));
    const list = readListDefinition(schema, instance, this.#source.host);
    const content = this.#source.addList(list);
    if (!(await content.addRows(instance)) && (await content.addRows(schema))) carry(list, CAML, { rows: true });
    // The rows of an instance take the place of those in its schema, which stay there, and so must all be in its tree.
    if (member && schema) {
      const isReplaced = rowsIn(instance).length > 0 && rowsIn(schema).length > 0;
      this.#claimed.add(member);
      this.#schemas.set(
        carry(list, CAML, { schema: member.path }),
        isReplaced ? await readXmlPart(member, this.context) : schema,
      );
    }
    return list;
  }

  #readOther(node: XmlElement, part: string, feature: string, module: string): void {
    const { site, host } = this.#source;
    if (node.name === 'WebTemplate') {
      site.web.title ||= displayText(host, attributeOf(node, 'Title')) ?? '';
      site.web.language ??= numberOf(attributeOf(node, 'Locale'));
      site.web.timeZone ??= timeZoneFromId(attributeOf(node, 'TimeZone'));
    }
    const isModule = node.name === 'Module';
    const element = isModule
      ? {
          ...node,
          children: node.children.filter(
            (child) => typeof child === 'string' || !this.#readFile(child, node, feature, module),
          ),
        }
      : node;
    const kind =
      node.name === 'Receivers' ? 'event receiver set' : node.name.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
    const name =
      ['Title', 'Name', 'Id', 'Url', 'ListUrl']
        .map((attribute) => displayText(host, attributeOf(node, attribute)))
        .find(Boolean) ?? node.name;
    addExtra(site, {
      format: CAML,
      kind,
      name,
      plumbing: PLUMBING.has(node.name),
      data: { part, element, module: isModule ? module : undefined } satisfies TemplateData,
    });
  }

  /** Reads a file of a module, unless its bytes are on the server and not in the package. */
  #readFile(source: XmlElement, holder: XmlElement, feature: string, module: string): boolean {
    const text = (owner: XmlElement, name: string): string | undefined =>
      displayText(this.#source.host, attributeOf(owner, name));
    const member =
      source.name === 'File'
        ? this.archive.find(
            resolvePartName(feature, joinPath(text(holder, 'Path'), text(source, 'Path') ?? text(source, 'Url'))),
          )
        : undefined;
    if (!member) return false;
    const target = resolvePartName('', joinPath(text(holder, 'Url'), text(source, 'Name') ?? text(source, 'Url')));
    const properties = childrenOf(source, 'Property').map((property): Property => [
      attributeOf(property, 'Name') ?? '',
      text(property, 'Value') ?? '',
    ]);
    const { file } = this.#source.addFile(target, contentOfPart(member), properties);
    this.#claimed.add(member);
    camlSources.keep(carry(file, CAML, { module, target, payload: member.path }), source, { slot: 'file' });
    return true;
  }

  async #readUnclaimed(member: Member, shape: Shape): Promise<void> {
    if (this.#claimed.has(member)) return;
    if ((shape === 'document' || isNamed(member, 'schema.xml')) && (await rootOfPart(member)) === 'List')
      await this.#readList(member);
    else {
      const plumbing = await describesPackage(member);
      addExtra(this.#source.site, {
        format: CAML,
        kind: plumbing ? PART_KIND : 'feature file',
        name: member.path,
        plumbing,
        saveAs: plumbing ? undefined : member.path,
        content: contentOfPart(member),
      });
    }
  }

  /** It waits for the rows, which can add fields to the list. */
  #keepList(list: List): void {
    const [schema, instance] = [this.#schemas.get(list), this.#instances.get(list)];
    if (instance) camlSources.keep(list, instance, { slot: 'instance', apart: rowsIn(instance) });
    // The rows of an instance take the place of those in its schema, which are then not items.
    const rows = rowsIn(instance).length > 0 ? [] : rowsIn(schema);
    if (schema) camlSources.keep(list, schema, { apart: [...partsOfList(schema), ...rows] });
  }

  /** Each thing that a part declares is a node or an extra, so the part keeps little more than their order. */
  #keepPart({ part, feature, root }: ElementsPart): void {
    const inModules = childrenOf(root, 'Module').flatMap(({ children }) => children);
    const data = camlSources.keep<TemplateData>({ part, feature }, root, {
      apart: [...childrenOf(root), ...inModules],
    });
    addExtra(this.#source.site, { format: CAML, kind: PART_KIND, name: part, plumbing: true, data });
  }
}

/** Reads a solution, a folder of features, or one file of them. */
export async function readFeatures(archive: Archive, shape: Shape, context: Context): Promise<Site> {
  return new FeatureReader(archive, await readResources(archive, context), context).read(shape);
}
