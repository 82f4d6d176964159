// What SharePoint states of a list in a template, and the model does not. It is added to lists from other formats alone.
import { asRead, joinPath, type List, type Site, type View } from '@listport/core/adapter-kit';
import { encodedAddress } from '@listport/query';
import { childOf, childrenOf, element, textElement, type AttributeValues, type XmlElement } from '@listport/xml';
import { flags } from '../built-in/facts.js';
import { NEWEST_RELEASE } from '../releases/releases.js';
import { inheritsFrom } from '../schema/content-types.js';
import { PAGE_DEFAULTS, templateOf } from '../schema/lists.js';
import { flagText } from '../schema/spelling.js';
import { featureIdOf } from '../schema/template-names.js';
import { FORM_PARTS, formPages, VIEW_FLAGS, viewFlags, type ListPage } from '../schema/web-parts.js';

const upper = (guid: string): string => `{${guid.toUpperCase()}}`;
const hasFolders = (list: List): boolean =>
  list.kind === 'library' || list.folders.some(({ path, system }) => path && !system);
const picture = (name: string): string => `/_layouts/15/images/${name}.png`;

/** Returns an element with the attributes that it lacks, and with some set or taken out. */
function dressed(
  given: XmlElement,
  defaults: AttributeValues,
  fixed: AttributeValues = {},
  more: (XmlElement | false)[] = [],
): XmlElement {
  const { attributes, children } = element(given.name, { ...defaults, ...given.attributes, ...fixed }, [
    ...given.children,
    ...more,
  ]);
  return { ...given, attributes, children };
}

/** Returns a `List` element with one section of its `MetaData` changed, child by child. */
function withSection(
  schema: XmlElement,
  name: string,
  change: (child: XmlElement, index: number) => XmlElement,
): XmlElement {
  const within = (holder: XmlElement, wanted: string, update: (found: XmlElement) => XmlElement): XmlElement => ({
    ...holder,
    children: holder.children.map((child) =>
      typeof child !== 'string' && child.name === wanted ? update(child) : child,
    ),
  });
  return within(schema, 'MetaData', (metadata) =>
    within(metadata, name, (section) => ({ ...section, children: childrenOf(section).map(change) })),
  );
}

function listSettings(list: List): AttributeValues {
  const itemTypes = list.contentTypes.filter(({ id }) => !inheritsFrom(id, '0x0120'));
  return {
    FolderCreation: hasFolders(list) ? 'TRUE' : 'FALSE',
    EnableContentTypes: flagText(itemTypes.length > 1),
    // [MS-WSSCAML] 2.3.2.6: a picture library must state these.
    ...(list.template === 109 && {
      EnableThumbnails: 'TRUE',
      ThumbnailSize: 160,
      WebImageWidth: 640,
      WebImageHeight: 480,
    }),
  };
}

function viewSettings(view: View, list: List): AttributeValues {
  return {
    MobileDefaultView: flagText(view.isDefault && view.mobile),
    RecurrenceRowset: flagText(view.kind === 'calendar'),
    ImageUrl: picture(list.kind === 'library' ? 'dlicon' : 'generic'),
  };
}

const toolbarFor = (view: XmlElement): XmlElement | false =>
  !childOf(view, 'Toolbar') && element('Toolbar', { Type: 'Standard' });

/** Gives the views of a `Schema.xml` their pages in the list. One from a saved list has its whole address. */
export function withFeatureViews(schema: XmlElement, list: List): XmlElement {
  return withSection(schema, 'Views', (source, index) => {
    const view = list.views[index]!;
    const defaults = { ...PAGE_DEFAULTS.view, ...viewSettings(view, list), WebPartOrder: 1 };
    return dressed(source, defaults, { Url: view.url }, [toolbarFor(source)]);
  });
}

/** Makes a `List` element like the `Schema.xml` of a site template. */
export function likeFeatureList(schema: XmlElement, list: List): XmlElement {
  const defaults = {
    ...listSettings(list),
    Type: templateOf(list),
    ...flags('!MultipleDataList NavigateForFormsPages !Catalog'),
    BrowserFileHandling: 'strict',
    SendToLocation: '|',
    ImageUrl: picture(list.kind === 'library' ? 'itdl' : 'itgen'),
  };
  return dressed(withFeatureViews(schema, list), defaults);
}

/** Makes a `ListInstance` like that of a site template. */
export function likeInstance(instance: XmlElement, site: Site): XmlElement {
  return dressed(instance, { Description: '', HyperlinkBaseUrl: webAddress(site), RootWebOnly: 'FALSE' });
}

/** Returns the absolute address of a site's web. */
export function webAddress(site: Site): string {
  return encodedAddress(site, site.web.url).replace(/\/$/, '');
}

/** A saved list names a view's page from the web, and leaves the rest to its web part. `isNew` picks the views to change. */
export function withSavedViews(schema: XmlElement, list: List, isNew: (view: View) => boolean): XmlElement {
  return withSection(schema, 'Views', (source, index) => {
    const view = list.views[index]!;
    const Url = joinPath(list.url, view.url);
    if (!isNew(view)) return asRead(view).url === view.url ? source : dressed(source, {}, { Url });
    const ofFeatures = { SetupPath: undefined, WebPartZoneID: undefined, WebPartOrder: undefined };
    const defaults = { ...viewSettings(view, list), Level: 1, BaseViewID: 1, ContentTypeID: '0x' };
    return dressed(source, defaults, { ...ofFeatures, Name: upper(view.id!), Url }, [toolbarFor(source)]);
  });
}

/** Makes a `List` element like that of a saved list. */
export function likeSavedList(schema: XmlElement, list: List): XmlElement {
  const withTypes = withSection(schema, 'ContentTypes', (type) => ({
    ...dressed(type, { Description: '', Version: 0 }),
    name: 'ContentType',
  }));
  const pages = formPages(list);
  const withForms = withSection(withTypes, 'Forms', (_form, index) => {
    const { type: Type, id, path } = pages[index]!;
    return element('Form', { Type, Name: upper(id), Url: joinPath(list.url, path), Default: 'TRUE', FormID: 0 });
  });
  const levels = { ReadSecurity: 1, WriteSecurity: 1, SchemaSecurity: 0 };
  const security = element(
    'Security',
    {},
    Object.entries(levels).map(([name, level]) => textElement(name, level)),
  );
  const children = childrenOf(withForms).map((child) =>
    child.name === 'MetaData' ? dressed(child, {}, {}, [security]) : child,
  );
  return dressed(
    { ...withForms, children },
    { ...listSettings(list), FeatureId: upper(featureIdOf(list)), Version: 0 },
    { Name: upper(list.id) },
  );
}

/** Makes the web part that ties a view or a form to its page in a `.stp`. */
export function savedWebPart({ id, path, view, type }: ListPage, list: List): XmlElement {
  return element('WebPart', {
    ID: upper(id),
    List: upper(list.id),
    Type: view ? Number(!view.isDefault) : FORM_PARTS.types[type],
    Flags: view ? viewFlags(view) | (view.isDefault && view.mobile ? VIEW_FLAGS.mobileDefault : 0) : FORM_PARTS.flags,
    DisplayName: view?.title ?? '',
    Version: 1,
    Url: joinPath(list.url, path),
    WebPartOrder: 1,
    WebPartZoneID: 'Main',
    IsIncluded: 1,
    FrameState: 0,
    WPTypeId: upper(NEWEST_RELEASE[view ? 'viewWebPart' : 'formWebPart']),
  });
}
