// What a package repeats of the model.
import { writeView } from '@listport/caml';
import { CAML_RULES, LIST_COPIES, movedPages } from '@listport/caml/embedding';
import {
  allWebs,
  asRead,
  entryOf,
  isSameData,
  itemName,
  joinPath,
  parseGuid,
  type Item,
  type List,
  type Site,
  type View,
  type Web,
} from '@listport/core/adapter-kit';
import { element, type XmlElement } from '@listport/xml';
import {
  changeAttributes,
  mergeElements,
  withAttribute,
  type CopyRule,
  type CopyRules,
  type CopyUpdate,
  type ListInWeb,
} from '@listport/xml/kept';
import { addressMover, below, pathOfAddress } from '../format/urls.js';
import { viewSettings } from './views.js';

type Texts = Record<string, string | undefined>;

/** Returns the texts that can be translated, by the names that their resources were read with. */
function textsOfList({ title, description, fields, views, contentTypes }: List): Texts {
  const texts: Texts = { _ListTitle: title, _ListDescription: description };
  for (const field of fields) {
    texts[`_FieldTitle${asRead(field).name}`] = field.title;
    texts[`_FieldDesc${asRead(field).name}`] = field.description;
  }
  for (const view of views) texts[`_ViewTitle{${view.id?.toUpperCase()}}`] = view.title;
  for (const type of contentTypes) {
    texts[`_CTName${type.id}`] = type.name;
    texts[`_CTDesc${type.id}`] = type.description;
  }
  return texts;
}

/** The resource that had the old text gets the new one. Translations of the old text go. [MS-PRIMEPF] 2.1.2.57 */
function resourcesRule<T>(textsOf: (node: T) => Texts): CopyRule<T> {
  return {
    what: 'the translations of a name or a description',
    repeats: textsOf,
    follow(was, now) {
      const [before, after] = [textsOf(was), textsOf(now)];
      const isChanged = (name = ''): boolean => entryOf(before, name) !== entryOf(after, name);
      return (kept, parent) => {
        const { Name = '', Value } = kept.attributes;
        if (kept.name === 'Resource') return isChanged(Name) && after[Name] === undefined ? undefined : kept;
        const resource = parent?.name === 'Resource' ? parent.attributes.Name : undefined;
        if (resource === undefined || !isChanged(resource) || !Value) return kept;
        return Value === before[resource] ? withAttribute(kept, 'Value', after[resource] ?? '') : undefined;
      };
    },
  };
}

const RESOURCE_NAMES: CopyRule<ListInWeb> = {
  what: "a field's name",
  repeats: (list) => list.fields.map(({ name }) => name),
  follow: (_was, now) => (kept) => {
    const [, prefix, name] = /^(_FieldTitle|_FieldDesc)(.*)/.exec(kept.attributes.Name ?? '') ?? [];
    const field = kept.name === 'Resource' && now.fields.find((each) => asRead(each).name === name);
    return field ? withAttribute(kept, 'Name', `${prefix}${field.name}`) : kept;
  },
};

/** A view's web part has the view's ID as its name, and its content once more. [MS-PRIMEPF] 2.1.2.62 */
function webPartOf(view: View): XmlElement {
  return element('WebPart', { DisplayName: view.title, ...viewSettings(view) }, writeView(view).children);
}

const VIEWS: CopyRule<ListInWeb> = {
  what: 'the web part of a view that is gone',
  repeats: (list) =>
    list.views.map(({ id, title, kind, hidden, mobile, query, roles, formats }) => [
      id,
      title,
      kind,
      hidden,
      mobile,
      query,
      roles,
      formats,
    ]),
  anywhere: true,
  follow: (was, now) => (kept) => {
    const id = parseGuid(kept.name === 'WebPart' ? kept.attributes.Name : kept.attributes.Id);
    const before =
      (kept.name === 'WebPart' || kept.name === 'ViewForm') && id && was.views.find((view) => view.id === id);
    if (!before) return kept;
    const after = now.views.find((view) => view.id === id);
    if (!after || kept.name === 'ViewForm') return after && kept;
    return mergeElements(kept, webPartOf(before), webPartOf(after), CAML_RULES);
  },
};

const ADDRESS_ATTRIBUTE = /(Url|URL)$|^(Scope|Data)$/;
// Permissions write their addresses from the server's root, with no first slash.
const SLASHLESS_ATTRIBUTE = /^(WebUrl|RoleDefWebUrl|ObjectUrl|DirName)$/;

function isSlashless({ attributes }: XmlElement, name: string, value: string): boolean {
  return SLASHLESS_ATTRIBUTE.test(name) && !/^(\/|https?:)/i.test(value) && attributes.AlertType === undefined;
}

/** Moves the addresses that are absolute, or from the server's root. */
function moveAddresses(move: (url: string) => string): CopyUpdate {
  return (kept) =>
    changeAttributes(kept, (value, name) => {
      if (isSlashless(kept, name, value)) return move(`/${value}`).slice(1);
      return ADDRESS_ATTRIBUTE.test(name) ? move(value) : value;
    });
}

const addressOf = ({ webUrl, url }: ListInWeb): string => joinPath(webUrl, url);

/** It comes before the list's own move, and so works with the list's old address. */
const VIEW_ADDRESSES: CopyRule<ListInWeb> = {
  what: "a view's address",
  repeats: (list) => [addressOf(list), list.views.map(({ url }) => url)],
  anywhere: true,
  follow(was, now) {
    const root = addressOf(was);
    const moves = movedPages(now).map(({ from, to }) => ({ from: joinPath(root, from), to: joinPath(root, to) }));
    return moveAddresses(addressMover(moves));
  },
};

const LIST_ADDRESS: CopyRule<ListInWeb> = {
  what: "a list's address",
  repeats: addressOf,
  anywhere: true,
  follow: (was, now) => moveAddresses(addressMover([{ from: addressOf(was), to: addressOf(now) }])),
};

/** An address from the web means this list only in what the list itself holds. */
const LIST_ADDRESS_IN_WEB: CopyRule<ListInWeb> = {
  what: "a list's address",
  repeats: (list) => list.url,
  follow: (was, now) => (kept) =>
    changeAttributes(kept, (value, name) => {
      const isAddress = (ADDRESS_ATTRIBUTE.test(name) || name === 'TargetName') && !isSlashless(kept, name, value);
      const rest = isAddress ? below(was.url, value) : undefined;
      return rest === undefined ? value : joinPath(now.url, rest);
    }),
};

const SITE_ADDRESS: CopyRule<Site> = {
  what: "the site's address",
  repeats: (site) => [site.url, allWebs(site).map(({ url }) => url)],
  follow(was, now) {
    const moves = allWebs(now).map((web) => ({ from: asRead(web).url, to: web.url }));
    const [from, to] = [pathOfAddress(was.url), pathOfAddress(now.url)];
    // A package of a subsite also names things of the site above it.
    if (from.path && to.path && below(from.path, was.web.url) !== undefined)
      moves.push({ from: from.path, to: to.path });
    return moveAddresses(addressMover(moves, from.origin, to.origin));
  },
};

/** A document's property bag has its values, and its title once more. */
const FILE_PROPERTIES: CopyRule<Item> = {
  what: "a value in a document's properties",
  repeats: (item) => (itemName(item) === undefined ? undefined : item.values),
  follow: (was, now) => (kept, parent) => {
    if (kept.name !== 'Property' || parent?.name !== 'Properties') return kept;
    const name = kept.attributes.Name === 'vti_title' ? 'Title' : (kept.attributes.Name ?? '');
    const value = entryOf(now.values, name);
    if (isSameData(entryOf(was.values, name), value)) return kept;
    return value?.type === 'text' ? withAttribute(kept, 'Value', value.value) : undefined;
  },
};

const WEB_PROPERTIES: CopyRule<Web> = {
  what: "the site's title in its properties",
  repeats: (web) => web.title,
  follow: (_was, now) => (kept) =>
    kept.name === 'Property' && kept.attributes.Name === 'vti_title' ? withAttribute(kept, 'Value', now.title) : kept,
};

const textsOfWeb = ({ title, description }: Web): Texts => ({ _WebTitle: title, _WebDescription: description });

export const MANIFEST_COPIES: CopyRules = {
  item: [FILE_PROPERTIES],
  list: [
    VIEWS,
    ...LIST_COPIES,
    resourcesRule<ListInWeb>(textsOfList),
    RESOURCE_NAMES,
    VIEW_ADDRESSES,
    LIST_ADDRESS,
    LIST_ADDRESS_IN_WEB,
  ],
  web: [resourcesRule(textsOfWeb), WEB_PROPERTIES],
  site: [SITE_ADDRESS],
};
