// Where a template repeats the address of a site, a list, a view or an item.
import {
  allLists,
  asRead,
  itemPath,
  joinPath,
  splitPath,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { textOf, type XmlElement } from '@listport/xml';
import { changeAttributes, withAttribute, withText, type CopyRule, type ListInWeb } from '@listport/xml/kept';
import { movedPages } from './lists.js';

const ADDRESS_ATTRIBUTE = /Url$|^(List|ListName|DocumentTemplateForList|DocumentTemplate|TargetName)$/i;
const ADDRESS_VALUE = /^(FileRef|FileDirRef|ServerUrl|EncodedAbs\w*Url)$/;
const NAME_VALUE = /^(FileRef|ServerUrl|EncodedAbs\w*Url|LinkFilename\w*|BaseName)$/;

export const isRowValue = (kept: XmlElement, parent: XmlElement | undefined, names: RegExp): boolean =>
  kept.name === 'Field' && parent?.name === 'Row' && names.test(kept.attributes.Name ?? '');

/** A template does not say where its web was, so the list's address is looked for anywhere in a path. */
function moveWithin(text: string, from: string, to: string): string {
  for (const spell of [String, encodeURI]) {
    const start = `/${text.replace(/^(\d+;)#/, '$1/')}/`.toLowerCase().indexOf(`/${spell(from).toLowerCase()}/`);
    if (start >= 0) return text.slice(0, start) + spell(to) + text.slice(start + spell(from).length);
  }
  return text;
}

/** An address from the web must begin with the list's. Any other can have the web's before it. */
function moveAddress(text: string, from: string, to: string): string {
  const isFromWeb = !/^(\/|~|\$Resources|https?:)/i.test(text);
  const begins = `${text}/`.toLowerCase().startsWith(`${from.toLowerCase()}/`);
  return isFromWeb && !begins ? text : moveWithin(text, from, to);
}

const tokenOf = ({ url }: List): string => `$ListId:${url};`;

/** Says whether an element lists the files of a folder. A saved list's own files stand at the top. */
function holds(holder: XmlElement | undefined, folder: string): boolean {
  if (holder?.name === 'Folder') return holder.attributes.Name === splitPath(folder).name;
  return holder?.name === 'Files' || holder?.attributes.Url === folder;
}

export const LIST_ADDRESS: CopyRule<ListInWeb> = {
  what: "the folder at a list's old address",
  repeats: (list) => list.url,
  anywhere: true,
  follow:
    ({ url: from }, { url: to }) =>
    (kept, parent) => {
      if (isRowValue(kept, parent, ADDRESS_VALUE)) return withText(kept, moveWithin(textOf(kept), from, to));
      if (kept.name === 'Url' && kept.children.length === 1) return withText(kept, moveAddress(textOf(kept), from, to));
      return changeAttributes(kept, (value, name) => {
        // A file's own Url can also say where its bytes are in the package.
        const isAddress = ADDRESS_ATTRIBUTE.test(name) && !(kept.name === 'File' && name === 'Url');
        return isAddress ? moveAddress(value, from, to) : value;
      });
    },
};

/** In a feature, `$ListId:Lists/Tasks;` stands for the ID that the list will get. It can be in any text. */
export const LIST_TOKENS: CopyRule<ListInWeb> = {
  what: "a list's address",
  repeats: (list) => list.url,
  anywhere: true,
  follow(was, now) {
    const move = (text: string): string => text.split(tokenOf(was)).join(tokenOf(now));
    return (kept) => {
      const moved = changeAttributes(kept, move);
      if (!textOf(kept).includes(tokenOf(was))) return moved;
      return { ...moved, children: kept.children.map((child) => (typeof child === 'string' ? move(child) : child)) };
    };
  },
};

/** A page that the server supplies is only an entry, in its list's module or among a saved list's files. */
export const VIEW_PAGES: CopyRule<ListInWeb> = {
  what: "a view's page",
  repeats: (list) => [list.id, list.views.map(({ url }) => url)],
  anywhere: true,
  follow(was, now, warn) {
    const moves = movedPages(now).map(({ from, to }) => ({
      from: splitPath(joinPath(was.url, from)),
      to: splitPath(joinPath(was.url, to)),
    }));
    return (kept, parent) => {
      const { Url, Name = Url } = kept.attributes;
      const page = moves.find(({ from }) => Url === joinPath(from.folder, from.name));
      if (page) return withAttribute(kept, 'Url', joinPath(page.to.folder, page.to.name));
      const entry = moves.find(({ from }) => kept.name === 'File' && Name === from.name && holds(parent, from.folder));
      if (!entry) return kept;
      if (entry.from.folder !== entry.to.folder)
        warn(`The page ${entry.to.name} of "${now.title}" stays in its old folder.`);
      return withAttribute(kept, 'Name', entry.to.name);
    };
  },
};

/** A saved site has each list's folder among its files, under the last part of the list's address. */
export const LIST_FOLDER: CopyRule<ListInWeb> = {
  what: "the folder at a list's old address",
  repeats: (list) => list.url,
  anywhere: true,
  follow: (was, now, warn) => (kept, parent) => {
    const { folder, name } = splitPath(was.url);
    const isOwn = kept.name === 'Folder' && kept.attributes.Name === name && parent?.attributes.Name === folder;
    if (isOwn) warn(`The saved site keeps the pages of "${now.title}" at ${was.url}, which is no longer its address.`);
    return kept;
  },
};

export const GONE_LISTS: CopyRule<Site> = {
  what: 'the pages, properties and event receivers of a list that is gone',
  repeats: (site) => allLists(site).length,
  follow(was, now, warn) {
    const present = new Set(allLists(now).flatMap((list) => [list.url, asRead(list).url]));
    const gone = allLists(was).filter(({ url }) => !present.has(url));
    return (kept) => {
      const { Url, ListUrl = Url } = kept.attributes;
      const isOwn = gone.some(({ url }) => `${ListUrl}/`.startsWith(`${url}/`));
      if (isOwn && /^(Module|PropertyBag|Receivers|ContentTypeBinding|NavBarPage|NavBarLink)$/.test(kept.name))
        return undefined;
      const named = gone.find((list) => textOf(kept).includes(tokenOf(list)));
      if (named) warn(`A web part still shows the list "${named.title}", which is not written.`);
      return kept;
    };
  },
};

/** Returns the address of an item in a site that has moved, in the form that it had. */
function inMovedSite(address: string, { url, web }: Site): string {
  const [, id = '', origin = '', path = ''] = /^(\d+;#)?(https?:\/\/[^/]+)?(.*)/is.exec(address)!;
  const starts = web.lists
    .flatMap((list) => [list.url, encodeURI(list.url)])
    .map((own) => `${path}/`.indexOf(`/${own}/`));
  const start = starts.find((index) => index >= 0);
  if (start === undefined) return address;
  const moved = joinPath(web.url, path.slice(start + 1));
  if (origin) return id + (/^https?:\/\/[^/]+/i.exec(url ?? '')?.[0] ?? origin) + moved;
  return id + (path.startsWith('/') ? moved : moved.slice(1));
}

export const SITE_ADDRESS: CopyRule<Site> = {
  what: "the site's address",
  repeats: ({ url, web }) => [url, web.url],
  follow: (_was, now) => (kept, parent) =>
    isRowValue(kept, parent, ADDRESS_VALUE) ? withText(kept, inMovedSite(textOf(kept), now)) : kept,
};

export const ITEM_PATH: CopyRule<Item> = {
  what: 'the addresses that a row had for an item before it moved',
  repeats: (item) => [item.id, itemPath(item)],
  follow: () => (kept, parent) => (isRowValue(kept, parent, NAME_VALUE) ? undefined : kept),
};
