import { readXmlPart, resolvePartName, rootOfPart } from '@listport/archive';
import {
  joinPath,
  listed,
  parseGuid,
  splitPath,
  type Context,
  type Field,
  type Member,
} from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, descendantsOf, repeatedBy, type XmlElement } from '@listport/xml';
import { BASE_FIELDS } from '../built-in/base-fields.js';
import { TEMPLATE_FACTS } from '../built-in/template-fields.js';
import type { OpenTemplate } from '../read/index.js';
import { findElementsParts, isNamed } from '../read/parts.js';
import { parentContentTypeId } from '../schema/content-types.js';
import { readField } from '../schema/read-field.js';
import { readPartWithRows } from '../template/long-rows.js';
import { checkAttributes } from './attributes.js';
import { checkField, checkUniqueFields } from './fields.js';
import { ListChecker } from './lists.js';
import type { Flag } from './rules.js';
import { checkStructure } from './structure.js';

/** The entries of a solution's manifest that name a member, from the top of the package. */
const SOLUTION_ENTRIES = [
  'FeatureManifest',
  'Assembly',
  'TemplateFile',
  'RootFile',
  'ApplicationResourceFile',
  'DwpFile',
];
/** SharePoint's own content types have short IDs. One with a GUID in it is someone's. */
const isCustomType = (id: string): boolean => /^0x((?!00)[\da-f]{2})*00[\da-f]{32}/i.test(id);

/** An element that a feature declares, with the folder that its paths start from. */
interface Declared {
  node: XmlElement;
  feature: string;
}

/** Checks a solution, a folder of features, or one file of them. */
export class FeatureChecker {
  readonly #roots = new Map<Member, XmlElement>();
  readonly #checkedSchemas = new Set<Member>();

  constructor(
    readonly template: OpenTemplate,
    readonly flag: Flag,
    readonly context: Context,
  ) {}

  async check(): Promise<void> {
    const { archive, start, shape } = this.template;
    if (start && shape === 'solution') {
      for (const entry of descendantsOf(await this.#read(start)))
        if (SOLUTION_ENTRIES.includes(entry.name)) this.#find('', attributeOf(entry, 'Location'), entry);
    }
    const declared = await this.#declarations();
    const all = (name: string): XmlElement[] => declared.map(({ node }) => node).filter((node) => node.name === name);
    const siteColumns = all('Field').map((source) => readField(source, { keepNative: false }));
    this.#checkSiteDefinitions(all('Field'), all('ContentType'));
    this.#checkUnique(all('ListInstance'), 'lists have the address', (source) =>
      attributeOf(source, 'Url')?.toLowerCase(),
    );
    for (const { node, feature } of declared) {
      if (node.name === 'Module') this.#checkModule(node, feature);
      else if (node.name === 'ListInstance') await this.#checkInstance(node, feature, siteColumns);
    }
    for (const member of archive.members.filter((each) => shape === 'document' || isNamed(each, 'schema.xml'))) {
      const isPayload = /(^|\/)Files\/\d+\/[^/]+$/.test(member.path);
      if (!isPayload && (await rootOfPart(member)) === 'List') await this.#checkSchema(member, siteColumns);
    }
    this.#checkTypeReferences(all('ContentType'), all('ContentTypeBinding'));
  }

  async #read(member: Member): Promise<XmlElement> {
    const known = this.#roots.get(member);
    if (known) return known;
    const root = await readPartWithRows(member, this.context, { positions: true });
    this.#roots.set(member, root);
    checkAttributes(root, this.flag);
    return root;
  }

  /** Finds the member that an element names. A lone file, and a project before it is built, have none beside them. */
  #find(folder: string, location: string | undefined, at: XmlElement): Member | undefined {
    if (location === undefined) return undefined;
    const path = resolvePartName(folder, location);
    const { archive, shape } = this.template;
    const member = archive.find(path);
    const isPackaged = shape === 'solution' || archive.members.some((each) => isNamed(each, 'feature.xml'));
    if (!member && isPackaged && !location.includes('$Resources:'))
      this.flag('member-missing', `<${at.name}> names ${path}, which is not in the package.`, at);
    return member;
  }

  #checkUnique(sources: readonly XmlElement[], what: string, keyOf: (source: XmlElement) => string | undefined): void {
    for (const [source, key] of repeatedBy(sources, keyOf))
      this.flag('unique-definition', `Two ${what} ${key}.`, source);
  }

  /** Reads the features, and returns what they declare. */
  async #declarations(): Promise<Declared[]> {
    const { archive } = this.template;
    const [features, parts] = [new Array<XmlElement>(), new Map<Member, string>()];
    for (const member of archive.members) {
      const root = /\.xml$/i.test(member.path) || archive.members.length === 1 ? await rootOfPart(member) : undefined;
      if (root === 'Project' && isNamed(member, 'onet.xml')) await readXmlPart(member, this.context);
      if (root !== 'Feature' || !isNamed(member, 'feature.xml')) continue;
      const [feature, { folder }] = [await this.#read(member), splitPath(member.path)];
      features.push(feature);
      for (const entry of childrenOf(childOf(feature, 'ElementManifests'))) {
        const part = this.#find(folder, attributeOf(entry, 'Location'), entry);
        if (part && entry.name === 'ElementManifest') parts.set(part, folder);
      }
    }
    this.#checkUnique(features, 'features have the ID', (source) => parseGuid(attributeOf(source, 'Id')));

    const declared: Declared[] = [];
    for (const [member, feature] of features.length > 0 ? parts : await findElementsParts(archive, this.context)) {
      const root = await this.#read(member);
      if (root.name !== 'Elements') this.flag('structure', `The root is <${root.name}> and not <Elements>.`, root);
      for (const node of childrenOf(root)) declared.push({ node, feature });
    }
    // [MS-WSSCAML] 2.3.2.13: a list template's type is unique in its feature.
    for (const feature of new Set(declared.map((each) => each.feature))) {
      const templates = declared.filter((each) => each.feature === feature && each.node.name === 'ListTemplate');
      this.#checkUnique(
        templates.map(({ node }) => node),
        'list templates have the type',
        (source) => attributeOf(source, 'Type'),
      );
    }
    return declared;
  }

  #checkSiteDefinitions(fields: readonly XmlElement[], contentTypes: readonly XmlElement[]): void {
    checkUniqueFields(fields, this.flag);
    this.#checkUnique(contentTypes, 'content types have the ID', (source) => attributeOf(source, 'ID')?.toLowerCase());
    for (const source of [...fields, ...contentTypes]) checkStructure(source, this.flag);
    for (const source of fields) checkField(source, this.flag);
    const own = [
      ...BASE_FIELDS.list,
      ...BASE_FIELDS.library,
      ...Object.values(TEMPLATE_FACTS).flatMap((facts) => facts?.fields ?? []),
    ];
    const known = new Set([
      ...own.map(({ id }) => id),
      ...fields.map((source) => parseGuid(attributeOf(source, 'ID'))),
    ]);
    for (const source of contentTypes) {
      const absent = childrenOf(childOf(source, 'FieldRefs'), 'FieldRef').filter(
        (link) => !known.has(parseGuid(attributeOf(link, 'ID'))),
      );
      if (absent.length === 0) continue;
      const names = listed(absent.map((link) => attributeOf(link, 'Name') ?? attributeOf(link, 'ID') ?? ''));
      this.flag(
        'field-elsewhere',
        `The content type "${attributeOf(source, 'Name')}" names fields that the package does not define: ${names}.`,
        source,
      );
    }
  }

  #checkTypeReferences(contentTypes: readonly XmlElement[], bindings: readonly XmlElement[]): void {
    const defined = new Set(contentTypes.map((source) => attributeOf(source, 'ID')?.toLowerCase()));
    const references = [...this.#roots.values()].flatMap((root) =>
      childrenOf(childOf(root, 'MetaData', 'ContentTypes'), 'ContentTypeRef'),
    );
    const needs = [
      ...references.map((source) => [source, attributeOf(source, 'ID')] as const),
      ...bindings.map((source) => [source, attributeOf(source, 'ContentTypeId')] as const),
      ...contentTypes.map((source) => [source, parentContentTypeId(attributeOf(source, 'ID') ?? '')] as const),
    ];
    for (const [source, id = ''] of needs) {
      if (isCustomType(id) && !defined.has(id.toLowerCase()))
        this.flag(
          'content-type-elsewhere',
          `<${source.name}> needs the content type ${id}, which the package does not define.`,
          source,
        );
    }
  }

  #checkModule(module: XmlElement, feature: string): void {
    // A module with a SetupPath takes its files from the server.
    if (attributeOf(module, 'SetupPath') !== undefined) return;
    for (const file of childrenOf(module, 'File'))
      this.#find(
        feature,
        joinPath(attributeOf(module, 'Path'), attributeOf(file, 'Path') ?? attributeOf(file, 'Url')),
        file,
      );
  }

  async #checkSchema(member: Member, siteColumns: readonly Field[]): Promise<ListChecker> {
    const schema = await this.#read(member);
    const checker = new ListChecker(schema, siteColumns, this.flag);
    if (this.#checkedSchemas.size < this.#checkedSchemas.add(member).size) {
      checker.checkDefinition();
      await checker.checkRows(schema);
    }
    return checker;
  }

  async #checkInstance(instance: XmlElement, feature: string, siteColumns: readonly Field[]): Promise<void> {
    const member = this.#find(feature, attributeOf(instance, 'CustomSchema'), instance);
    if (member) await (await this.#checkSchema(member, siteColumns)).checkRows(instance);
  }
}
