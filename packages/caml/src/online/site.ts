// What the ways into SharePoint Online share. A template makes the lists that a migration package then fills, so both
// must give each list and each column the same name.
import {
  allWebs,
  isLookup,
  isSameData,
  keepLookupTexts,
  splitPath,
  timeZoneOf,
  truncate,
  UniqueNames,
  type Context,
  type Field,
  type List,
  type Site,
  type Web,
} from '@listport/core/adapter-kit';
import { TEMPLATE_FACTS } from '../built-in/template-fields.js';
import { onlineList, type OnlineList } from './list.js';
import { onlineName, withOnlineNames } from './names.js';
import { listsInOrder } from './order.js';
import { withFittingTitles } from './values.js';

export type { OnlineList } from './list.js';

const LONGEST_TITLE = 255;
// Galleries, the list of users, and what workflows, apps and sharing keep for themselves.
const SYSTEM_TEMPLATES = new Set([
  111, 112, 113, 114, 116, 117, 118, 121, 122, 123, 124, 125, 140, 160, 175, 544, 4501,
]);
const SYSTEM_ADDRESS =
  /^(_catalogs\/.*|FormServerTemplates|IWConvertedForms|Lists\/(TaxonomyHiddenList|ContentTypeSyncLog|PublishedFeed))$/i;
/** The libraries that a new site has. The engine takes a list with one of their titles for that library. */
const OF_EVERY_SITE = new Map([
  ['documents', 'Shared Documents'],
  ['site assets', 'SiteAssets'],
  ['site pages', 'SitePages'],
  ['style library', 'Style Library'],
]);
/** The types that a lookup can show. */
const SHOWN = [
  'text',
  'choice',
  'integer',
  'counter',
  'number',
  'decimal',
  'currency',
  'date',
  'dateTime',
  'calculated',
];

const isSystemList = ({ template, url }: List): boolean =>
  SYSTEM_TEMPLATES.has(template ?? 0) || SYSTEM_ADDRESS.test(url);

/** How to make a site's lists fit. */
export interface OnlineSettings {
  /** Picks out the lists that were made for SharePoint Online. They keep their names, and are not in the result. */
  isNative?: (list: List) => boolean;
  /** Mends the name of a list's address, a file or a folder. */
  legalName?: (name: string) => string;
}

function reportSystemList({ title, items }: List, context: Context): void {
  context.report('lists-dropped', 'It is a system list, which is left to the server.', {
    place: { list: title },
    noun: 'system list',
    subject: `the system list "${title}"`,
    kind: items.count > 0 ? 'loss' : 'plumbing',
    remedy: items.count > 0 ? 'Get what it holds with --to folder.' : undefined,
  });
}

/** Hands out the titles and addresses of one site. The lists of subsites join it. */
class Places {
  readonly #titles: UniqueNames;
  readonly #urls: UniqueNames;

  constructor(
    taken: readonly List[],
    /** The lists that will ask for places. */
    readonly others: readonly List[],
    readonly legalName: (name: string) => string,
    readonly context: Context,
  ) {
    this.#titles = new UniqueNames(taken.map(({ title }) => title));
    this.#urls = new UniqueNames(taken.map(({ url }) => url));
  }

  claim(list: List, web: Web): Pick<List, 'title' | 'url' | 'template'> {
    // A token names a list by its title, in braces.
    const legal = truncate(list.title.replaceAll('{', '(').replaceAll('}', ')').trim(), LONGEST_TITLE) || 'List';
    const existing = OF_EVERY_SITE.get(legal.toLowerCase());
    const isAnothers = this.others.some(
      (other) => other.id !== list.id && other.url === existing && list.url !== existing,
    );
    if (existing && (list.kind !== 'library' || isAnothers) && !this.#titles.has(legal)) this.#titles.claim(legal);
    const isTaken = this.#titles.has(legal);
    const wanted = isTaken && web.title ? `${legal} (${web.title.replace(/[{}]/g, '')})` : legal;
    const title = this.#titles.claimWithin(wanted, LONGEST_TITLE);
    const leaf = this.legalName(splitPath(list.url).name).replace(/[#%~&{}]/g, '_');
    const own = list.kind === 'list' || /^Lists\//i.test(list.url) ? `Lists/${leaf}` : leaf;
    const address = isTaken ? own : (existing ?? own);
    const url = this.#urls.claim(address, (attempt) => address + attempt);
    const template = TEMPLATE_FACTS[list.template ?? 0] ? list.template : undefined;

    const { report } = this.context;
    const place = { list: list.title };
    if (title !== list.title) report('list-renamed', `"${list.title}" is now "${title}".`, { place });
    if (url !== list.url)
      report('list-settings-dropped', `The list's address is ${url}, and was ${list.url}.`, { place });
    if (template !== list.template)
      report('list-settings-dropped', `The list is of the kind ${list.template}, and becomes a plain one.`, { place });
    if (list.key)
      report('list-settings-dropped', `The key (${list.key.join(', ')}) is kept as ordinary columns.`, { place });
    return { title, url, template };
  }
}

/** Makes each lookup show a column that its target has, and that a lookup can show. */
function followTargets(lists: readonly OnlineList[], context: Context): void {
  const byId = new Map(lists.map((each) => [each.list.id, each]));
  for (const { given, list, origins } of lists) {
    list.fields = list.fields.map((field): Field => {
      const target = isLookup(field) && byId.get(field.list);
      if (!target) return field;
      const successors = target.list.fields.filter((each) => target.origins.has(each.name));
      const shown =
        successors.find(({ name }) => target.origins.get(name)!.name === (field.showField ?? 'Title')) ??
        successors.find(({ type, hidden }) => type === 'text' && !hidden);
      const showField = shown && SHOWN.includes(shown.type) ? shown.name : 'ID';
      if (isSameData(showField, field.showField)) return field;
      context.report('definition-changed', `"${field.title}" shows the column ${showField} of its list.`, {
        place: { list: given.title, field: origins.get(field.name)?.name },
        kind: showField === 'ID' ? 'warning' : undefined,
      });
      return { ...field, showField };
    });
  }
}

/**
 * Returns the lists of a site and its subsites as one site of SharePoint Online can hold them: with legal names, with
 * columns of its types, and without what the server makes for itself. Each change is reported. The targets of lookups come first.
 */
export async function onlineLists(source: Site, settings: OnlineSettings, context: Context): Promise<OnlineList[]> {
  const { isNative = (): boolean => false, legalName = onlineName } = settings;
  const isLeft = (list: List): boolean => !isNative(list) && isSystemList(list);
  const all = allWebs(source).flatMap(({ lists }) => lists);
  const targets = new Set(all.filter((list) => !isLeft(list)).map(({ id }) => id));
  const left = new Set(all.filter(isLeft).map(({ id }) => id));
  const needsTexts = all.some(({ fields }) => fields.some((field) => isLookup(field) && left.has(field.list)));
  const site = needsTexts ? await keepLookupTexts()(source, context) : source;

  const places = new Places(all.filter(isNative), all, legalName, context);
  const lists: OnlineList[] = [];
  for (const web of allWebs(site)) {
    for (const given of web.lists.filter((list) => !isNative(list))) {
      if (isLeft(given)) {
        reportSystemList(given, context);
        continue;
      }
      const { title, ...place } = places.claim(given, web);
      const timeZone = timeZoneOf(site, given, context.givenTimeZone);
      const named = await withOnlineNames({ ...given, ...place, timeZone, key: undefined }, legalName, context);
      const { list, origins } = await onlineList(await withFittingTitles(named, context), site, targets, context);
      lists.push({ given, list: { ...list, title }, origins });
    }
  }
  followTargets(lists, context);
  return listsInOrder(lists);
}
