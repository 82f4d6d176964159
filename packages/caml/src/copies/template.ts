// What a .wsp, a .stp and a schema repeat of the model.
import { asRead, formatValue, parseGuid, type Item, type Web } from '@listport/core/adapter-kit';
import { withAttribute, withText, type CopyRule, type CopyRules, type ListInWeb } from '@listport/xml/kept';
import {
  GONE_LISTS,
  isRowValue,
  ITEM_PATH,
  LIST_ADDRESS,
  LIST_FOLDER,
  LIST_TOKENS,
  SITE_ADDRESS,
  VIEW_PAGES,
} from './addresses.js';
import { LIST_COPIES } from './lists.js';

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

export const TEMPLATE_COPIES: CopyRules = {
  item: [ITEM_TITLE, ITEM_PATH],
  list: [...LIST_COPIES, VIEW_TITLES, VIEW_PAGES, LIST_ADDRESS, LIST_TOKENS, LIST_FOLDER],
  web: [WEB_TITLE],
  site: [GONE_LISTS, SITE_ADDRESS],
};
