import { carry, createList, parseBoolean, splitPath, type Context, type List } from '@listport/core';
import { readContentType, readFields, readView, type SchemaHost } from '@listport/caml';
import { displayText, modelTemplate, templateNumber, titleText } from '@listport/caml/embedding';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import { carryChildren, DEPLOYMENT, residues } from '../format/native.js';
import { below } from '../format/urls.js';
import { contentTypeElement, MANIFEST_HOST, VIEW_FLAGS, viewElement } from '../write/definitions.js';
import { listObject } from '../write/lists.js';
import { urlIn, type Scope } from '../write/scope.js';
import { DEFAULT_LANGUAGE } from '../write/webs.js';
import { attributesOf, bodyOf, idOf, type ManifestObject } from './objects.js';

/** Returns the host for the CAML in a list or a web: its own texts, in its language where it has them. */
export function hostOf(body: XmlElement | undefined, language: number | undefined, context: Context): SchemaHost {
  const translations = new Map<string, string>();
  for (const resource of childrenOf(childOf(body, 'Resources'))) {
    const texts = childrenOf(resource)
      .map(({ attributes }) => attributes)
      .filter(({ Value }) => Value);
    const text = (texts.find(({ Language }) => Number(Language) === (language ?? DEFAULT_LANGUAGE)) ?? texts[0])?.Value;
    if (text) translations.set(resource.attributes.Name ?? '', text);
  }
  return { ...MANIFEST_HOST, translations, report: context.report, keepNative: context.keepNative };
}

export function readList({ element, at }: ManifestObject, { web }: Scope, context: Context): List {
  const body = bodyOf(element)!;
  const attributes = attributesOf(body);
  const id = idOf(attributes.Id ?? element.attributes.Id) ?? '';
  const host = { ...hostOf(body, web.language, context), listId: id };
  const root = attributes.RootFolderUrl ?? attributesOf(element).Url ?? '';
  const url = below(web.url, root) ?? root.replace(/^\//, '');
  const isSet = (name: string): true | undefined => parseBoolean(attributes[name]) || undefined;
  const list = createList({
    id,
    url,
    title: titleText(host, attributes.Title, '_ListTitle') ?? splitPath(url).name,
    kind: body.name.endsWith('Library') || attributes.BaseType === 'DocumentLibrary' ? 'library' : 'list',
    description: displayText(host, attributes.Description, '_ListDescription'),
    template: modelTemplate(templateNumber(attributes.BaseTemplate)),
    hidden: isSet('Hidden'),
    versioning: isSet('EnableMinorVersions') ? 'minor' : isSet('EnableVersioning') && 'major',
    validation: attributes.ValidationFormula
      ? { formula: attributes.ValidationFormula, message: attributes.ValidationMessage || undefined }
      : undefined,
    fields: readFields(childrenOf(childOf(body, 'Fields'), 'Field'), host),
    contentTypes: childrenOf(childOf(body, 'ContentTypes')).map((source) => readContentType(source, host)),
    views: childrenOf(childOf(body, 'Views'), 'View').map((source) => {
      const view = readView(source, host);
      // Type says RECURRENCE for ordinary tables, so the flags decide.
      const kind = (['calendar', 'gantt', 'grid', 'chart'] as const).find(
        (name) => Number(source.attributes.Flags) & VIEW_FLAGS[name],
      );
      return { ...view, kind: kind ?? view.kind, url: below(root, view.url ?? '') ?? view.url };
    }),
  });
  carryChildren(list, body, list.title);
  return carry(list, DEPLOYMENT, { at, flags: attributes.Flags });
}

/** Keeps what a list's object has beyond the model. That waits until its pages and fields are all known. */
export function keepListResidues(list: List, object: XmlElement, scope: Scope): void {
  const body = bodyOf(object);
  scope.addresses.set(urlIn(scope), list.folders.find(({ path }) => path === '')?.id);
  childrenOf(childOf(body, 'ContentTypes')).forEach((source, index) => {
    const contentType = carry(list.contentTypes[index]!, DEPLOYMENT, {});
    residues.keep(contentType, source, contentTypeElement(contentType));
  });
  childrenOf(childOf(body, 'Views'), 'View').forEach((source, index) =>
    residues.keep(list.views[index]!, source, viewElement(list.views[index]!, scope)),
  );
  residues.keep(list, object, listObject(list, scope));
}
