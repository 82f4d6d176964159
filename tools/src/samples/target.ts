import { onlineLists } from '@listport/caml/embedding';
import { createContext, guidFromName, type Options, type Site } from '@listport/core/adapter-kit';

/** Makes the target of migration packages, with a list for each title. */
export function targetFor(titles: readonly string[]): object {
  const lists = titles.map((title, index) => ({
    title,
    id: guidFromName(`target list ${index}`),
    url: `/sites/new/List${index}`,
    rootFolderId: guidFromName(`target folder ${index}`),
  }));
  return {
    siteUrl: 'https://tenant.example.com/sites/new',
    webId: guidFromName('target web'),
    webUrl: '/sites/new',
    lists,
  };
}

/** Returns the option that gives each list of a site a target. */
export async function targetOption(site: Site): Promise<Options> {
  const lists = await onlineLists(site, {}, createContext());
  return { target: JSON.stringify(targetFor(lists.map(({ list }) => list.title))) };
}
