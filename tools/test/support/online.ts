import { allLists } from '@listport/core';
import { calendarFields } from '@listport/query';
import { targetOption } from '../../src/samples/target.js';

export { targetFor, targetOption } from '../../src/samples/target.js';

/** Adds the options without which an adapter writes nothing. It gives nothing if the adapter has no use for the site. */
export async function settingsFor(adapter, site, settings = {}) {
  if (adapter.id === 'docset' && allLists(site).every(({ kind }) => kind === 'list')) return undefined;
  if (adapter.id === 'ics' && !allLists(site).some(calendarFields)) return undefined;
  if (adapter.id !== 'migration') return settings;
  if (allLists(site).every(({ items, url }) => items.count === 0 || url.startsWith('_catalogs'))) return undefined;
  return { ...settings, options: { ...settings.options, ...(await targetOption(site)) } };
}
