import { NEWEST_RELEASE } from '@listport/caml/embedding';
import { allWebs, guidFromName, joinPath, type Site } from '@listport/core/adapter-kit';
import {
  childOf,
  childrenOf,
  element,
  inNamespace,
  writeXml,
  type AttributeValues,
  type XmlElement,
} from '@listport/xml';
import { DEFAULT_LANGUAGE } from '../format/definitions.js';
import { carriedChildren, carriedParts, deploymentNative } from '../format/native.js';
import { EMPTY_GUID, PARTS, type PartName } from '../format/parts.js';
import { parentUrl } from '../format/urls.js';
import { writesWeb } from './objects.js';
import type { Addresses } from './scope.js';
import { DEFAULT_WEB_TEMPLATE } from './webs.js';

/** Adds entries to an element, leaving out those that it has. */
function include(parent: XmlElement, entries: readonly XmlElement[]): void {
  const key = (entry: XmlElement): string =>
    entry.name === 'Requirement' || entry.name === 'LookupList'
      ? writeXml(entry)
      : `${entry.name} ${entry.attributes.Id?.toLowerCase()}`;
  const known = new Set(childrenOf(parent).map(key));
  for (const entry of entries) if (known.size < known.add(key(entry)).size) parent.children.push(entry);
}

function section(root: XmlElement, name: string): XmlElement {
  if (!childOf(root, name)) root.children.push(element(name));
  return childOf(root, name)!;
}

/** Returns a copy of a part to bring up to date: the site's own, joined over merged packages, or an empty one. */
export function startPart(site: Site, name: PartName, entriesIn?: string): XmlElement {
  const [first, ...others] = structuredClone(carriedParts(site, name));
  const root = first ?? inNamespace(PARTS[name].namespace, element(PARTS[name].root));
  for (const other of others)
    include(entriesIn ? section(root, entriesIn) : root, childrenOf(entriesIn ? childOf(other, entriesIn) : other));
  return root;
}

/** The parts that say what a package holds. What they said of the source package stays, unless the site has changed. */
export class PackageParts {
  /** The webs and lists that the package holds and that no carried part lists. */
  readonly #newRoots: { Id: string; Type: string; ParentId: string; WebUrl: string; Url: string }[];
  readonly #gone: Set<string>;

  constructor(
    readonly site: Site,
    readonly addresses: Addresses,
  ) {
    const webs = allWebs(site);
    const { id, url } = site.web;
    this.#newRoots =
      !deploymentNative(site.web) && writesWeb(site.web, site)
        ? [{ Id: id, Type: 'Web', ParentId: EMPTY_GUID, WebUrl: url, Url: url }]
        : webs
            .filter((web) => !writesWeb(web, site))
            .flatMap((web) =>
              web.lists
                .filter((list) => !deploymentNative(list))
                .map((list) => ({
                  Id: list.id,
                  Type: 'List',
                  ParentId: web.id,
                  WebUrl: web.url,
                  Url: joinPath(web.url, list.url),
                })),
            );
    const present = new Set(webs.flatMap((web) => web.lists.map((list) => list.id)));
    this.#gone = new Set(deploymentNative(site)?.lists?.filter((list) => !present.has(list)));
  }

  #update(parent: XmlElement, entries: readonly XmlElement[]): void {
    parent.children = parent.children.filter(
      (child) => typeof child === 'string' || !this.#gone.has(child.attributes.Id?.toLowerCase() ?? ''),
    );
    include(parent, entries);
  }

  exportSettings(BaseFileName: string): XmlElement {
    const { site } = this;
    const root = startPart(site, 'ExportSettings.xml', 'ExportObjects');
    const defaults = {
      SiteUrl: `http://localhost${site.web.url}`,
      FileLocation: '',
      BaseFileName,
      IncludeSecurity: site.roles.length + site.grants.length > 0 ? 'All' : 'None',
      IncludeVersions: 'All',
      ExportPublicSchema: 'true',
      ExportFrontEndFileStreams: 'true',
      ExportMethod: site.changes.length > 0 ? 'ExportChanges' : 'ExportAll',
      ExcludeDependencies: 'true',
    };
    const isNew = carriedParts(site, 'ExportSettings.xml').length === 0;
    root.attributes = { ...(isNew && defaults), ...root.attributes, ...(site.url && { SiteUrl: site.url }) };
    const entries = this.#newRoots.map(({ Id, Type }) =>
      element('DeploymentObject', {
        Id,
        Type,
        ParentId: EMPTY_GUID,
        ExcludeChildren: false,
        IncludeDescendants: 'All',
      }),
    );
    if (isNew || entries.length + this.#gone.size > 0) this.#update(section(root, 'ExportObjects'), entries);
    return root;
  }

  rootObjects(): XmlElement {
    const root = startPart(this.site, 'RootObjectMap.xml');
    this.#update(
      root,
      this.#newRoots.map((attributes) => element('RootObject', { ...attributes, IsDependency: false })),
    );
    return root;
  }

  requirements(): XmlElement {
    const root = startPart(this.site, 'Requirements.xml');
    const entries = allWebs(this.site)
      .filter((web) => !deploymentNative(web) && writesWeb(web, this.site))
      .flatMap(({ language = DEFAULT_LANGUAGE }) => [
        element('Requirement', { Type: 'Language', Id: language, Name: language }),
        element('Requirement', { Type: 'WebTemplate', Id: DEFAULT_WEB_TEMPLATE, Name: 'Blank Site', Data: language }),
      ]);
    include(root, [...entries, ...this.#viewWebPart(root)]);
    return root;
  }

  /** A real export requires the web part that draws views once, for the first page that has it. */
  #viewWebPart(requirements: XmlElement): XmlElement[] {
    const { viewWebPart: Name, runtime } = NEWEST_RELEASE;
    const pages = allWebs(this.site).flatMap((web) =>
      web.lists.flatMap((list) =>
        deploymentNative(list) ? [] : list.views.map(({ url }) => joinPath(web.url, list.url, url)),
      ),
    );
    if (pages.length === 0 || childrenOf(requirements).some(({ attributes }) => attributes.Type === 'WebPart'))
      return [];
    return [
      element('Requirement', { Type: 'WebPart', Id: `Microsoft.SharePoint.dll ${runtime}`, Name, Data: pages[0] }),
    ];
  }

  viewForms(): XmlElement {
    const root = startPart(this.site, 'ViewFormsList.xml');
    const lists = allWebs(this.site).flatMap((web) => web.lists);
    const forms = (own: typeof lists): (string | undefined)[] =>
      own.flatMap((list) =>
        childrenOf(carriedChildren(list, 'Forms')[0]).map(({ attributes }) => attributes.Name?.toLowerCase()),
      );
    if (this.#gone.size > 0) {
      const present = new Set([...lists.flatMap(({ views }) => views.map(({ id }) => id)), ...forms(lists)]);
      root.children = childrenOf(root).filter(({ attributes }) => present.has(attributes.Id?.toLowerCase()));
    }
    include(root, [
      ...lists.flatMap(({ views }) =>
        views.filter((view) => !deploymentNative(view)).map(({ id }) => element('ViewForm', { Id: id, Type: 'View' })),
      ),
      ...forms(lists.filter((list) => !deploymentNative(list))).map((Id) => element('ViewForm', { Id, Type: 'Forms' })),
    ]);
    return root;
  }

  systemData(version: AttributeValues, manifests: readonly string[], objects: number): XmlElement {
    const root = startPart(this.site, 'SystemData.xml', 'SystemObjects');
    const isNew = !childOf(root, 'SchemaVersion');
    const schema = section(root, 'SchemaVersion');
    const counts = isNew || schema.attributes.ObjectsProcessed !== undefined;
    const given = {
      ...schema.attributes,
      ...version,
      ...(isNew && { DatabaseVersion: 0 }),
      ObjectsProcessed: counts ? objects : undefined,
    };
    schema.attributes = element('', given).attributes;
    section(root, 'ManifestFiles').children = manifests.map((Name) => element('ManifestFile', { Name }));
    const system = this.#newRoots.flatMap(({ Type, ParentId, WebUrl, Url }) => [
      element('SystemObject', {
        Id: guidFromName('user information list'),
        Type: 'List',
        Url: joinPath(this.site.web.url, '_catalogs/users'),
      }),
      ...(Type === 'List'
        ? [
            element('SystemObject', { Id: this.addresses.idOf(parentUrl(Url)), Type: 'Folder', Url: parentUrl(Url) }),
            element('SystemObject', { Id: ParentId, Type: 'Web', Url: WebUrl }),
          ]
        : []),
    ]);
    if (isNew || system.length > 0) include(section(root, 'SystemObjects'), system);
    if (isNew) section(root, 'RootWebOnlyLists');
    return root;
  }
}
