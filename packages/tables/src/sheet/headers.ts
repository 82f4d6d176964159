/** The headers of the columns that say who changed an item and when. */
export const STAMP_HEADERS: ReadonlyMap<string, 'created' | 'author' | 'modified' | 'editor'> = new Map([
  ['Created', 'created'],
  ['Created By', 'author'],
  ['Modified', 'modified'],
  ['Modified By', 'editor'],
]);
