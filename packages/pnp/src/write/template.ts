// Builds the template. Its rows and files are made as they are written, as there can be a million.
import { templateOf, timeZoneId } from '@listport/caml/embedding';
import {
  asRead,
  extrasOf,
  nativeOf,
  type Carried,
  type ContentType,
  type Context,
  type Item,
  type List,
  type Site,
  type Web,
} from '@listport/core/adapter-kit';
import {
  childOf,
  childrenOf,
  element,
  groupElement,
  inNamespace,
  tagsOf,
  XML_DECLARATION,
  xmlWriter,
  type XmlElement,
} from '@listport/xml';
import { combine } from '../format/combine.js';
import { PNP } from '../format/package.js';
import { KINDS, NAMESPACE, pnpSources } from '../format/schema.js';
import { withoutTokens } from '../format/tokens.js';
import { mapTexts, without } from '../format/trees.js';
import { copyUpdater } from './copies.js';
import { fieldElement, fieldElements, withTitles, type Titles } from './fields.js';
import type { Files } from './files.js';
import { ItemWriter, looseFileElement } from './items.js';
import { isDocument } from './order.js';
import { isFromTemplate, type PlannedList } from './plan.js';
import { upgraded } from './upgrade.js';
import { viewElement } from './views.js';

const INDENT = '  ';
/** Stands in the tree for elements that are made later. */
const LATER = '#later';

const isKept = (node: Carried): boolean => nativeOf(node, PNP) !== undefined;
const safe = (text: string | undefined): string | undefined => text && withoutTokens(text);

function listElement(list: List, titleOf: Titles): XmlElement {
  const { validation, versioning, kind } = list;
  const attributes = {
    Title: list.title,
    Description: safe(list.description),
    TemplateType: templateOf(list),
    Url: list.url,
    OnQuickLaunch: !list.hidden,
    Hidden: list.hidden,
    EnableVersioning: versioning !== undefined,
    EnableMinorVersions: versioning === 'minor' || undefined,
    EnableAttachments: kind === 'list',
    ValidationFormula: validation && withoutTokens(withTitles(validation.formula, list.fields)),
    ValidationMessage: safe(validation?.message),
  };
  const bindings = isFromTemplate(list) ? list.contentTypes : [];
  const views = list.views.map((view) => viewElement(view, list));
  return element('ListInstance', attributes, [
    groupElement(
      'ContentTypeBindings',
      bindings.map(({ id }) => element('ContentTypeBinding', { ContentTypeID: id })),
    ),
    views.length > 0 && element('Views', { RemoveExistingViews: true }, views),
    ...fieldElements(list, titleOf),
  ]);
}

function contentTypeElement({ id, name, description, group, hidden, fields }: ContentType): XmlElement {
  const links = fields.map((link) =>
    element('FieldRef', { ID: link.id, Name: link.name, Required: link.required, Hidden: link.hidden }),
  );
  return element(
    'ContentType',
    { ID: id, Name: safe(name), Description: safe(description), Group: safe(group), Hidden: hidden },
    [groupElement('FieldRefs', links)],
  );
}

/** The settings of another format's site are not written: they would rename the target. */
function webElement(web: Web): XmlElement {
  const { title, description, language, timeZone } = web;
  const regional = { LocaleId: language, TimeZone: timeZone && timeZoneId(timeZone) };
  return element('ProvisioningTemplate', { ID: 'TEMPLATE' }, [
    isKept(web) && element('WebSettings', { Title: safe(title) || undefined, Description: safe(description) }),
    isKept(web) && element('RegionalSettings', regional),
  ]);
}

export class TemplateWriter {
  readonly #later: (() => AsyncIterable<XmlElement>)[] = [];
  readonly #titleOf: Titles;
  readonly #titleAsRead: Titles;
  readonly #update: (source: XmlElement) => XmlElement;

  constructor(
    readonly site: Site,
    readonly lists: readonly PlannedList[],
    readonly files: Files,
    readonly noContent: boolean,
    readonly context: Context,
  ) {
    const byId = new Map(lists.map(({ list }) => [list.id, list]));
    this.#titleOf = (id) => byId.get(id)?.title;
    this.#titleAsRead = (id) => byId.get(id) && asRead(byId.get(id)!).title;
    const kept = extrasOf(site, PNP, KINDS.file).map(
      ({ name, content }) => [name, files.keep(name, content!)] as const,
    );
    const moved = new Map(kept.filter(([was, now]) => was !== now).map(([was, now]) => [was.toLowerCase(), now]));
    this.#update = copyUpdater(site, [...byId.values()].filter(isFromTemplate), moved);
  }

  async *text(): AsyncGenerator<string> {
    yield XML_DECLARATION;
    yield* this.#write(this.#finished(this.#root()), []);
  }

  #finished(source: XmlElement): XmlElement {
    return upgraded(this.#update(source), this.context);
  }

  #root(): XmlElement {
    const { site } = this;
    const template = this.#template();
    const own = element('Provisioning', { 'xmlns:pnp': NAMESPACE, ...pnpSources.of(site)?.attributes }, [
      element('Templates', { ID: `CONTAINER-${template.attributes.ID}` }, [template]),
    ]);
    // The sites of a tenant template named the templates that are now one.
    const named = (part: XmlElement): XmlElement =>
      part.name !== 'Sequence'
        ? part
        : { ...part, children: childrenOf(part).map((child) => this.#withTemplateId(child, template)) };
    return inNamespace(
      NAMESPACE,
      combine([own, ...this.#parts(KINDS.outerPart).map((part) => element('Provisioning', {}, [named(part)]))]),
    );
  }

  #withTemplateId(given: XmlElement, template: XmlElement): XmlElement {
    if (given.name === 'ProvisioningTemplateReference')
      return mapTexts(given, (text, name) => (name === 'ID' ? template.attributes.ID! : text));
    return {
      ...given,
      children: given.children.map((child) =>
        typeof child === 'string' ? child : this.#withTemplateId(child, template),
      ),
    };
  }

  #parts(kind: string): XmlElement[] {
    return extrasOf(this.site, PNP, kind).flatMap(({ name, data }) =>
      name === 'Files' && this.noContent ? [] : (data as XmlElement),
    );
  }

  #template(): XmlElement {
    const { web } = this.site;
    const fields = web.fields
      .filter(isKept)
      .map((field) =>
        pnpSources.restore(field, fieldElement(field, web.fields, this.#titleOf), (was) =>
          fieldElement(was, asRead(web).fields, this.#titleAsRead),
        ),
      );
    const { attributes, children } = pnpSources.write(web, webElement);
    const own = element('ProvisioningTemplate', { ID: 'TEMPLATE', ...attributes }, [
      ...children,
      groupElement('SiteFields', fields),
      groupElement(
        'ContentTypes',
        web.contentTypes.filter(isKept).map((type) => pnpSources.write(type, contentTypeElement)),
      ),
      groupElement(
        'Lists',
        this.lists.map((planned) => this.#list(planned)),
      ),
      this.#files(),
    ]);
    return combine([own, ...this.#parts(KINDS.part).map((part) => element('ProvisioningTemplate', {}, [part]))]);
  }

  #list(planned: PlannedList): XmlElement {
    const { list, order, columnsAsRead } = planned;
    const generated = listElement(list, this.#titleOf);
    const source = columnsAsRead
      ? pnpSources.restore(list, generated, (was) => listElement(was, this.#titleAsRead))
      : generated;
    const writer = new ItemWriter(planned, this.files);
    const kept = childOf(source, 'DataRows');
    const hasRows = order.count > 0 && (list.kind === 'list' || kept !== undefined);
    return element('ListInstance', source.attributes, [
      ...without(source, 'DataRows').children,
      groupElement('Folders', writer.folders()),
      hasRows && element('DataRows', kept?.attributes, [this.#items(planned, false, (item) => writer.row(item))]),
    ]);
  }

  #files(): XmlElement | undefined {
    const documents = this.lists
      .filter(({ list, order }) => list.kind === 'library' && order.count > 0)
      .map((planned) => this.#items(planned, true, (item) => new ItemWriter(planned, this.files).document(item)));
    const loose = this.noContent ? [] : this.site.web.files.filter(isKept);
    return groupElement('Files', [...documents, ...loose.map((file) => looseFileElement(file, this.files))]);
  }

  #items(
    { list, order, columnsAsRead }: PlannedList,
    areDocuments: boolean,
    write: (item: Item) => XmlElement,
  ): XmlElement {
    const finished = (source: XmlElement): XmlElement => (columnsAsRead ? this.#finished(source) : source);
    async function* elements(): AsyncGenerator<XmlElement> {
      for await (const item of order.items) if (isDocument(item, list) === areDocuments) yield finished(write(item));
    }
    return element(LATER, { index: this.#later.push(elements) - 1 });
  }

  async *#write(given: XmlElement, within: readonly XmlElement[]): AsyncGenerator<string> {
    const write = xmlWriter({ indent: INDENT, within });
    const holdsLater = (parent: XmlElement): boolean =>
      childrenOf(parent).some((child) => child.name === LATER || holdsLater(child));
    if (given.name === LATER) {
      for await (const each of this.#later[Number(given.attributes.index)]!()) yield `${write(each)}\n`;
    } else if (holdsLater(given)) {
      const [margin, [start, end]] = [INDENT.repeat(within.length), tagsOf(given, { within })];
      yield `${margin}${start}\n`;
      for (const child of given.children) if (typeof child !== 'string') yield* this.#write(child, [...within, given]);
      yield `${margin}${end}\n`;
    } else yield `${write(given)}\n`;
  }
}
