// What a .wsp, a .stp and a schema repeat of the model.
import { asRead, formatValue, itemPath, parseGuid, splitPath, type Item, type Web } from '@listport/core/adapter-kit';
import { textOf, type XmlElement } from '@listport/xml';
import {
  changeAttributes,
  withAttribute,
  withText,
  type CopyRule,
  type CopyRules,
  type ListInWeb,
} from '@listport/xml/kept';
import { LIST_COPIES } from './lists.js';

const ADDRESS_ATTRIBUTE = /Url$|^(List|ListName|DocumentTemplateForList|DocumentTemplate|TargetName)$/i;
const ADDRESS_VALUE = /^(FileRef|FileDirRef|ServerUrl|EncodedAbs\w*Url)$/;
const NAME_VALUE = /^(FileRef|ServerUrl|EncodedAbs\w*Url|LinkFilename\w*|BaseName)$/;

const isRowValue = (kept: XmlElement, parent: XmlElement | undefined, names: RegExp): boolean =>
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

const LIST_ADDRESS: CopyRule<ListInWeb> = {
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

/** A saved site has each list's folder among its files, under the last part of the list's address. */
const LIST_FOLDER: CopyRule<ListInWeb> = {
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

/** The web part of a view names it by its ID in a `.stp`, and by its list and its title in a feature. */
const VIEW_TITLES: CopyRule<ListInWeb> = {
  what: "a view's title",
  repeats: (list) => [list.id, list.views.map(({ title }) => title)],
  anywhere: true,
  follow: (was, now) => (kept) => {
    const { List, DisplayName, ID } = kept.attributes;
    const isOwn = parseGuid(List) === was.id || List === was.url;
    if (!isOwn || (kept.name !== 'WebPart' && kept.name !== 'View')) return kept;
    const view = now.views.find((each) => (ID ? each.id === parseGuid(ID) : asRead(each).title === DisplayName));
    return view && asRead(view).title !== view.title ? withAttribute(kept, 'DisplayName', view.title) : kept;
  },
};

const WEB_TITLE: CopyRule<Web> = {
  what: "the site's title",
  repeats: (web) => web.title,
  anywhere: true,
  follow: (was, now) => (kept) => {
    const isCopy = kept.name === 'WebTemplate' || (kept.name === 'Project' && kept.attributes.Title === was.title);
    return isCopy ? withAttribute(kept, 'Title', now.title) : kept;
  },
};

const ITEM_TITLE: CopyRule<Item> = {
  what: "an item's title in its links",
  repeats: (item) => item.values.Title,
  follow: (_was, now) => (kept, parent) =>
    isRowValue(kept, parent, /^LinkTitle/) ? withText(kept, formatValue(now.values.Title)) : kept,
};

const ITEM_PATH: CopyRule<Item> = {
  what: 'the addresses that a row had for an item before it moved',
  repeats: (item) => [item.id, itemPath(item)],
  follow: () => (kept, parent) => (isRowValue(kept, parent, NAME_VALUE) ? undefined : kept),
};

export const TEMPLATE_COPIES: CopyRules = {
  item: [ITEM_TITLE, ITEM_PATH],
  list: [...LIST_COPIES, VIEW_TITLES, LIST_ADDRESS, LIST_FOLDER],
  web: [WEB_TITLE],
};
