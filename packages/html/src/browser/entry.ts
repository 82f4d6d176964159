/** What a search can find: where it leads, its name, the list that it is in, and its other words. */
export type SearchEntry = [href: string, title: string, list: string, text: string];
