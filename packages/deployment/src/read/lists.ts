import {
  carry,
  createList,
  parseBoolean,
  rememberAsRead,
  splitPath,
  type Context,
  type List,
  type Web,
} from '@listport/core/adapter-kit';
import { readContentType, readFields, readView, type SchemaHost } from '@listport/caml';
import { displayText, modelTemplate, templateNumber, titleText, VIEW_FLAGS } from '@listport/caml/embedding';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import { DEFAULT_LANGUAGE, MANIFEST_HOST } from '../format/definitions.js';
import { carriedChildren, carryChildren, DEPLOYMENT, sources } from '../format/native.js';
import { below } from '../format/urls.js';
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

export function readList({ element, at }: ManifestObject, web: Web, context: Context): List {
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

/** Keeps a list's object, if the package has one. That waits until its items have shown all its fields. */
export function keepList(list: List, object: XmlElement | undefined, web: Web): void {
  const surroundings = { webId: web.id, webUrl: web.url };
  if (!object) {
    rememberAsRead(list, surroundings);
    return;
  }
  const body = bodyOf(object);
  const fields = childrenOf(childOf(body, 'Fields'), 'Field');
  const contentTypes = childrenOf(childOf(body, 'ContentTypes'));
  const views = childrenOf(childOf(body, 'Views'), 'View');
  for (const [index, source] of contentTypes.entries()) {
    sources.keep(list.contentTypes[index]!, source, { apart: source.children });
  }
  for (const [index, source] of views.entries()) {
    sources.keep(list.views[index]!, source, { apart: source.children, surroundings: { holder: list.id } });
  }
  sources.keep(list, object, { apart: [...fields, ...contentTypes, ...views, ...carriedChildren(list)], surroundings });
}
