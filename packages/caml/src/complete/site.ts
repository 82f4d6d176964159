import {
  allLists,
  allWebs,
  guidFromName,
  isLookup,
  mapItems,
  mapLists,
  mapWebs,
  reportFieldChanges,
  separatePaths,
  UniqueNames,
  type Context,
  type Field,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { reportStaleSettings } from '../copies/field-settings.js';
import { askedRelease } from '../releases/options.js';
import { NEWEST_RELEASE, type Release } from '../releases/releases.js';
import { isFromCaml } from './fields.js';
import { completeList } from './list.js';
import { legalAttachments, reportLongPaths, sharePointName, withLegalPaths } from './names.js';

/** Returns a list from another format at an address, and with paths, that SharePoint accepts. */
async function withLegalAddress(list: List, urls: UniqueNames, context: Context): Promise<List> {
  const legal = list.url.split('/').filter(Boolean).map(sharePointName).join('/') || 'List';
  const url = urls.claim(legal, (attempt) => legal + attempt);
  if (url !== list.url) {
    context.report(
      'list-settings-dropped',
      `The address ${list.url} is taken or not allowed, so the list has ${url}.`,
      {
        place: { list: list.title },
      },
    );
  }
  return withLegalPaths({ ...list, url }, context);
}

/** A list from the target format keeps its names, unless it is written for a release that the user has named. */
async function withNamesFor(list: List, context: Context): Promise<List> {
  const withAttachments = (item: Item): Item => {
    const attachments = legalAttachments(item.attachments, { list: list.title, item: item.id }, context);
    return attachments?.some((file, index) => file !== item.attachments?.[index]) ? { ...item, attachments } : item;
  };
  return separatePaths({ ...list, items: mapItems(list.items, withAttachments) }, context, {
    legalName: sharePointName,
  });
}

/**
 * Gives a site's lists what SharePoint expects of them: legal names and types, the built-in fields, content types and a
 * default view. Each change is reported. `isNative` picks out the lists that came from the target format: they are left as
 * they are, apart from fields that were added to them.
 */
export async function completeSite(
  site: Site,
  isNative: (list: List) => boolean,
  context: Context,
  release: Release = NEWEST_RELEASE,
): Promise<Site> {
  reportStaleSettings(site, context);
  const completed = new Map<List, List>();
  const renamed = new Map<string, ReadonlyMap<string, string>>();
  for (const web of allWebs(site)) {
    const urls = new UniqueNames(web.lists.filter(isNative).map(({ url }) => url));
    const dayZone = context.givenTimeZone ?? web.timeZone ?? 'UTC';
    for (const given of web.lists) {
      const named = isNative(given)
        ? given
        : reportLongPaths(await withLegalAddress(given, urls, context), web.url, context);
      const result = await completeList(named, { site, release, isNative: isNative(given), dayZone }, context);
      completed.set(given, result.list);
      renamed.set(given.id, result.renamed);
    }
  }

  const follow = (list: List, field: Field): Field => {
    const showField = isLookup(field) && renamed.get(field.list)?.get(field.showField ?? 'Title');
    if (!showField) return field;
    reportFieldChanges(list, field, { ...field, showField }, context);
    return { ...field, showField };
  };
  const withId = (field: Field): Field =>
    field.id || isFromCaml(field) ? field : { ...field, id: guidFromName(`site column:${field.name}`) };
  return mapWebs(
    mapLists(site, (list) => completed.get(list) ?? list),
    (web) => ({
      ...web,
      fields: web.fields.map(withId),
      lists: web.lists.map((list) => ({ ...list, fields: list.fields.map((field) => follow(list, field)) })),
    }),
  );
}

/** Renames what the release that the user has named forbids, in the lists that are otherwise left as they are. */
export async function withLegalNames(site: Site, isNative: (list: List) => boolean, context: Context): Promise<Site> {
  if (!askedRelease(context)) return site;
  const renamed = new Map<List, List>();
  for (const list of allLists(site).filter(isNative)) renamed.set(list, await withNamesFor(list, context));
  return mapLists(site, (list) => renamed.get(list) ?? list);
}
